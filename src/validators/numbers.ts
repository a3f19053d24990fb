import { compareTo, decimalOf, isMultiple, isNumeric, isWhole } from '../core/decimal.ts';
import { count, flags, number, optional } from '../core/params.ts';
import { type Test, validator } from '../core/rule.ts';
import { comparison, within } from './ranges.ts';

const TWO = decimalOf(2) as NonNullable<ReturnType<typeof decimalOf>>;

export function numberFrom(min: number, max: number): (value: unknown) => boolean {
  return within(number.read(min), number.read(max));
}

function isWholeNumber(value: unknown): boolean {
  const decimal = decimalOf(value);
  return decimal !== undefined && isWhole(decimal);
}

function hasParity(even: boolean): Test {
  return (value) => {
    const decimal = decimalOf(value);
    if (decimal === undefined || !isWhole(decimal)) return false;
    // Only the last digit matters, and dropping the others keeps a huge number within the bound on division.
    const last = {
      ...decimal,
      digits: decimal.digits.slice(-1),
      exponent: decimal.exponent - decimal.digits.length + 1,
    };
    return isMultiple(last, TWO) === even;
  };
}

/** Miller–Rabin with these witnesses is exact below 3.3 × 10^24. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
const MAX_PRIME_DIGITS = 24;

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = powerModulo(base, exponent / 2n, modulus);
  return (half * half * (exponent % 2n === 1n ? base : 1n)) % modulus;
}

function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  if (WITNESSES.some((witness) => n % witness === 0n)) return WITNESSES.includes(n);
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  return WITNESSES.every((witness) => {
    let power = powerModulo(witness, odd, n);
    if (power === 1n) return true;
    for (let exponent = odd; exponent < n - 1n; exponent *= 2n) {
      if (power === n - 1n) return true;
      power = (power * power) % n;
    }
    return false;
  });
}

const isDigits = (value: string, options: readonly string[]): boolean =>
  !(options.includes('canonical') ? /\D|^0./ : /\D/).test(value);

/** Rules about what sort of number a value is. They are exact, and leave the value as it came. */
export const numberRules = {
  greater_than: validator({
    ...comparison,
    summary: 'A number above `min`.',
    params: { min: number },
    facts: ({ min }) => (min.survivesAsDouble ? { exclusiveMinimum: min.nearest } : { minimum: min.nearest }),
    test:
      ({ min }) =>
      (value) =>
        compareTo(value, min) > 0,
  }),
  less_than: validator({
    ...comparison,
    summary: 'A number below `max`.',
    params: { max: number },
    facts: ({ max }) => (max.survivesAsDouble ? { exclusiveMaximum: max.nearest } : { maximum: max.nearest }),
    test:
      ({ max }) =>
      (value) =>
        compareTo(value, max) < 0,
  }),
  exact_numeric: validator({
    ...comparison,
    summary: 'A number equal to `size`.',
    aliases: ['exact_value'],
    params: { size: number },
    facts: ({ size }) => ({ minimum: size.nearest, maximum: size.nearest }),
    test: ({ size }) => within(size, size),
  }),
  not_between: validator({
    ...comparison,
    summary: 'A number below `min` or above `max`.',
    example: '1;10',
    params: { min: number, max: number },
    test:
      ({ min, max }) =>
      (value) =>
        compareTo(value, min) < 0 || compareTo(value, max) > 0,
  }),
  multiple_of: validator({
    ...comparison,
    summary: 'An exact multiple of `step`, of up to 1,000 significant digits.',
    example: '0.05',
    params: { step: number },
    test:
      ({ step }) =>
      (value) => {
        const decimal = decimalOf(value);
        return decimal !== undefined && isMultiple(decimal, step.exact);
      },
  }),
  decimal_places: validator({
    ...comparison,
    summary: 'A number with `min` decimal places, or from `min` to `max` of them.',
    example: '0;2',
    params: { min: count, max: optional(count) },
    test({ min, max = min }) {
      const failure =
        min === max
          ? { args: { decimal: min } }
          : { message: 'decimal_places_between', args: { decimal: `${min}-${max}` } };
      return (value) => {
        const match = isNumeric(value) ? /^[+-]?\d*(?:\.(\d*))?$/.exec(String(value)) : null;
        const places = match === null ? -1 : (match[1]?.length ?? 0);
        return (places >= min && places <= max) || failure;
      };
    },
  }),

  natural: validator({
    summary: 'Digits that spell a whole number from 0. `canonical` takes no leading zero.',
    aliases: ['is_natural'],
    params: { options: flags('canonical') },
    gives: 'numeric',
    facts: () => ({ minimum: 0 }),
    test:
      ({ options }) =>
      (value) =>
        value !== '' && isDigits(value, options),
  }),
  natural_non_zero: validator({
    summary: 'Digits that spell a whole number from 1. `canonical` takes no leading zero.',
    aliases: ['is_natural_no_zero'],
    params: { options: flags('canonical') },
    gives: 'numeric',
    facts: () => ({ minimum: 1 }),
    test:
      ({ options }) =>
      (value) =>
        /[1-9]/.test(value) && isDigits(value, options),
  }),
  non_zero: validator({
    summary: 'Any number but zero.',
    aliases: ['is_numeric_no_zero'],
    accepts: 'value',
    gives: 'numeric',
    test: () => (value) => Boolean(decimalOf(value)?.sign),
  }),
  even: validator({
    summary: 'An even whole number.',
    accepts: 'value',
    gives: 'numeric',
    test: () => hasParity(true),
  }),
  odd: validator({ summary: 'An odd whole number.', accepts: 'value', gives: 'numeric', test: () => hasParity(false) }),
  prime: validator({
    summary: `A prime number of up to ${MAX_PRIME_DIGITS} digits.`,
    accepts: 'value',
    gives: 'numeric',
    test: () => (value) => {
      const decimal = decimalOf(value);
      if (decimal?.sign !== 1 || decimal.digits.length !== decimal.exponent) return false;
      return decimal.exponent <= MAX_PRIME_DIGITS ? isPrime(BigInt(decimal.digits)) : { message: 'out_of_range' };
    },
  }),
  port_number: validator({
    summary: 'A whole number from 1 to 65535.',
    accepts: 'value',
    gives: 'numeric',
    facts: () => ({ minimum: 1, maximum: 65535 }),
    test() {
      const isInRange = numberFrom(1, 65535);
      return (value) => isInRange(value) && isWholeNumber(value);
    },
  }),
};
