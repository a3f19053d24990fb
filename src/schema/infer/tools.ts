export type Nothing = Record<never, never>;

export type Is<Type, Expected> = [Type] extends [Expected] ? true : false;

export type ValuesOf<Table> = Table[keyof Table];

/** The text up to the first `Mark`, or all of it. */
export type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}`
  ? Head
  : Text;

/** The text past the first `Mark`, or `''`. */
export type After<Text extends string, Mark extends string> = Text extends `${string}${Mark}${infer Tail}` ? Tail : '';

/** The parts between each `Mark`. */
export type Split<
  Text extends string,
  Mark extends string,
  Parts extends string[] = [],
> = Text extends `${infer Part}${Mark}${infer Rest}` ? Split<Rest, Mark, [...Parts, Part]> : [...Parts, Text];

export type Space = ' ' | '\t' | '\n' | '\r' | '\u00a0';

export type Trim<Text extends string> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

type Without<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${infer Tail}`
  ? Without<`${Head}${Tail}`, Mark>
  : Text;

/** As `nameKey`. */
export type NameKey<Name extends string> = Lowercase<Without<Without<Name, '_'>, ' '>>;

/** As `camelCase`. */
export type CamelCase<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

/** Whether each member is one known text, unlike `string` or a template with a hole. */
export type IsLiteral<Text extends PropertyKey> = false extends (
  Text extends unknown
    ? Nothing extends Record<Text, true>
      ? false
      : true
    : never
)
  ? false
  : true;

/** Whether a template's holes are all numbers, which can hide no delimiter. */
export type HasOnlyNumberHoles<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? string extends First
    ? false
    : HasOnlyNumberHoles<Rest>
  : Text extends ''
    ? true
    : false;

/** Whether two unions share a member. */
export type Has<Union, Wanted> = [Extract<Union, Wanted>] extends [never] ? false : true;

export type IsUnion<Union, Whole = Union> = true extends (
  Union extends unknown
    ? [Whole] extends [Union]
      ? false
      : true
    : never
)
  ? true
  : false;

/** The part of a form or a Standard Schema that says its types. */
export interface Schema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** The compiler works out the keys of a mapped type that has `as` anew at each use. Those of this copy it remembers. */
export type Settled<Table> = { [Key in keyof Table]: Table[Key] };
