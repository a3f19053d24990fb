import type { Note, Repeat, Unreadable } from './facts.ts';
import type { Finishing } from './names.ts';
import type { At, Under } from './patterns.ts';
import type { IsReadable, IsUsual, Outermost, Scope, ScopeOf, Table } from './scope.ts';
import type { FactsIn, Steps, StepsOf } from './steps.ts';
import type { Is, IsLiteral } from './tools.ts';
import type { Entry, Root, Section, Settings } from './tree.ts';

type AsFinish<Read> = { [At in keyof Read]: Finishing<Read[At]> };

/** The steps of one entry in a section. */
export type Read<Spec, Here extends Scope, In> = In extends 'rules'
  ? StepsOf<Spec extends { readonly rules: infer Rules } ? Rules : Spec, Here, 'rules'>
  : In extends 'finish'
    ? AsFinish<StepsOf<Spec, Here, 'filters'>>
    : StepsOf<Spec, Here, 'filters'>;

type Patterns<Specs> = Exclude<keyof Specs, symbol | '**'>;

export type AllPatterns<Definition, In = Section> = In extends unknown ? Patterns<Table<Definition, In>> : never;

/** Seven levels. A few more, and the compiler would give up with an error. */
type TooDeep = { inner: { inner: { inner: { inner: { inner: { inner: { inner: unknown } } } } } } };

/** All that is known of a pattern that is too deep, or is under loose shapes, is its first key. */
type AsFarAsKnown<Placed, In, IsSure> = Placed extends (IsSure extends true ? TooDeep : unknown)
  ? Under<Placed extends Under<infer First> ? First : never, Entry<In, [Unreadable]>>
  : Placed;

type EntriesIn<Specs, Here extends Scope, In, IsSure, Key = Patterns<Specs>> = Key extends string | number
  ? AsFarAsKnown<At<`${Key}`, Entry<In, Read<Specs[Key & keyof Specs], Here, In>>>, In, IsSure>
  : never;

type IsSureOf<Specs, Here extends Scope> = undefined extends Specs ? false : IsUsual<Here, 'shapes', 'strict'>;

type EntriesOf<Definition, Here extends Scope, In = Section> = In extends keyof Definition
  ? EntriesIn<NonNullable<Definition[In]>, Here, In, IsSureOf<Definition[In], Here>>
  : never;

/** As `confirmationOf`. A row's confirmation has no name that a type could hold. */
type ConfirmationOf<Pattern extends string> = Pattern extends `${string}${'*' | '*]' | '[]'}`
  ? never
  : Pattern extends `${infer Opened}]`
    ? `${Opened}_confirmation]`
    : `${Pattern}_confirmation`;

type RepeatAt<Pattern extends string, Repeated extends Steps, Specs> = Pattern extends keyof Specs
  ? never
  : IsLiteral<Pattern> extends true
    ? At<Pattern, Entry<'rules', Repeated>>
    : never;

/** A confirmation that has no rules of its own is sent as its field is. */
type RepeatsOf<Pattern extends string, Own, Specs, Fact = FactsIn<Own>> = Own extends Steps
  ? Fact extends Repeat<infer Field extends string, infer Always>
    ? RepeatAt<
        Field extends '' ? ConfirmationOf<Pattern> : Field,
        Always extends true ? Own : [...Own, Note<'may-be-absent'>],
        Specs
      >
    : never
  : never;

type RepeatsIn<Specs, Here extends Scope, Key = keyof Specs> =
  Extract<FactsIn<Read<Specs[keyof Specs], Here, 'rules'>>, Repeat> extends never
    ? never
    : Key extends keyof Specs & (string | number)
      ? // Without the `infer`, TypeScript 5 runs out of stack when it checks these declarations.
        Read<Specs[Key], Here, 'rules'> extends infer Own
        ? RepeatsOf<`${Key}`, Own, Specs>
        : never
      : never;

/** The entries that only the input has. */
type Repeats<Definition, Here extends Scope> = 'rules' extends keyof Definition
  ? AsFarAsKnown<RepeatsIn<Table<Definition, 'rules'>, Here>, 'rules', IsSureOf<Definition['rules'], Here>>
  : never;

type SettingsOf<Here extends Scope> = Here extends unknown
  ? Settings<Here['words']['dialect'], IsUsual<Here, 'cast', true>, Is<Here['options']['unknown'], 'strip' | 'reject'>>
  : never;

/** Whether a definition's fields can be told from its type. */
export type HasKnownFields<Definition, Here extends Scope = ScopeOf<Definition>> = unknown extends Definition
  ? false
  : IsReadable<Definition, Here> extends true
    ? IsLiteral<AllPatterns<Definition>>
    : false;

/** The data, or the input. */
export type Side = 'value' | 'sent';

type SideIn<Definition, Which extends Side, Here extends Scope> =
  HasKnownFields<Definition, Here> extends false
    ? Record<string, unknown>
    : Which extends 'value'
      ? Root<EntriesOf<Definition, Here>, SettingsOf<Here>>['value']
      : 'prefix' extends keyof Definition
        ? Record<string, unknown>
        : Root<EntriesOf<Definition, Here> | Repeats<Definition, Here>, SettingsOf<Here>>['sent'];

/** Behind `infer`, so that a call whose result has an expected type does not search all of this for its definition. */
export type SideOf<Definition, Which extends Side, Outer extends Scope = Outermost> = Definition extends unknown
  ? SideIn<Definition, Which, ScopeOf<Definition, Outer>> extends infer Found
    ? Found
    : never
  : never;

/** The data that a valid run of a definition gives. */
export type DataOf<Definition> = SideOf<Definition, 'value'>;

/** What a typed client should send. A run takes more than this: any input at all gets a result. */
export type InputOf<Definition> = SideOf<Definition, 'sent'>;
