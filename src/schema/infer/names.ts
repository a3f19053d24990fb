import type { Kind, Presence } from '../../core/rule.ts';
import type { LaravelNames } from '../../dialects/laravel.ts';
import type { Filters } from '../../filters/catalogue.ts';
import type { Stage } from '../../plan/vocabulary.ts';
import type { Rules } from '../../validators/catalogue.ts';
import type { Change, Choice, MayWait, Member, Mistake, Note, Supply, Unreadable } from './facts.ts';
import type { Has, IsLiteral, NameKey, Trim } from './text.ts';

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
export interface Vocabulary<Dialect = 'gump' | 'laravel', OwnRules = string, OwnFilters = unknown> {
  readonly dialect: Dialect;
  readonly rules: OwnRules;
  /** Each filter's function by its name. */
  readonly filters: OwnFilters;
}

/** A rule's own name by that name or an alias. */
export type RuleNames = { [Name in keyof Rules as Name | NonNullable<Rules[Name]['aliases']>[number]]: Name };

type LaravelRuleNames = {
  [Name in keyof LaravelNames]: LaravelNames[Name] extends { rule: infer Rule } ? Rule : LaravelNames[Name];
};
type DialectNames<Words extends Vocabulary> = Words['dialect'] extends 'laravel' ? LaravelRuleNames : unknown;
type ByKey<Table> = { [Name in keyof Table & string as NameKey<Name>]: Table[Name] };
type KeysOf<Names> = Names extends string ? NameKey<Names> : never;

type Trait<Declared, Name, Values> = Extract<Declared[Name & keyof Declared], Values>;

type Spelt<Params> = Params extends string | number | boolean | null ? `${Params}` : string;

/** What the parameters say, for the few rules whose parameters are their values. */
interface Listed<Text extends string> {
  in: Choice<Text>;
  contains: Choice<Trim<Text>>;
  contains_list: Choice<Trim<Text>>;
  enum_multi: Member<Text>;
  optional: 'falsy' extends Lowercase<Trim<Text>> ? 'may-be-anything' : never;
}

type RuleStep<Name, Params> = Name extends keyof Rules
  ? Note<
      | 'judged'
      | Trait<Rules[Name], 'gives', Kind>
      | Trait<Rules[Name], 'presence', Presence>
      | (Name extends keyof Listed<string> ? Listed<Spelt<Params>>[Name] : never)
    >
  : Unreadable;

type Gives<Name extends keyof Filters> = Trait<Filters[Name], 'gives', Kind>;

type Effect<Name extends keyof Filters, Params> = [Gives<Name>] extends [never]
  ? 'whole' extends Filters[Name]['accepts']
    ? Name extends 'default'
      ? Supply<Params, true>
      : Supply<unknown, false>
    : 'raw' extends Filters[Name]['markup']
      ? Note<never>
      : Change<'text', false>
  : Change<Gives<Name>, Has<Filters[Name]['accepts'], 'whole'>>;

/** A filter as the finish stage runs it. */
export type Finishing<Step> =
  Step extends Change<infer Given, boolean>
    ? Note<`ends ${Given}`>
    : Step extends Supply<unknown, boolean>
      ? MayWait
      : Step;

type FilterStep<Name, Params, Where extends Stage> = Name extends keyof Filters
  ? true extends Filters[Name]['waits']
    ? Finishing<Effect<Name, Params>>
    : [Where, true, Effect<Name, Params>] extends ['rules', Filters[Name]['first'], Change<'text', false>]
      ? Note<never>
      : Effect<Name, Params>
  : Unreadable;

/** An `async` filter runs in the finish stage, so only one that is known not to be leaves the rules the last word. */
export type OwnFilterStep<Filter> = Filter extends (...given: never[]) => infer Returned
  ? unknown extends Returned
    ? MayWait
    : Has<Returned, PromiseLike<unknown>> extends true
      ? MayWait
      : Change<'any', true>
  : MayWait;

type Unknown<Message extends string> = Note<'lost' | Mistake<Message>>;

type RespeltFilter<
  Name extends string,
  Params,
  Words extends Vocabulary,
  Where extends Stage,
  Key = NameKey<Name>,
> = Key extends keyof ByKey<Words['filters']>
  ? OwnFilterStep<ByKey<Words['filters']>[Key]>
  : Key extends keyof ByKey<Filters>
    ? FilterStep<ByKey<{ [Each in keyof Filters]: Each }>[Key], Params, Where>
    : Unknown<`There is no ${Where extends 'rules' ? 'rule' : 'filter'} named '${Name}'`>;

type RespeltRule<Name extends string, Params, Words extends Vocabulary, Key = NameKey<Name>> =
  Key extends KeysOf<Words['rules']>
    ? Key extends keyof ByKey<RuleNames>
      ? Unreadable
      : Note<'judged'>
    : Key extends keyof ByKey<DialectNames<Words>>
      ? RuleStep<ByKey<DialectNames<Words>>[Key], Params>
      : Key extends keyof ByKey<RuleNames>
        ? RuleStep<ByKey<RuleNames>[Key], Params>
        : RespeltFilter<Name, Params, Words, 'rules'>;

type NamedFilter<
  Name extends string,
  Params,
  Words extends Vocabulary,
  Where extends Stage,
> = Name extends keyof Words['filters']
  ? OwnFilterStep<Words['filters'][Name]>
  : Name extends keyof Filters
    ? FilterStep<Name, Params, Where>
    : RespeltFilter<Name, Params, Words, Where>;

type NamedRule<Name extends string, Params, Words extends Vocabulary> = Name extends Words['rules']
  ? Note<'judged'>
  : Name extends keyof DialectNames<Words>
    ? RuleStep<DialectNames<Words>[Name], Params>
    : Name extends keyof RuleNames
      ? RuleStep<RuleNames[Name], Params>
      : Name extends keyof Filters
        ? NamedFilter<Name, Params, Words, 'rules'>
        : Name extends keyof Words['filters']
          ? NameKey<Name> extends keyof ByKey<RuleNames>
            ? Unreadable
            : NamedFilter<Name, Params, Words, 'rules'>
          : RespeltRule<Name, Params, Words>;

/** The step that a written name stands for, found in the order of `Vocabulary.find`. `Params` is a union. */
export type Named<Name extends string, Params, Words extends Vocabulary, Where extends Stage> = Name extends ''
  ? Note<never>
  : IsLiteral<Name> extends false
    ? Unreadable
    : Where extends 'rules'
      ? NamedRule<Name, Params, Words>
      : NamedFilter<Name, Params, Words, Where>;
