import type { Kind, Presence } from '../../core/rule.ts';
import type { LaravelNames } from '../../dialects/laravel.ts';
import type { Filters } from '../../filters/catalogue.ts';
import type { Stage } from '../../plan/vocabulary.ts';
import type { Rules } from '../../validators/catalogue.ts';
import type { Change, IfLast, MayWait, Mistake, Note, Returned, Supply, Unreadable } from './facts.ts';
import type { Telling, Told } from './params.ts';
import type { Has, IsLiteral, NameKey, Settled } from './tools.ts';

/**
 * The rules that `Gump.addValidator` adds, for the compiler to know. Only the keys count.
 *
 *     declare module 'gump-ts' { interface CustomValidators { even_length: true } }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their names into it.
export interface CustomValidators {}

/** The filters that `Gump.addFilter` adds, declared as in `CustomValidators`. */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their names into it.
export interface CustomFilters {}

/** What a form's names are looked up in. */
export interface Vocabulary<Dialect = string, OwnRules = string, OwnFilters = unknown> {
  readonly dialect: Dialect;
  readonly rules: OwnRules;
  /** Each filter's function by its name. */
  readonly filters: OwnFilters;
}

/** A rule's own name by that name or an alias. */
export type RuleNames = Settled<{ [Name in keyof Rules as Name | NonNullable<Rules[Name]['aliases']>[number]]: Name }>;

type FilterNames = { [Name in keyof Filters]: Name };

type LaravelRuleNames = {
  [Name in keyof LaravelNames]: LaravelNames[Name] extends { rule: infer Rule } ? Rule : LaravelNames[Name];
};
type DialectNames<Words extends Vocabulary> = Words['dialect'] extends 'laravel' ? LaravelRuleNames : unknown;
type ByKey<Table> = Settled<{ [Name in keyof Table & string as NameKey<Name>]: Table[Name] }>;
type KeysOf<Names> = Names extends string ? NameKey<Names> : never;

type Trait<Table, Name, Which, Values> = Name extends keyof Table
  ? Which extends keyof Table[Name]
    ? Extract<Table[Name][Which], Values>
    : never
  : never;

type FilterTrait<Name, Which, Values> = Trait<Filters, Name, Which, Values>;

type RuleFacts<Name> = 'judged' | Trait<Rules, Name, 'gives', Kind> | Trait<Rules, Name, 'presence', Presence>;
type RuleStep<Name> = Name extends keyof Told ? Telling<Name, RuleFacts<Name>> : Note<RuleFacts<Name>>;

type Effect<
  Name,
  Gives extends Kind = FilterTrait<Name, 'gives', Kind>,
  Whole extends boolean = Has<FilterTrait<Name, 'accepts', string>, 'whole'>,
> = [Gives] extends [never]
  ? Whole extends true
    ? Name extends 'default'
      ? Telling<Name, never>
      : Supply<unknown, false>
    : 'raw' extends FilterTrait<Name, 'markup', string>
      ? Note<never>
      : 'verbatim' extends FilterTrait<Name, 'markup', string>
        ? Note<never> & IfLast<Note<'ends text'>>
        : Change<'text', false>
  : Change<Gives, Whole>;

/** A filter as the finish stage runs it. */
export type Finishing<Step> =
  Step extends IfLast<infer Last>
    ? Last
    : Step extends Change<infer Given, boolean>
      ? Note<`ends ${Given}`>
      : Step extends Supply<unknown, boolean>
        ? MayWait
        : Step;

/** A text filter that moves ahead of all others changes nothing that is known. */
type FilterStep<Name, Where extends Stage> =
  true extends FilterTrait<Name, 'waits', true>
    ? Finishing<Effect<Name>>
    : [Where, true, Effect<Name>] extends ['rules', FilterTrait<Name, 'first', true>, Change<'text', false>]
      ? Note<never>
      : Effect<Name>;

/** An `async` filter runs in the finish stage, so only one that is known not to be leaves the rules the last word. */
export type OwnFilterStep<Filter> = Filter extends (...given: never[]) => infer Result
  ? unknown extends Result
    ? MayWait
    : (Has<Result, PromiseLike<unknown>> extends true ? MayWait : Change<'any', true>) &
        IfLast<Returned<Awaited<Result>>>
  : MayWait;

/** A table's entry, or `Otherwise`. */
type Find<Table, Name, Otherwise = false> = Name extends keyof Table ? Table[Name] : Otherwise;

type RespeltFilter<
  Name extends string,
  Words extends Vocabulary,
  Where extends Stage,
  Key = NameKey<Name>,
> = Key extends keyof ByKey<Words['filters']>
  ? OwnFilterStep<ByKey<Words['filters']>[Key]>
  : Find<ByKey<FilterNames>, Key> extends infer Found extends string
    ? FilterStep<Found, Where>
    : Note<'lost' | Mistake<`There is no ${Where extends 'rules' ? 'rule' : 'filter'} named '${Name}'`>>;

/** Between a user's name and a built-in one that is spelt much the same, it does not try to tell which is meant. */
type RespeltRule<Name extends string, Words extends Vocabulary, Key = NameKey<Name>> =
  Find<ByKey<DialectNames<Words>>, Key, Find<ByKey<RuleNames>, Key>> extends infer Found extends string
    ? Key extends KeysOf<Words['rules'] | keyof Words['filters']>
      ? Unreadable
      : RuleStep<Found>
    : Name extends keyof Words['filters']
      ? NamedFilter<Name, Words, 'rules'>
      : Key extends KeysOf<Words['rules']>
        ? Note<'judged'>
        : RespeltFilter<Name, Words, 'rules'>;

type NamedFilter<
  Name extends string,
  Words extends Vocabulary,
  Where extends Stage,
> = Name extends keyof Words['filters']
  ? OwnFilterStep<Words['filters'][Name]>
  : Find<FilterNames, Name> extends string
    ? FilterStep<Name, Where>
    : RespeltFilter<Name, Words, Where>;

type NamedRule<Name extends string, Words extends Vocabulary> = Name extends Words['rules']
  ? Note<'judged'>
  : Find<DialectNames<Words>, Name, Find<RuleNames, Name>> extends infer Found extends string
    ? RuleStep<Found>
    : Find<FilterNames, Name> extends string
      ? NamedFilter<Name, Words, 'rules'>
      : RespeltRule<Name, Words>;

/** Found in the order of `Vocabulary.find`. It takes no parameters, so that the compiler looks each name up once. */
export type Meaning<Name extends string, Words extends Vocabulary, Where extends Stage> = Name extends ''
  ? Note<never>
  : IsLiteral<Name> extends false
    ? Unreadable
    : Where extends 'rules'
      ? NamedRule<Name, Words>
      : NamedFilter<Name, Words, Where>;
