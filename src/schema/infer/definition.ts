import type { FormDefinition } from '../../plan/definition.ts';
import type { Mistake, Note, Unreadable } from './facts.ts';
import type { CustomFilters, CustomValidators, Finishing, Vocabulary } from './names.ts';
import type { At, Under } from './patterns.ts';
import type { StepsOf } from './steps.ts';
import type { IsAny, IsLiteral } from './tools.ts';
import type { Entry, Root, Section, Settings } from './tree.ts';

/** What a definition may give for an option, which is `Usual` where it may give nothing. */
type Option<Definition, Name, Usual> = Name extends keyof Definition
  ? Exclude<Definition[Name], undefined> | (undefined extends Definition[Name] ? Usual : never)
  : Usual;

type Is<Type, Expected> = [Type] extends [Expected] ? true : false;
type Nothing = Record<never, never>;
type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

type Table<Definition, Name> = Name extends keyof Definition ? NonNullable<Definition[Name]> : Nothing;
type DialectOf<Definition> = Option<Definition, 'dialect', 'gump'>;
type OwnRules<Definition> = Table<Table<Definition, 'custom'>, 'validators'>;
type OwnFilters<Definition> = Table<Table<Definition, 'custom'>, 'filters'>;

type VocabularyOf<Definition> = Vocabulary<
  DialectOf<Definition> & ('gump' | 'laravel'),
  (keyof OwnRules<Definition> | keyof CustomValidators) & string,
  OwnFilters<Definition> & { [Name in keyof CustomFilters]: unknown }
>;

/** Whether the compiler knows the grammar of a definition's strings, and every name that may shadow a built-in one. */
type IsReadable<Definition> =
  IsAny<Definition> extends true
    ? false
    : [
          Is<DialectOf<Definition>, 'gump'> | Is<DialectOf<Definition>, 'laravel'>,
          Is<KeysOfAny<Option<Definition, 'delimiters', Nothing>>, never>,
          IsLiteral<keyof OwnRules<Definition> | keyof OwnFilters<Definition>>,
        ] extends [infer Known, true, true]
      ? Is<true, Known>
      : false;

type Unlabelled<Spec> = Spec extends { readonly rules: infer Rules } ? Rules : Spec;
type AsFinish<Read> = { [At in keyof Read]: Finishing<Read[At]> };

type Read<Spec, Words extends Vocabulary, In> = In extends 'rules'
  ? StepsOf<Unlabelled<Spec>, Words, 'rules'>
  : In extends 'finish'
    ? AsFinish<StepsOf<Spec, Words, 'filters'>>
    : StepsOf<Spec, Words, 'filters'>;

type Patterns<Specs> = Exclude<keyof Specs, symbol | '**'>;

/** Seven levels. A few more, and the compiler would give up with an error. */
type TooDeep = { inner: { inner: { inner: { inner: { inner: { inner: { inner: unknown } } } } } } };

/** All that is known of a pattern that is too deep, or is under loose shapes, is its first key. */
type AsFarAsKnown<Placed, In, IsSure> = Placed extends (IsSure extends true ? TooDeep : unknown)
  ? Under<Placed extends Under<infer First> ? First : never, Entry<In, [Unreadable]>>
  : Placed;

type EntriesIn<Specs, Words extends Vocabulary, In, IsSure, Key = Patterns<Specs>> = Key extends keyof Specs &
  (string | number)
  ? AsFarAsKnown<At<`${Key}`, Entry<In, Read<Specs[Key], Words, In>>>, In, IsSure>
  : never;

type EntriesOf<Definition, In = Section> = In extends keyof Definition
  ? EntriesIn<
      NonNullable<Definition[In]>,
      VocabularyOf<Definition>,
      In,
      undefined extends Definition[In] ? false : Is<Option<Definition, 'shapes', 'strict'>, 'strict'>
    >
  : never;

type AllPatterns<Definition, In = Section> = In extends unknown ? Patterns<Table<Definition, In>> : never;

type RootOf<Definition> = [IsReadable<Definition>, IsLiteral<AllPatterns<Definition>>] extends [true, true]
  ? Root<
      EntriesOf<Definition>,
      Settings<
        DialectOf<Definition>,
        Is<Option<Definition, 'cast', true>, true>,
        Is<Option<Definition, 'unknown', 'strip'>, 'strip' | 'reject'>
      >
    >
  : { value: Record<string, unknown>; sent: Record<string, unknown> };

/** The data that a valid run of a definition gives. */
export type DataOf<Definition> = Definition extends unknown
  ? RootOf<Definition> extends { value: infer Data }
    ? Data
    : never
  : never;

/** What a typed client should send. A run takes more than this: any input at all gets a result. */
export type InputOf<Definition> = Definition extends unknown
  ? 'prefix' extends keyof Definition
    ? Record<string, unknown>
    : RootOf<Definition> extends { sent: infer Input }
      ? Input
      : never
  : never;

type MistakesIn<Steps> = Steps extends readonly (infer Step)[]
  ? Step extends Note<infer Facts>
    ? Extract<Facts, Mistake<string>>['mistake']
    : never
  : never;

/** For each key of a definition, or of one of its sections, the messages about it. */
type SectionMistakes<Specs, Words extends Vocabulary, In> = {
  [Key in keyof Specs]-?: MistakesIn<Read<Specs[Key], Words, In>>;
};

type OptionMistake<Name> = Name extends keyof FormDefinition ? never : `There is no option named '${Name & string}'`;

/** No value is of this type, and the compiler's complaint shows the message. */
type Refusing<Messages> = {
  [Key in keyof Messages as [Messages[Key]] extends [never] ? never : Key]: { error: Messages[Key] };
};

type Refusals<Definition> = Refusing<{ [Name in keyof Definition]-?: OptionMistake<Name> }> &
  (IsReadable<Definition> extends true
    ? {
        [In in keyof Definition as In & Section]: Refusing<
          SectionMistakes<Definition[In], VocabularyOf<Definition>, In>
        >;
      }
    : unknown);

type ValuesOf<Table> = Table[keyof Table];

type AllMistakes<Definition, Name = keyof Definition> = Name extends Section
  ? IsReadable<Definition> extends true
    ? ValuesOf<SectionMistakes<Table<Definition, Name>, VocabularyOf<Definition>, Name>>
    : never
  : OptionMistake<Name>;

/** What a definition must also be: anything, unless a name in it is misspelt. */
export type Checked<Definition> =
  IsAny<Definition> extends true ? unknown : [AllMistakes<Definition>] extends [never] ? unknown : Refusals<Definition>;
