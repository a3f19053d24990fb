import { decimalOf } from '../core/decimal.ts';
import { Refusal } from '../core/errors.ts';
import { filter } from '../core/filter.ts';
import { count, optional } from '../core/params.ts';
import { textOf } from '../core/values.ts';
import { numberReader } from './local-numbers.ts';
import { locale } from './locale.ts';
import { plainNumber } from './plain-numbers.ts';

/** PHP's cast: the number that the text starts with, or 0. */
function leadingNumber(rule: string, value: unknown): number {
  const text = plainNumber(textOf(value) ?? '');
  const number = Number(/^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i.exec(text)?.[0] ?? 0);
  if (!Number.isFinite(number)) throw new Refusal(rule, value, 'out_of_range');
  return number;
}

/** Shifts the point in the digits, because 1.005 × 100 is below 100.5 in doubles. Halves go away from zero. */
function round(value: string, places: number): number | string {
  const plain = plainNumber(value);
  const decimal = decimalOf(plain);
  if (decimal === undefined || !Number.isFinite(Number(plain))) return value;
  const shifted = Math.round(Number(`0.${decimal.digits}0e${decimal.exponent + places}`));
  return Number.isSafeInteger(shifted) ? decimal.sign * Number(`${shifted}e-${places}`) + 0 : Number(plain);
}

function abs(value: string): number | string {
  const plain = plainNumber(value);
  return decimalOf(plain) && Number.isFinite(Number(plain)) ? Math.abs(Number(plain)) : value;
}

const wholeNumber = filter({
  summary: 'The number that the value starts with, cut toward zero; 0 if there is none.',
  accepts: 'value',
  gives: 'integer',
  markup: 'inert',
  refuses: true,
  apply: () => (value) => {
    const whole = Math.trunc(leadingNumber('whole_number', value)) + 0;
    if (!Number.isSafeInteger(whole)) throw new Refusal('whole_number', value, 'out_of_range');
    return whole;
  },
});

export const numberFilters = {
  whole_number: wholeNumber,
  intval: wholeNumber,
  floatval: filter({
    summary: 'The number that the value starts with; 0 if there is none.',
    accepts: 'value',
    gives: 'number',
    markup: 'inert',
    refuses: true,
    apply: () => (value) => leadingNumber('floatval', value),
  }),
  round: filter({
    summary: 'Rounds a number to `places` (default 0). Other text is left for the rules to judge.',
    params: { places: optional(count, 0) },
    gives: 'numeric',
    markup: 'inert',
    apply:
      ({ places }) =>
      (value) =>
        round(value, places),
  }),
  abs: filter({
    summary: "Drops a number's sign. Other text is left for the rules to judge.",
    gives: 'numeric',
    markup: 'inert',
    apply: () => abs,
  }),
  decimal: filter({
    summary:
      "Turns a locale's spelling of a number (`1.234,50`) into the plain one, whatever its digits and its minus sign. Other text is left as it is.",
    example: 'de',
    params: { locale },
    markup: 'inert',
    apply({ locale: tag }) {
      const read = numberReader(tag);
      return (value) => read(value) ?? value;
    },
  }),
  sanitize_numbers: filter({
    summary: "Keeps digits, `+` and `-`. Other scripts' digits and the sign `−` become these.",
    apply: () => (value) => plainNumber(value).replace(/[^\d+-]/g, ''),
  }),
  sanitize_floats: filter({
    summary: 'As `sanitize_numbers`, and keeps `.` too.',
    apply: () => (value) => plainNumber(value).replace(/[^\d.+-]/g, ''),
  }),
};
