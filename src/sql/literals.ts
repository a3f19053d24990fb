// Each function spells a value as a literal that a database is sure to accept for a type, or gives `undefined`.

import type { LookupValue } from '../core/services.ts';
import libraries from '../platform/libraries.cjs';

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;
const UUID = /^[\da-f]{4}(?:-?[\da-f]{4}){7}$/i;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?$/;
const MOMENT = /^(?!0000)(\d{4}-\d\d-\d\d)(?:[ T]([\d:.]+)(Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?)?)?$/;

/** The value without the ASCII white space that databases ignore around a number or a date. */
export function unpadded(value: LookupValue): string {
  const text = String(value);
  return /[^\t-\r -~]/.test(text) ? text : text.trim();
}

/** An exact number that needs no more than the given digits before and after the point. */
export function decimal(value: LookupValue, wholeDigits: number, scale: number): string | undefined {
  const match = NUMBER.exec(unpadded(value));
  if (match === null) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start === -1) return '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const point = whole.length + Number(exponent);
  if (point - start > wholeDigits || end - point > scale) return undefined;

  const significant = digits.slice(start, end);
  if (point >= end) return sign + significant.padEnd(point - start, '0');
  if (point <= start) return `${sign}0.${significant.padStart(end - point, '0')}`;
  return `${sign}${digits.slice(start, point)}.${digits.slice(point, end)}`;
}

/** A signed integer of the given width, written with digits alone. */
export function integer(value: LookupValue, bits: number): string | undefined {
  const literal = /^[+-]?\d+$/.test(unpadded(value)) ? decimal(value, 20, 0) : undefined;
  return literal !== undefined && BigInt.asIntN(bits, BigInt(literal)) === BigInt(literal) ? literal : undefined;
}

/** A floating-point number that neither overflows nor underflows. */
export function float(value: LookupValue, bits: 32 | 64): string | undefined {
  const literal = decimal(value, 309, 1074);
  const number = bits === 32 ? Math.fround(Number(literal)) : Number(literal);
  return Number.isFinite(number) && (number !== 0 || literal === '0') ? String(number) : undefined;
}

export function uuid(value: LookupValue): string | undefined {
  const text = String(value);
  const bare = text.startsWith('{') && text.endsWith('}') ? text.slice(1, -1) : text;
  return UUID.test(bare) ? bare.replaceAll('-', '') : undefined;
}

export function time(value: LookupValue): string | undefined {
  const text = unpadded(value);
  return TIME.test(text) ? text : undefined;
}

/** An ISO 8601 date that is in the calendar, with or without a time. */
export function moment(value: LookupValue, { zones }: { zones: boolean }): string | undefined {
  const [, date, clock = '00:00', zone = ''] = MOMENT.exec(unpadded(value)) ?? [];
  if (date === undefined || !TIME.test(clock) || (zone !== '' && !zones)) return undefined;
  return new Date(date).toJSON()?.startsWith(date) ? `${date} ${clock}${zone}` : undefined;
}

/** An IP address, with or without a prefix length. */
export function network(value: LookupValue): string | undefined {
  const text = String(value);
  if (!/^[\da-f:./]{2,49}$/i.test(text)) return undefined;
  const { isIP, isIPRange } = libraries.validator();
  return isIP(text) || isIPRange(text) ? text : undefined;
}
