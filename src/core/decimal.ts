/** An exact number: `sign` × 0.`digits` × 10^`exponent`. `digits` has no zero at either end, and is '' for zero. */
export interface Decimal {
  readonly sign: -1 | 0 | 1;
  readonly digits: string;
  readonly exponent: number;
}

// PHP's numeric strings. The exponent is bounded so that it is always an exact integer itself.
const NUMERIC = /^[ \t-\r]*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,15}))?[ \t-\r]*$/;
const ZERO: Decimal = { sign: 0, digits: '', exponent: 0 };

/** Division is quadratic, so it is refused beyond this many significant digits. */
const MAX_DIVIDED_DIGITS = 1000;

/** The value of a short run of digits, or -1. Most numbers in forms are one, and this spares them a regex. */
export function shortDigits(text: string): number {
  if (text.length === 0 || text.length > 9) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** A finite number, or text that spells one in decimal. Never a boolean, hex or `12,50`. */
export function isNumeric(value: unknown): value is number | string | bigint {
  if (typeof value === 'string') return shortDigits(value) >= 0 || NUMERIC.test(value);
  return typeof value === 'bigint' || Number.isFinite(value);
}

export function decimalOf(value: unknown): Decimal | undefined {
  const match = isNumeric(value) ? NUMERIC.exec(String(value)) : null;
  if (match === null) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const all = whole + fraction;
  const start = all.search(/[^0]/);
  if (start === -1) return ZERO;
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: sign === '-' ? -1 : 1,
    digits: all.slice(start, end),
    exponent: whole.length - start + Number(exponent),
  };
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  if (a.exponent !== b.exponent) return a.sign * (a.exponent - b.exponent);
  return a.digits === b.digits ? 0 : a.sign * (a.digits < b.digits ? -1 : 1);
}

/** A fixed number to compare values with. */
export interface Bound {
  readonly exact: Decimal;
  readonly nearest: number;
  /** `nearest`, spelt out, is the exact value. */
  readonly survivesAsDouble: boolean;
}

export function boundOf(value: unknown): Bound | undefined {
  const exact = decimalOf(value);
  if (exact === undefined) return undefined;
  const nearest = Number(value);
  const spelt = decimalOf(nearest);
  return { exact, nearest, survivesAsDouble: spelt !== undefined && compareDecimals(spelt, exact) === 0 };
}

/**
 * The sign of `value − bound`, exactly, or NaN (which fails every comparison) when `value` is not numeric.
 * Rounding to a double never reverses an order, so only a tie needs the digits.
 */
export function compareTo(value: unknown, bound: Bound): number {
  if (typeof value === 'number' && bound.survivesAsDouble) {
    return Number.isFinite(value) ? value - bound.nearest : Number.NaN;
  }
  return compareSpelt(value, bound);
}

function compareSpelt(value: unknown, bound: Bound): number {
  const short = typeof value === 'string' ? shortDigits(value) : -1;
  if (short >= 0 && bound.survivesAsDouble) return short - bound.nearest;
  if (!isNumeric(value)) return Number.NaN;
  return Number(value) - bound.nearest || compareDecimals(decimalOf(value) as Decimal, bound.exact);
}

export function isWhole({ digits, exponent }: Decimal): boolean {
  return digits.length <= exponent;
}

export function isMultiple(value: Decimal, step: Decimal): boolean {
  if (step.sign === 0 || value.digits.length > MAX_DIVIDED_DIGITS) return false;
  if (value.sign === 0) return true;
  const shift = value.exponent - value.digits.length - (step.exponent - step.digits.length);
  // Powers of ten beyond the step's own twos and fives change nothing, and it has under four of them a digit.
  const useful = Math.min(shift, 4 * step.digits.length);
  return shift >= 0 && (BigInt(value.digits) * 10n ** BigInt(useful)) % BigInt(step.digits) === 0n;
}
