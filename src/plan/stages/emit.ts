import { isNumeric, shortDigits } from '../../core/decimal.ts';
import type { Kind, Profile } from '../../core/rule.ts';
import { booleanOf, textOf } from '../../core/values.ts';
import { castProfileOf } from '../profile.ts';
import type { Settings } from '../settings.ts';
import { decidesValue, isFilterUse } from '../uses.ts';
import type { Field } from './field.ts';

type Cast = (value: unknown) => unknown;

/** What the emit stage needs to put a valid field into the data. */
export interface EmitPart {
  readonly cast: Cast;
  readonly isBlank: (text: string) => boolean;
  /** What it is cast to, once the filters among its rules have run. */
  readonly castAs: Profile;
  /** What a step put in the value's place is cast too, unless it is `final`. Undefined if no step can do so. */
  readonly replacement: 'cast' | 'final' | undefined;
  /** Under loose shapes, a scalar where only members were described is nothing that the form asked for. */
  readonly keepsScalar: boolean;
  /** Laravel's `validated()` has no group of which nothing was chosen, but may keep one that was sent empty. */
  readonly prunes: 'always' | 'unless-sent-empty' | undefined;
}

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
function castFor({ kind, spell }: Profile, { cast, strict, dialect }: Settings): Cast {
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

/** Whether a field's `cast` leaves alone text that is not blank, finite numbers, and booleans. */
export function keptByCast({
  cast,
  castAs: { kind, spell },
}: EmitPart): Record<'text' | 'number' | 'boolean', boolean> {
  const convert = cast === asItIs ? undefined : CONVERSIONS[kind];
  return {
    text: convert === undefined || kind === 'numeric' || (kind === 'text' && spell === undefined),
    number: convert === undefined || kind === 'numeric' || convert === toNumber,
    boolean: convert === undefined || kind === 'boolean',
  };
}

function pruningOf({ draft, settings, unknown }: Field): EmitPart['prunes'] {
  if (settings.strict || !settings.dialect.habits.validatedOnly || draft.pattern.length === 0 || unknown === 'keep')
    return undefined;
  return draft.ruled && draft.children.size === 0 ? 'unless-sent-empty' : 'always';
}

function replacementOf({ draft, profile }: Field): EmitPart['replacement'] {
  if (draft.steps.some(decidesValue)) return 'final';
  if (!draft.steps.some(isFilterUse)) return undefined;
  return profile.kind === 'any' ? 'final' : 'cast';
}

export function emitPart(field: Field): EmitPart {
  const { draft, settings, unknown } = field;
  const profile = castProfileOf(draft, field.profile);
  return {
    cast: castFor(profile, settings),
    isBlank: settings.dialect.habits.isBlank,
    castAs: profile,
    replacement: replacementOf(field),
    keepsScalar: draft.declared || unknown === 'keep' || (settings.strict && field.profile.kind !== 'any'),
    prunes: pruningOf(field),
  };
}
