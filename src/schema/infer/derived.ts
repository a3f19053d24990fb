// The types of `extend`, `pick` and `omit`. As in plan/derive.ts, each makes a new definition, which is then read as any is.
import type { Built } from '../../plan/definition.ts';
import type { AllPatterns, HasKnownFields, Side, SideOf } from './definition.ts';
import type { Checked } from './mistakes.ts';
import type { At, Under } from './patterns.ts';
import type { Option, Overlaid, ScopeOf, Table } from './scope.ts';
import type { Is, IsLiteral, IsUnion, Schema } from './tools.ts';
import type { Section } from './tree.ts';

/** Rules with only what their types are read from, so that a user's declarations need name no type of another package. */
type Plain<Spec> = string extends Spec
  ? string
  : Spec extends Schema<infer Input, infer Output>
    ? { '~standard': { version: 1; types: { input: Input; output: Output } } }
    : Spec extends (...given: never[]) => infer Result
      ? () => Result
      : Spec extends Built<infer Items>
        ? { '~items': Plain<Items> }
        : Spec extends readonly unknown[] | Readonly<Record<string, unknown>>
          ? { [Key in keyof Spec]: Plain<Spec[Key]> }
          : Spec;

type Setting = 'dialect' | 'delimiters' | 'faithful' | 'cast' | 'shapes' | 'unknown' | 'prefix';

type PlainForms<Forms> = Forms extends object
  ? IsLiteral<keyof Forms> extends true
    ? { [Name in keyof Forms]: PlainForm<Forms[Name]> }
    : Record<string, unknown>
  : Forms;

type PlainForm<Form> = Form extends Schema
  ? Plain<Form>
  : IsLiteral<AllPatterns<Form>> extends true
    ? Essence<Form>
    : unknown;

/** The options of a definition that bear on its types. */
type Essence<Definition> = {
  [Name in keyof Definition as Name & (Section | Setting | 'aliases' | 'custom' | 'forms')]: Name extends 'forms'
    ? PlainForms<Definition[Name]>
    : Plain<Definition[Name]>;
} & {};

/** What a form's type keeps of its definition, which is nothing if the compiler cannot read it. */
export type Remembered<Definition> = Definition extends unknown
  ? HasKnownFields<Definition> extends true
    ? Essence<Definition>
    : unknown
  : never;

type PathOf<Pattern> = Pattern extends string | number ? At<`${Pattern}`, true> : never;
type Respelt<Pattern, Paths> = Pattern extends unknown ? (PathOf<Pattern> extends Paths ? Pattern : never) : never;

/** As `overlaid`. */
type ByPattern<Base, More> = Overlaid<Base, More, Respelt<keyof Base, PathOf<keyof More>>>;

type IfUnsure<Definition, Name> = Name extends keyof Definition ? Extract<Definition[Name], undefined> : never;

type Both<Base, More, Name> = Name extends Section
  ? ByPattern<Table<Base, Name>, Table<More, Name>> | IfUnsure<Base, Name> | IfUnsure<More, Name>
  : Name extends 'aliases' | 'forms'
    ? Overlaid<Table<Base, Name>, Table<More, Name>>
    : Name extends 'custom'
      ? {
          [Kind in 'validators' | 'filters']: Overlaid<Table<Table<Base, Name>, Kind>, Table<Table<More, Name>, Kind>>;
        }
      : Option<More, Name, Name extends keyof Base ? Base[Name] : undefined>;

/** As `extended`. */
export type Extended<Base, More> = unknown extends Base | More
  ? unknown
  : Base extends unknown
    ? More extends unknown
      ? { [Name in keyof Base | keyof More]: Both<Base, More, Name> }
      : never
    : never;

