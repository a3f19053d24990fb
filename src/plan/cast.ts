import { isNumeric, shortDigits } from '../core/decimal.ts';
import type { Kind, Profile } from '../core/rule.ts';
import { booleanOf, textOf } from '../core/values.ts';
import type { FieldNode } from './plan.ts';
import type { Settings } from './settings.ts';

type Cast = (value: unknown) => unknown;

const asItIs: Cast = (value) => value;

function toText(value: unknown): unknown {
  if (typeof value === 'string') return value;
  return typeof value === 'boolean' ? String(value) : (textOf(value) ?? value);
}

function toNumber(value: unknown): unknown {
  if (typeof value === 'number') return value;
  const short = typeof value === 'string' ? shortDigits(value) : -1;
  if (short >= 0) return short;
  return value === true || isNumeric(value) ? Number(value) + 0 : value;
}

/** Each leaves alone what it cannot convert, as a value that skipped its rules may be. */
const CONVERSIONS: Partial<Record<Kind, Cast>> = {
  integer: toNumber,
  number: toNumber,
  boolean: (value) => booleanOf(value) ?? value,
  numeric: (value) => (typeof value === 'number' ? value : toText(value)),
  text: toText,
};

const HOLDS_LISTS: readonly Kind[] = ['list', 'container', 'any'];

/** How a valid value goes into the data. Blank becomes null, and so does `[]` where strict shapes want no list. */
export function castFor({ kind, spell }: Profile, { cast, strict, dialect }: Settings): Cast {
  if (!cast) return asItIs;
  const { isBlank } = dialect.habits;
  const plainly = CONVERSIONS[kind] ?? asItIs;
  const convert: Cast = spell && kind === 'text' ? (value) => spell(String(toText(value))) ?? plainly(value) : plainly;
  const dropsEmptyList = strict && !HOLDS_LISTS.includes(kind);
  return (value) => {
    if (typeof value === 'string') return isBlank(value) ? null : convert(value);
    if (typeof value !== 'object') return convert(value);
    if (value === null || (dropsEmptyList && Array.isArray(value) && value.length === 0)) return null;
    return plainly(value);
  };
}

export function keptByCast({ kind, spell }: Profile, { cast }: Settings): FieldNode['castKeeps'] {
  const convert = cast ? CONVERSIONS[kind] : undefined;
  return {
    text: convert === undefined || kind === 'numeric' || (kind === 'text' && spell === undefined),
    number: convert === undefined || kind === 'numeric' || convert === toNumber,
    boolean: convert === undefined || kind === 'boolean',
  };
}
