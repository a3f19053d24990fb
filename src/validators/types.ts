import { isNumeric, shortDigits } from '../core/decimal.ts';
import { flags } from '../core/params.ts';
import { EVERYTHING, type Failure, validator } from '../core/rule.ts';
import { booleanOf, textOf } from '../core/values.ts';

const INTEGER_SPELLINGS = {
  php: /^[ \t-\r]*[+-]?(?:0|[1-9]\d*)[ \t-\r]*$/,
  canonical: /^(?:0|-?[1-9]\d*)$/,
  padded: /^[+-]?\d+$/,
};
const TOO_LARGE: Failure = { message: 'out_of_range' };
const NO_FRACTION: Failure = { message: 'invalid' };

function isUsualInteger(text: string): boolean {
  return shortDigits(text) >= 0 && text.charCodeAt(0) !== 48;
}

function fitsInt64(value: string | bigint): boolean {
  if (String(value).length > 400) return false;
  const integer = BigInt(value);
  return BigInt.asIntN(64, integer) === integer;
}

// "Yes or no" would ask for the very words that the stricter booleans refuse.
const TRUE_OR_FALSE: Failure = { message: 'in', args: { values: ['true', 'false'] } };
const ONE_OR_ZERO: Failure = { message: 'in', args: { values: ['1', '0'] } };
const DIGIT_BOOLEANS: ReadonlySet<unknown> = new Set([true, false, 0, 1, '0', '1']);

/** Rules that say what a field holds, and so what it is cast to. */
export const typeRules = {
  string: validator({
    summary: 'Text, not a number or a boolean.',
    accepts: 'value',
    gives: 'text',
    surely: () => ({ length: EVERYTHING }),
    test: () => (value) => typeof value === 'string',
  }),
  integer: validator({
    summary:
      'A whole number. It may have 53 bits, or 64 if the form does not `cast`. `strict` refuses text. `canonical` refuses a `+` and spaces. `padded` takes `007`. `lenient` takes `true`.',
    aliases: ['int'],
    params: { options: flags('strict', 'canonical', 'padded', 'lenient') },
    accepts: 'value',
    gives: 'integer',
    surely: ({ options }) => ({
      number: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
      whole: true,
      plainText: options.includes('strict') ? undefined : isUsualInteger,
    }),
    test({ options }, { cast }) {
      const spelling = INTEGER_SPELLINGS[options.find((each) => each === 'canonical' || each === 'padded') ?? 'php'];
      const [takesText, takesTrue] = [!options.includes('strict'), options.includes('lenient')];
      const unusual = (value: unknown): boolean | Failure => {
        if (typeof value === 'boolean') return value && takesTrue && takesText;
        const isSpelt = typeof value === 'string' && takesText && spelling.test(value);
        if (!isSpelt && typeof value !== 'bigint' && !Number.isInteger(value)) return false;
        if (Number.isSafeInteger(Number(value))) return true;
        return (!cast && fitsInt64(typeof value === 'number' ? BigInt(value) : (value as string))) || TOO_LARGE;
      };
      return (value) =>
        (typeof value === 'string' ? takesText && isUsualInteger(value) : Number.isSafeInteger(value)) ||
        unusual(value);
    },
  }),
  float: validator({
    summary:
      'A number, with or without decimals. `strict` refuses text and whole numbers. `point` wants digits on both sides of a point. `canonical` refuses a `+` and a leading zero.',
    params: { options: flags('strict', 'point', 'canonical') },
    accepts: 'value',
    gives: 'number',
    message: 'numeric',
    surely: ({ options }) => (options.length > 0 ? {} : { number: EVERYTHING }),
    test({ options }) {
      if (options.includes('strict'))
        return (value) => (Number.isInteger(value) ? NO_FRACTION : Number.isFinite(value));
      const wantsPoint = options.includes('point');
      return (value) => {
        if (options.includes('canonical') && /^(?:\+|-?0\d)/.test(textOf(value) ?? '')) return false;
        if (!isNumeric(value) || (wantsPoint && !/^[+-]?\d+\.\d+$/.test(String(value)))) return false;
        return Number.isFinite(Number(value)) || TOO_LARGE;
      };
    },
  }),
  numeric: validator({
    summary: 'A number, left as it came. `strict` takes no text, and `plain` no exponent or spaces.',
    aliases: ['number'],
    params: { options: flags('strict', 'plain') },
    accepts: 'value',
    gives: 'numeric',
    surely: ({ options }) => (options.includes('plain') ? {} : { number: EVERYTHING }),
    test({ options }) {
      if (options.includes('strict')) return Number.isFinite;
      if (!options.includes('plain')) return (value) => isNumeric(value);
      return (value) => isNumeric(value) && /^[+-]?[\d.]*\d$/.test(String(value));
    },
  }),
  boolean: validator({
    summary:
      '`true`, `1`, `yes`, `on` or their opposites. `strict` takes only booleans. `digits` takes those, 0 and 1. `literal` also takes `true` and `false` as text.',
    aliases: ['bool'],
    params: { options: flags('strict', 'digits', 'literal') },
    accepts: 'value',
    gives: 'boolean',
    test({ options }) {
      if (options.includes('strict')) return (value) => typeof value === 'boolean' || TRUE_OR_FALSE;
      if (options.includes('digits')) return (value) => DIGIT_BOOLEANS.has(value) || ONE_OR_ZERO;
      if (options.includes('literal'))
        return (value) => DIGIT_BOOLEANS.has(value) || value === 'true' || value === 'false' || TRUE_OR_FALSE;
      return (value) => booleanOf(value) !== undefined;
    },
  }),
};
