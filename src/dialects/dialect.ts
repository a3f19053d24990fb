import { isEmpty, textOf } from '../core/values.ts';

/** One rule as it was written. */
export interface Written {
  readonly name: string;
  readonly params: readonly unknown[];
}

/** A parameter that stands for another field's value in each run. */
export class FieldParam {
  constructor(readonly field: string) {}

  toString(): string {
    return this.field;
  }
}

/** What a dialect's name means in the catalogue. */
export interface Meaning<Name extends string = string> {
  readonly rule: Name;
  /** The catalogue's parameters for the written ones. By default they are the same. */
  readonly params?: (written: readonly unknown[]) => readonly unknown[];
  /** It runs on an empty field too. */
  readonly implicit?: boolean;
  /** It passes an absent or null field, whatever the dialect's habit. */
  readonly passesNothing?: boolean;
  /** It is a filter for the field of this name, not for the one that it is written on. */
  readonly target?: string;
}

/** A catalogue name, a meaning, or a choice of one by the parameters and the field's name. */
export type Entry = string | Meaning | ((params: readonly unknown[], field: string) => Meaning);

/** How a library treats values and errors. The engine follows these, and never asks which dialect it runs. */
export interface Habits {
  /** The values for which only implicit rules run: never a number, a boolean or text that is not blank. */
  readonly skips: (value: unknown) => boolean;
  /** The text that means "left blank", and is cast to null. */
  readonly isBlank: (text: string) => boolean;
  /** A value as rules about text see it. Undefined fails them. */
  readonly spell: (value: unknown) => string | undefined;
  /** In a required field nothing is skipped, so `alpha|required` reports `alpha` for an empty one. */
  readonly requiredRunsAll: boolean;
  readonly bail: boolean;
  readonly stopsAfterImplicit: boolean;
  /** A rule about one value, given a list, is applied to each member. */
  readonly eachMember: boolean;
  /** A required field under a `*` fails when there are no rows. */
  readonly wildcardNeedsRows: boolean;
  /** The rules of `*` come first, and reach a field that has rules of its own even when it is absent. */
  readonly wildcardCoversNamed: boolean;
  /** A key of the input such as `'a.b'` never stands for the nested path. */
  readonly dotsAreLiteral: boolean;
  /** Under loose shapes, the data is Laravel's `validated()`. */
  readonly validatedOnly: boolean;
}

/** How a library's own messages are written. */
export interface Wording {
  /** Beyond `{field}` and `{param}`, which work in every dialect: `:attribute`, or `%s`. */
  readonly placeholders?: 'colon' | 'printf';
  /** A field with no label is `First Name`, `first name` or `first_name`. */
  readonly naming: 'title' | 'spaced' | 'raw';
  /** The `[field, rule]` pairs that a message's key may stand for, beyond `field.rule`. */
  readonly keys?: (key: string) => readonly (readonly [string, string])[];
}

export interface Grammar {
  /** The rules in a string. */
  all(text: string): Written[];
  /** One item of an array, which is never split into rules. */
  one(text: string): Written;
  /** The parameters in `{ name: text }`. By default the text is one parameter. */
  keyed?(name: string, text: string): readonly unknown[];
}

export interface Dialect {
  readonly grammar: Grammar;
  readonly habits: Habits;
  readonly wording: Wording;
  /** The names that it claims. Any other means what it means in the catalogue. */
  readonly names: Readonly<Record<string, Entry>>;
  /** The fields that one key stands for. */
  readonly fields?: (key: string) => readonly string[];
  /** The name to look up for a written one. */
  readonly rename?: (name: string) => string;
}

/** A catalogue rule with some parameters fixed, after any that are written. */
export function preset<const Name extends string>(rule: Name, ...fixed: readonly string[]): Meaning<Name> {
  return { rule, params: (written) => [...written, ...fixed] };
}

/** A catalogue rule with an option fixed after its first `count` parameters, whether or not all those are written. */
export function presetAfter<const Name extends string>(count: number, rule: Name, option: string): Meaning<Name> {
  const padded = (written: readonly unknown[]): unknown[] => Object.assign(Array.from({ length: count }), written);
  return { rule, params: (written) => [...padded(written), option] };
}

/** A catalogue rule whose parameters are `fallback` when none is written. */
export function byDefault<const Name extends string>(rule: Name, ...fallback: readonly string[]): Meaning<Name> {
  return { rule, params: (written) => (written.length > 0 ? written : fallback) };
}

/** Text and numbers, but not the null and booleans that PHP would spell too. */
export function textOrNumber(value: unknown): string | undefined {
  return value === undefined || value === null || typeof value === 'boolean' ? undefined : textOf(value);
}

export const skipsNothing = (): boolean => false;

/** What most libraries do. Each dialect states where it differs. */
export const USUAL_HABITS: Habits = {
  skips: isEmpty,
  isBlank: (text) => text.length === 0,
  spell: textOf,
  requiredRunsAll: false,
  bail: true,
  stopsAfterImplicit: false,
  eachMember: false,
  wildcardNeedsRows: false,
  wildcardCoversNamed: false,
  dotsAreLiteral: false,
  validatedOnly: false,
};
