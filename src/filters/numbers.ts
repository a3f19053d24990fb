import { decimalOf } from '../core/decimal.ts';
import { Refusal } from '../core/errors.ts';
import { filter } from '../core/filter.ts';
import { count, optional, param } from '../core/params.ts';
import { booleanOf, textOf, trim } from '../core/values.ts';

/** PHP's cast: the number that the text starts with, or 0. */
function leadingNumber(rule: string, value: unknown): number {
  const number = Number(/^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i.exec(textOf(value) ?? '')?.[0] ?? 0);
  if (!Number.isFinite(number)) throw new Refusal(rule, value, 'out_of_range');
  return number;
}

/** Shifts the point in the digits, because 1.005 × 100 is below 100.5 in doubles. Halves go away from zero. */
function round(value: string, places: number): number | string {
  const decimal = decimalOf(value);
  if (decimal === undefined || !Number.isFinite(Number(value))) return value;
  const shifted = Math.round(Number(`0.${decimal.digits}0e${decimal.exponent + places}`));
  return Number.isSafeInteger(shifted) ? decimal.sign * Number(`${shifted}e-${places}`) + 0 : Number(value);
}

/** How a locale writes a number, as a pattern with groups for the whole part and the fraction. */
const localeSpelling = param('a locale, such as de or fr-CH', (written) => {
  const locale = written.trim().replace('_', '-');
  if (!/^[a-z]{2,3}(?:-(?:[a-z]{4}|[a-z]{2}|\d{3}))?$/i.test(locale)) return undefined;
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0) return undefined;
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const [group = '', point] = ['group', 'decimal'].map((type) => parts.find((part) => part.type === type)?.value);
  const gap = /\s/.test(group) ? '\\s' : /['’]/.test(group) ? "['’]" : `[${group}]`;
  return new RegExp(`^([+-]?(?:\\d+|[1-9]\\d{0,2}(?:${gap}\\d{2,3}){0,20}${gap}\\d{3}))(?:[${point}](\\d+))?$`);
});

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
  boolean: filter({
    summary: 'True for `true`, `1`, `yes` and `on`; otherwise false.',
    accepts: 'value',
    gives: 'boolean',
    markup: 'inert',
    apply: () => (value) => booleanOf(value) === true,
  }),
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
    apply: () => (value) => (decimalOf(value) && Number.isFinite(Number(value)) ? Math.abs(Number(value)) : value),
  }),
  decimal: filter({
    summary: "Turns a locale's spelling of a number (`1.234,50`) into the plain one. Other text is left as it is.",
    example: 'de',
    params: { locale: localeSpelling },
    markup: 'inert',
    apply:
      ({ locale }) =>
      (value) => {
        const [, whole, fraction] = locale.exec(trim(value)) ?? [];
        if (whole === undefined) return value;
        return whole.replace(/[^\d+-]/g, '') + (fraction === undefined ? '' : `.${fraction}`);
      },
  }),
  sanitize_numbers: filter({
    summary: 'Keeps digits, `+` and `-`.',
    apply: () => (value) => value.replace(/[^\d+-]/g, ''),
  }),
  sanitize_floats: filter({
    summary: 'Keeps digits, `+`, `-` and `.`.',
    apply: () => (value) => value.replace(/[^\d.+-]/g, ''),
  }),
};
