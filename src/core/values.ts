import { isUntouchedFile } from '../uploads/recognize.ts';

/** The fields of an object, by name. */
export type Fields = Record<string, unknown>;
export type Container = Fields | unknown[];

/** A plain object or a class instance: something with fields, unlike a list, a date, a Map or a file. */
export function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}

export function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isRecord(value);
}

/** The keys that are data. `__proto__` never is. */
export function keysOf(container: Container): (string | number)[] {
  if (Array.isArray(container)) return [...container.keys()];
  return Object.keys(container).filter((key) => key !== '__proto__');
}

export function membersOf(container: Container): unknown[] {
  return Array.isArray(container) ? container : keysOf(container).map((key) => container[key]);
}

/** Whether a key is a list position: a whole number without leading zeros. */
export function isIndex(key: string | number): boolean {
  return typeof key === 'number' || /^(?:0|[1-9]\d{0,14})$/.test(key);
}

/** An own member of a list or object. Nothing inherited is read, and a scalar has no members. */
export function member(container: unknown, key: string | number): unknown {
  if (Array.isArray(container)) return isIndex(key) ? container[key as number] : undefined;
  return isRecord(container) && key !== '__proto__' && Object.hasOwn(container, key) ? container[key] : undefined;
}

/** Absent, null, `''`, `[]`, or a file input left untouched. `0`, `'0'` and `false` are values. */
export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || value === '';
  return value === null || (Array.isArray(value) ? value.length === 0 : isUntouchedFile(value));
}

/** Text that PHP's `trim` leaves nothing of. A no-break space is not blank, so rules still judge it. */
export function isBlankText(value: unknown): boolean {
  return typeof value === 'string' && !(value.charCodeAt(0) > 32) && !/[^ \t\n\r\0\v]/.test(value);
}

/** Holds something: neither empty nor an object without fields. */
export function hasContent(value: unknown): boolean {
  if (typeof value !== 'object') return value !== undefined && value !== '';
  if (isEmpty(value)) return false;
  if (Array.isArray(value)) return true;
  for (const key in value) if (Object.hasOwn(value as object, key)) return true;
  return !isRecord(value);
}

/** Holds something besides white space. */
export function isFilled(value: unknown): boolean {
  return typeof value === 'string' ? trim(value) !== '' : hasContent(value);
}

/** A single value that has a spelling: text, a finite number, a boolean or a valid date. */
export function isScalar(value: unknown): boolean {
  return value !== undefined && value !== null && textOf(value) !== undefined;
}

/** A scalar as PHP spells it (`true` is '1'; `false` and null are ''), or undefined for anything else. */
export function textOf(value: unknown): string | undefined {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      return Number.isFinite(value) ? String(value) : undefined;
    case 'bigint':
      return String(value);
    case 'boolean':
      return value ? '1' : '';
    case 'undefined':
      return '';
    default:
      if (value === null) return '';
      return value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : undefined;
  }
}

const TRUE_WORDS: ReadonlySet<unknown> = new Set([true, 1, '1', 'true', 'yes', 'on']);
const FALSE_WORDS: ReadonlySet<unknown> = new Set([false, 0, '0', 'false', 'no', 'off']);

/** What a form's yes or no means, or undefined when the value is neither. */
export function booleanOf(value: unknown): boolean | undefined {
  if (TRUE_WORDS.has(value)) return true;
  return FALSE_WORDS.has(value) ? false : undefined;
}

/** Length as a browser counts it for a person: in code points, with `\r\n` as one. */
export function lengthOf(text: string): number {
  let length = text.length;
  for (let i = 1; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 10 ? text.charCodeAt(i - 1) === 13 : unit >> 10 === 0x37 && text.charCodeAt(i - 1) >> 10 === 0x36) {
      length--;
    }
  }
  return length;
}

const INVISIBLE = /[\s\u0085\u00ad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\u3164\uffa0]/;
/** After a mark or an Arabic letter, a joiner chooses that letter's shape, and so is part of the word. */
const SHAPED_ENDING = /^[\p{Script=Arabic}\p{Mn}](?<!\ufe0f)\u200d/u;

/** White space, NUL, and what pasting brings along unseen: no-break and zero-width spaces, and direction marks. */
function isInvisible(unit: number): boolean {
  if (unit < 0x85) return unit <= 32 && (unit === 32 || unit === 0 || (unit >= 9 && unit <= 13));
  return (unit <= 0xad || unit >= 0x61c) && INVISIBLE.test(String.fromCharCode(unit));
}

export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isInvisible(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isInvisible(text.charCodeAt(end - 1))) end--;
  const isShaped =
    end > 0 && end < text.length && text.charCodeAt(end) === 0x200d && SHAPED_ENDING.test(text.slice(end - 1, end + 1));
  return text.slice(0, isShaped ? end + 1 : end);
}

const isVisibleAscii = (unit: number): boolean => unit > 32 && unit < 127;

export function trim(text: string): string {
  const isTidy =
    text.length > 0 && isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1));
  return isTidy ? text : trimEnd(trimStart(text));
}
