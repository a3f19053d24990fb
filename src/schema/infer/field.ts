import type { KINDS, Kind } from '../../core/rule.ts';
import type { Change, Choice, Embedded, Fallback, Member, Note, Returned, ScalarKind, Supply } from './facts.ts';
import type { Has } from './tools.ts';

type Strongest<Known, Order = typeof KINDS> = Order extends readonly [infer First extends Kind, ...infer Weaker]
  ? First extends Known
    ? First
    : `maybe ${First}` extends Known
      ? First
      : Strongest<Known, Weaker>
  : 'any';

/** The kind that a field is cast to, as `kindBy` finds it. */
export type KindOf<Known> = Strongest<Extract<Known, Kind | `maybe ${Kind}`>>;

/** Kinds that a cast cannot bring about, and so need a rule or a filter to make sure of them. */
export type Converted = 'integer' | 'number' | 'boolean' | 'date';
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
  date: Date;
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
        : Exclude<Known, `ends ${string}` | Returned<unknown>> | Step;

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
  : undefined extends Extract<Known, Embedded<unknown, unknown>>['output']
    ? true
    : false;

type IsBlank<Value, Given> = Value extends string
  ? Has<'', Value>
  : Value extends number | boolean | Date
    ? false
    : [Value, Given] extends [readonly unknown[], 'list' | 'container']
      ? false
      : true;

/** Whether its rules fail a value that is empty. */
export type IsFilled<Known> = Has<Known, Excuse> extends true ? false : Has<Known, 'required' | 'filled'>;

/** To Laravel white space is blank, and `default` does not replace it. */
export type MayBeNull<Known, Given, Dialect> =
  IsFilled<Known> extends true
    ? false
    : [Dialect, Has<Known, Fallback<unknown>>] extends ['gump', true]
      ? Has<IsBlank<Extract<Known, Fallback<unknown>>['fallback'], Given>, true>
      : true;