/** What an extension must also be: free of mistakes among the names that it shares with the form, and in its dialect. */
export type CheckedExtension<Base, More> = unknown extends Base
  ? Checked<More, ScopeOf<{ dialect: string }>>
  : Checked<More, ScopeOf<Extended<Base, More>>> &
      (More extends { readonly dialect: string } ? { readonly dialect: Option<Base, 'dialect', 'gump'> } : unknown) &
      (More extends { readonly delimiters: object } ? { readonly delimiters: never } : unknown);

/** A side of `Definition`, inside as many lists as `Like` is: deriving from a list derives from its rows. */
export type Rederived<Like, Definition, Which extends Side> = unknown extends Like
  ? unknown
  : Like extends readonly (infer Row)[]
    ? Rederived<Row, Definition, Which>[]
    : SideOf<Definition, Which>;

type HeadOf<Pattern> = PathOf<Pattern> extends Under<infer Key> ? Key : never;
type KeysOfRows<Data> = unknown extends Data
  ? string
  : Data extends readonly (infer Row)[]
    ? KeysOfRows<Row>
    : keyof Data;

/** The top-level fields of a form. Where its definition is not known, they are the keys of its data. */
export type FieldsOf<Data, Definition> = (unknown extends Definition
  ? KeysOfRows<Data>
  : HeadOf<AllPatterns<Definition>>) &
  string;

type Kept<Specs, Fields> = Specs extends object
  ? { [Pattern in keyof Specs as HeadOf<Pattern> extends Fields ? never : Pattern]: Specs[Pattern] }
  : Specs;

/** A form that keeps unknown keys has a rule to exclude each field that it has lost, which outlasts an extension's filters. */
type Excluded<Definition, Fields> =
  Is<Option<Definition, 'unknown', 'strip'>, 'strip' | 'reject'> extends true
    ? unknown
    : { [Field in Exclude<Fields & string, `${string}${'.' | '[' | '*' | '\\'}${string}`>]: string };

/** As `without`. */
type Without<Definition, Fields> = unknown extends Definition
  ? unknown
  : {
      [Name in keyof Definition]: Name extends 'rules'
        ? Overlaid<Kept<Definition[Name], Fields>, Excluded<Definition, Fields>>
        : Name extends Section
          ? Kept<Definition[Name], Fields>
          : Definition[Name];
    };

type KeysWithout<Type, Fields> = Type extends readonly (infer Row)[]
  ? KeysWithout<Row, Fields>[]
  : Type extends object
    ? { [Key in keyof Type as string extends Key ? Key : Exclude<Key, Fields>]: Type[Key] }
    : Type;

/** A side of a form that has lost some top-level fields. */
type SideWithout<Type, Definition, Fields, Which extends Side> = unknown extends Definition
  ? KeysWithout<Type, Fields>
  : Rederived<Type, Without<Definition, Fields>, Which>;

/** The fields that a list of arguments is sure to name. One that is a union, or is spread, may name any of its members. */
export type SurelyNamed<Names extends readonly unknown[]> = Names extends readonly [infer First, ...infer Rest]
  ? (IsUnion<First> extends true ? never : string extends First ? never : First) | SurelyNamed<Rest>
  : never;

type Loosened<Data, Fields> = Data extends readonly (infer Row)[]
  ? Loosened<Row, Fields>[]
  : Data extends object
    ? Joined<KeysWithout<Data, Fields> & Partial<Pick<Data, Fields & keyof Data>>>
    : Data;

type Joined<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

/** What `pick` and `omit` make of a form that loses the fields `Lost`, and may lose those that `Names` may name. */
export interface Smaller<
  Data,
  Input,
  Definition,
  Lost,
  Names extends readonly unknown[],
  Unsure = Exclude<Names[number], SurelyNamed<Names>>,
> {
  readonly data: [Unsure] extends [never]
    ? SideWithout<Data, Definition, Lost, 'value'>
    : Loosened<SideWithout<Data, Definition, Lost, 'value'>, Unsure>;
  readonly input: SideWithout<Input, Definition, Lost, 'sent'>;
  readonly definition: [Unsure] extends [never] ? Without<Definition, Lost> : unknown;
}
