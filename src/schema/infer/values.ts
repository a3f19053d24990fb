import type { Kind } from '../../core/rule.ts';
import type { Upload } from '../../uploads/upload.ts';
import type { Choice, Embedded, Handover, Member, Returned, ScalarKind } from './facts.ts';
import type { Converted, IsFilled } from './field.ts';
import type { HandedTo } from './named.ts';
import type { Has, IsUnion } from './tools.ts';

type OutputIn<Known> =
  Known extends Embedded<unknown, infer Output> ? Output : Known extends Handover ? HandedTo<Known, 'value'> : never;
type InputIn<Known> =
  Known extends Embedded<infer Input, unknown> ? Input : Known extends Handover ? HandedTo<Known, 'sent'> : never;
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
  any: 'embeds' extends Known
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

/** Nothing casts what the finish stage returns, so only text that it turns into one kind is known, and dates. */
type Finished<Given, Ends extends Kind> = [Given, IsUnion<Ends>, Ends] extends
  | ['text', false, Kind]
  | [ScalarKind, false, 'date']
  ? Values<never>[Ends]
  : unknown;

/** The empty values, beside null, that may reach the finish stage, which leaves them as they are. */
type Unfinished<Known, Given> = 'embeds' extends Known
  ? Extract<'' | null | never[], Values<Known>['any']>
  : Given extends 'list' | 'container' | 'any'
    ? IsFilled<Known> extends true
      ? never
      : never[]
    : never;

/** What the last function of the finish stage leaves in a field, if no filter follows it. */
export type ReturnedIn<Known, Given> = [EndsIn<Known>] extends [never]
  ? Extract<Known, Returned<unknown>>['returned'] | Unfinished<Known, Given>
  : unknown;

/** The value in the data of a field that has no member patterns, when it is not null. `Flags` is `Known` without its choices. */
export type ValueOf<Known, Flags, Given extends Kind> = 'lost' extends Flags
  ? unknown
  : Has<Flags, Returned<unknown>> extends true
    ? ReturnedIn<Flags, Given>
    : IsSure<Flags, Given> extends false
      ? unknown
      : [EndsIn<Flags>] extends [never]
        ? Values<Known>[Given]
        : Finished<Given, EndsIn<Flags>>;

interface Sendable<Known> extends Omit<Values<Known>, 'any' | 'text' | Converted> {
  any: 'embeds' extends Known ? InputIn<Known> : unknown;
  integer: number | string;
  number: number | string;
  boolean: boolean | number | string;
  date: string | Date;
  text: ChoicesIn<Known> | ('dated' extends Known ? Date : never);
}

/** What a client should send for such a field. */
export type SentAs<Known, Given extends Kind> =
  Has<Known, 'lost' | 'reshaped'> extends true ? unknown : Sendable<Known>[Given];
