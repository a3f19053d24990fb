import type { KINDS, Kind } from '../../core/rule.ts';
import type { Upload } from '../../uploads/upload.ts';
import type { Change, Choice, Embedded, Fallback, Member, Note, ScalarKind, Supply } from './facts.ts';
import type { Has, IsLiteral, IsUnion } from './tools.ts';

type Strongest<Known, Order = typeof KINDS> = Order extends readonly [infer First extends Kind, ...infer Weaker]
  ? Has<Known, First | `maybe ${First}`> extends true
    ? First
    : Strongest<Known, Weaker>
  : 'any';

/** The kind that a field is cast to, as `kindBy` finds it. */
export type KindOf<Known> = Strongest<Extract<Known, Kind | `maybe ${Kind}`>>;

/** Kinds that a cast cannot bring about, and so need a rule or a filter to make sure of them. */
type Converted = 'integer' | 'number' | 'boolean';
type AboutValue = Kind | `maybe ${Kind}` | Choice<string> | Member<string>;

/** A filter of the filter stage, as `kindAfter` reads it. One that may return anything leaves the kind to the rules. */
type Filtered<Known, Gives extends Kind, Whole> =
  | Exclude<
      Known,
      AboutValue | (Gives extends Converted ? never : Fallback<unknown>) | (Gives extends 'any' ? 'supplied' : never)
    >
  | (Whole extends true
      ? Exclude<Gives, 'any'> | 'reshaped'
      : KindOf<Known> extends ScalarKind
        ? Gives
        : Exclude<KindOf<Known>, 'any'>);

/** A filter between rules. No shape is checked after it, and it may empty a value that was required. */
type Refiltered<Known, Gives extends Kind> = [KindOf<Known>, Gives] extends [ScalarKind, ScalarKind | 'list']
  ?
      | Exclude<
          Known,
          AboutValue | (Gives extends Converted | 'list' ? never : 'required' | 'filled' | Fallback<unknown>)
        >
      | (Has<Known, 'required'> extends true ? 'present' : never)
      | (Gives extends ScalarKind ? Gives : Gives | 'reshaped')
      | 'refiltered'
  : Known | 'lost' | 'may-be-absent';

interface Castable {
  integer: number | `${number}`;
  number: number | `${number}`;
  boolean: boolean | 0 | 1 | '0' | '1' | 'true' | 'false';
}

type KindWith<Given extends Kind, Value> = Given extends Converted
  ? [Value] extends [Castable[Given]]
    ? Given
    : `maybe ${Given}`
  : Exclude<Given, 'any'>;

type Supplied<Known, Value, Always> =
  | Exclude<Known, Kind | Fallback<unknown> | 'supplied'>
  | (Extract<Known, Kind> extends infer Given extends Kind ? KindWith<Given, Value> : never)
  | 'suppliable'
  | (Always extends true ? 'supplied' | Fallback<Value> : never);

/** Between rules, a supplied value meets no shape, and is not certain to reach the data. */
type Resupplied<Known, Value> = [KindOf<Known>, Value] extends [ScalarKind, string | number | boolean]
  ?
      | Exclude<Supplied<Known, Value, false>, 'required' | 'filled'>
      | (Has<Known, Choice<string>> extends true ? Choice<`${Value & (string | number | boolean)}`> : never)
      | 'refiltered'
      | 'may-be-absent'
  : Known | 'lost' | 'may-be-absent';

type AfterStep<Known, Step> =
  Step extends Note<infer Facts>
    ? Known | Facts
    : Step extends Change<infer Gives, infer Whole>
      ? 'judged' extends Known
        ? Refiltered<Known, Gives>
        : Filtered<Known, Gives, Whole>
      : Step extends Supply<infer Value, infer Always>
        ? 'judged' extends Known
          ? Resupplied<Known, Value>
          : Supplied<Known, Value, Always>
        : never;

/** What is known after the steps. It is boxed, so that a union of lists of steps stays a union of outcomes. */
export type Outcome<Steps, Known = 'text'> = Steps extends readonly [infer Step, ...infer Rest]
  ? Step extends unknown
    ? Outcome<Rest, AfterStep<Known, Step>>
    : never
  : { readonly known: Known };

type Excuse = 'may-be-empty' | 'may-be-anything';

/** Whether its rules fail a field that is absent. */
export type IsDemanded<Known, By = 'required' | 'present'> =
  Has<Known, Excuse | 'may-be-absent'> extends true ? false : Has<Known, By>;

