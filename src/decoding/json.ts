import { boundOf } from '../core/decimal.ts';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** A double holds any fifteen digits, unless an exponent takes them out of its range. */
const MAY_BE_INEXACT = /\d[\d.]{15}|\d[eE][+-]?\d{3}/;

/** The index just past the string literal that opens at `start`. */
export function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at + 1;
}

/** Whether a double gives a number's digits back. Past 2^53 a whole number never counts, since its neighbour would not. */
function fitsDouble(number: string): boolean {
  if (!MAY_BE_INEXACT.test(number)) return true;
  return /[.eE]/.test(number) ? boundOf(number)?.survivesAsDouble === true : Number.isSafeInteger(Number(number));
}

/** Valid JSON, with each number that a double cannot hold put in quotes. */
function quoteInexactNumbers(text: string): string {
  const token = /"|-?\d[\d.eE+-]*/g;
  let [quoted, copied] = ['', 0];
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = stringEnd(text, match.index);
    else if (!fitsDouble(found)) {
      quoted += `${text.slice(copied, match.index)}"${found}"`;
      copied = token.lastIndex;
    }
  }
  return quoted + text.slice(copied);
}

/** `JSON.parse`, except that a number that a double cannot hold comes as text, so that an id or a price keeps its digits. */
export function parseExactJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  const exact = MAY_BE_INEXACT.test(text) ? quoteInexactNumbers(text) : text;
  return exact.length === text.length ? value : JSON.parse(exact);
}
