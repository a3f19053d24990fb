import { decimalOf } from '../core/decimal.ts';
import { type Container, isContainer, keysOf, member, textOf } from '../core/values.ts';

const MAX_DEPTH = 64;
const MAX_COMPARISONS = 10_000_000;
const MANY_KEYS = 256;

/** Every row under a `*` may be compared with one large object. It is the run's own copy, and so stays as it is. */
const largeSizes = new WeakMap<object, number>();

function sizeOf(container: Container): number {
  if (Array.isArray(container)) return container.length;
  const size = largeSizes.get(container) ?? keysOf(container).length;
  if (size > MANY_KEYS) largeSizes.set(container, size);
  return size;
}

/** Compares lists and objects member by member. Data that is too deep to compare, such as a cycle, is unequal. */
export function deepEqual(a: unknown, b: unknown, scalarsEqual: (a: unknown, b: unknown) => boolean): boolean {
  let budget = MAX_COMPARISONS;
  const equal = (left: unknown, right: unknown, depth: number): boolean => {
    if (!isContainer(left) || !isContainer(right)) return scalarsEqual(left, right);
    const keys = keysOf(left);
    if (depth > MAX_DEPTH || budget-- < 0 || keys.length !== sizeOf(right)) return false;
    return keys.every((key) => Object.hasOwn(right, key) && equal(member(left, key), member(right, key), depth + 1));
  };
  return equal(a, b, 0);
}

/** The same type and value. An absent field is null. */
export function strictlyEqual(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  return (a ?? null) === (b ?? null);
}

/** The same spelling: 1234 equals '1234' but not '01234', and a boolean equals only a boolean. */
export function spelledAlike(a: unknown, b: unknown): boolean {
  if (typeof a === 'boolean' || typeof b === 'boolean') return a === b;
  const text = textOf(a);
  return text !== undefined && text === textOf(b);
}

/** One key for all the scalars that PHP's `==` calls equal: '10', '1e1' and 10 share theirs. */
export function looseKey(value: unknown): string | undefined {
  const number = decimalOf(typeof value === 'boolean' ? Number(value) : value);
  if (number !== undefined) return `#${number.sign}.${number.digits}e${number.exponent}`;
  const text = textOf(value);
  return text?.startsWith('#') ? `#${text}` : text;
}