/** Whether the field can be left out of the data, whatever was sent. */
export type MayBeDropped<Known> = 'may-be-absent' extends Known
  ? true
  : undefined extends OutputIn<Known>
    ? true
    : false;

type IsBlank<Value, Given> = Value extends string
  ? IsLiteral<Value> extends true
    ? Has<Value, ''>
    : true
  : Value extends number | boolean
    ? false
    : [Value, Given] extends [readonly unknown[], 'list' | 'container']
      ? false
      : true;

/** To Laravel white space is blank, and `default` does not replace it. */
export type MayBeNull<Known, Given, Dialect> = [Has<Known, 'required' | 'filled'>, Has<Known, Excuse>] extends [
  true,
  false,
]
  ? false
  : [Dialect, Has<Known, Fallback<unknown>>] extends ['gump', true]
    ? Has<IsBlank<Extract<Known, Fallback<unknown>>['fallback'], Given>, true>
    : true;

type OutputIn<Known> = Known extends Embedded<unknown, infer Output> ? Output : never;
type InputIn<Known> = Known extends Embedded<infer Input, unknown> ? Input : never;
type ChoicesIn<Known> =
  Has<Known, Choice<string>> extends true
    ? Has<Known, 'maybe text' | 'may-be-anything'> extends true
      ? string
      : Exclude<Extract<Known, Choice<string>>['choice'], ''>
    : string;
type NumbersIn<Text> = Text extends `${infer Value extends number}` ? Value : number;

/** Members are not cast, so a choice that is also the spelling of a number, null or a date says nothing of them. */
type MembersIn<Known, Text = Extract<Known, Member<string>>['member']> = [Text] extends [never]
  ? unknown
  : Has<Text, '' | `${number}` | `${number}-${string}Z`> extends true
    ? unknown
    : string extends Text
      ? unknown
      : 'may-be-anything' extends Known
        ? unknown
        : Text;

interface Values<Known> {
  any: Has<Known, Embedded<unknown, unknown>> extends true
    ? Exclude<OutputIn<Known>, undefined> | ('may-be-empty' extends Known ? never[] | Record<string, never> : never)
    : unknown;
  list: MembersIn<Known>[];
  object: Record<string, unknown>;
  container: unknown[] | Record<string, unknown>;
  file: File | Upload;
  'file-or-text': File | Upload | string;
  date: Date;
  integer: NumbersIn<ChoicesIn<Known>>;
  number: NumbersIn<ChoicesIn<Known>>;
  boolean: boolean;
  numeric: string | number;
  text: ChoicesIn<Known>;
}

/** Whether the value is of its kind even when a rule that says so is skipped: by the check of its shape, or its cast. */
type HoldsAnyway<Known, Given> = 'refiltered' extends Known
  ? false
  : Has<Given, 'list' | 'object' | 'container' | 'numeric' | 'text'>;

type IsSure<Known, Given> = [Has<Known, Given>, Has<Known, 'may-be-anything'>] extends [true, false]
  ? Has<Known, 'refiltered'> | Has<Given, 'any'> extends true
    ? false
    : true
  : HoldsAnyway<Known, Given>;

type EndsIn<Known> = Known extends `ends ${infer Given extends Kind}` ? Given : never;

/** Nothing casts what the finish stage returns, so only text that it turns into one kind is known. */
type Finished<Given, Ends extends Kind> = [Given, IsUnion<Ends>] extends ['text', false]
  ? Values<never>[Ends]
  : unknown;

/** The value in the data of a field that has no member patterns, when it is not null. */
export type ValueOf<Known, Given extends Kind = KindOf<Known>> = 'lost' extends Known
  ? unknown
  : IsSure<Known, Given> extends false
    ? unknown
    : [EndsIn<Known>] extends [never]
      ? Values<Known>[Given]
      : Finished<Given, EndsIn<Known>>;

interface Sendable<Known> extends Omit<Values<Known>, 'any' | Converted> {
  any: Has<Known, Embedded<unknown, unknown>> extends true ? InputIn<Known> : unknown;
  integer: number | string;
  number: number | string;
  boolean: boolean | number | string;
}

/** What a client should send for such a field. */
export type SentAs<Known> = Has<Known, 'lost' | 'reshaped'> extends true ? unknown : Sendable<Known>[KindOf<Known>];
