const DIGIT = /\p{Nd}/u;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
/** The minus signs, and a hyphen or a short dash that stands where one would. */
const MINUS = /[\u2212\ufe63\uff0d]|[\u2010-\u2013](?=\p{Sc}?\.?\d)/gu;
const WIDE_SIGNS = /[＋，．]/g;

const digitValues = new Map<string, string>();

/** Unicode keeps each script's digits together, from zero to nine, and some of those runs adjoin. */
function digitValue(digit: string): string {
  let value = digitValues.get(digit);
  if (value === undefined) {
    const point = digit.codePointAt(0) as number;
    let first = point;
    while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
    value = String((point - first) % 10);
    digitValues.set(digit, value);
  }
  return value;
}

/** The text with ASCII digits and signs in place of typographic ones and those of other scripts. */
export function withPlainDigits(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  return text
    .replace(DIRECTION_MARKS, '')
    .replace(OTHER_DIGITS, digitValue)
    .replace(WIDE_SIGNS, (sign) => sign.normalize('NFKC'))
    .replace(MINUS, '-');
}

/** The same for a filter that knows no locale. The Arabic separators mean one thing everywhere. */
export function plainNumber(text: string): string {
  return withPlainDigits(text).replaceAll('\u066b', '.').replaceAll('\u066c', ',');
}
