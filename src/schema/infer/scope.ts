import type { CustomFilters, CustomValidators, Vocabulary } from './names.ts';
import type { Is, IsAny, IsLiteral, Nothing } from './tools.ts';

/** The options that bear on types, as a definition sets or inherits them. `undefined` stands for one that is not set. */
interface Behaviour<Delimiters = unknown, Faithful = unknown, Casts = unknown, Shapes = unknown, Unknown = unknown> {
  readonly delimiters: Delimiters;
  readonly faithful: Faithful;
  readonly cast: Casts;
  readonly shapes: Shapes;
  readonly unknown: Unknown;
}

/**
 * All that a definition's rules are read against, as `Compilation` gathers it. Definitions with no names of their own
 * have one and the same scope, so the compiler reads a rule string once for them all.
 */
export interface Scope<
  Words = Vocabulary,
  Options = Behaviour,
  AliasNames = PropertyKey,
  Aliases = unknown,
  Forms = unknown,
  Outer = unknown,
  Open = unknown,
> {
  readonly words: Words;
  readonly options: Options;
  /** Those of the scopes around it too. */
  readonly aliasNames: AliasNames;
  readonly aliases: Aliases;
  readonly forms: Forms;
  readonly outer: Outer;
  /** The aliases of the outer scope that are being read. */
  readonly open: Open;
}

/** What is around the outermost definition. */
export type Outermost = Scope<
  Vocabulary<'gump', keyof CustomValidators, { [Name in keyof CustomFilters]: unknown }>,
  Behaviour<Nothing, false, undefined, undefined, 'strip'>,
  never,
  Nothing,
  Nothing,
  undefined,
  never
>;

/** What a definition may give for an option, which is `Usual` where it may give nothing. */
export type Option<Definition, Name, Usual> = Name extends keyof Definition
  ? Exclude<Definition[Name], undefined> | (undefined extends Definition[Name] ? Usual : never)
  : Usual;

export type Table<Definition, Name> = Name extends keyof Definition ? NonNullable<Definition[Name]> : Nothing;

/** The entries of `More`, and those of `Base` that it does not replace. */
export type Overlaid<Base, More, Replaced = keyof More> = [keyof More] extends [never]
  ? Base
  : {
      readonly [Key in Exclude<keyof Base, Replaced> | keyof More]: Key extends keyof More
        ? More[Key]
        : Base[Key & keyof Base];
    };

/** The scope of a definition that is written inside `Outer`, whose options it takes as `inheriting` gives them. */
export type ScopeOf<Definition, Outer extends Scope = Outermost> = Outer extends unknown
  ? Scope<
      Vocabulary<
        Option<Definition, 'dialect', Outer['words']['dialect']> & string,
        (keyof Table<Table<Definition, 'custom'>, 'validators'> & string) | Outer['words']['rules'],
        Overlaid<Outer['words']['filters'], Table<Table<Definition, 'custom'>, 'filters'>>
      >,
      Behaviour<
        Option<
          Definition,
          'delimiters',
          Definition extends { dialect: string } ? Nothing : Outer['options']['delimiters']
        >,
        Option<Definition, 'faithful', Outer['options']['faithful']>,
        Option<Definition, 'cast', Outer['options']['cast']>,
        Option<Definition, 'shapes', Outer['options']['shapes']>,
        Option<Definition, 'unknown', Outer['options']['unknown']>
      >,
      keyof Table<Definition, 'aliases'> | Outer['aliasNames'],
      Table<Definition, 'aliases'>,
      Table<Definition, 'forms'>,
      Outer,
      never
    >
  : never;

/** The scope in which an alias of `Owner` is read. */
export type AliasScope<Owner extends Scope, Open> = Scope<
  Owner['words'],
  Owner['options'],
  Owner['aliasNames'],
  Nothing,
  Nothing,
  Owner,
  Open
>;

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

type KnowsEveryName<Here extends Scope, Dialect = Here['words']['dialect']> = [
  Is<Dialect, 'gump'> | Is<Dialect, 'laravel'>,
  Is<KeysOfAny<Here['options']['delimiters']>, never>,
  IsLiteral<Here['words']['rules'] | keyof Here['words']['filters'] | Here['aliasNames']>,
] extends [infer KnowsDialect, true, true]
  ? Is<true, KnowsDialect>
  : false;

/** Whether the compiler knows the grammar of a definition's strings, and every name that may shadow a built-in one. */
export type IsReadable<Definition, Here extends Scope> = IsAny<Definition> extends true ? false : KnowsEveryName<Here>;

/** Whether an option is sure to have its usual value, which `faithful` changes unless the option is set. */
export type IsUsual<Here extends Scope, Name extends 'cast' | 'shapes', Usual> = Is<
  Here['options'][Name],
  Usual | (Here['options']['faithful'] extends false ? undefined : never)
>;
