import type { Kind } from '../../core/rule.ts';
import type { Built } from '../../plan/definition.ts';
import type { Stage } from '../../plan/vocabulary.ts';
import type {
  Change,
  Choice,
  Embedded,
  Fact,
  Handover,
  IfLast,
  MayWait,
  Member,
  Mistake,
  Note,
  Repeat,
  Supply,
  Unreadable,
} from './facts.ts';
import type { RuleDelimiter, Scan, Scanned, Syntaxes } from './grammar.ts';
import type { Meaning, OwnFilterStep } from './names.ts';
import type { Given, Telling } from './params.ts';
import type { AliasScope, Scope } from './scope.ts';
import type { HasOnlyNumberHoles, IsAny, IsLiteral, IsUnion, Schema } from './tools.ts';

export type Steps = readonly unknown[];

type Misused<Name extends string, Why extends string> = [Note<'lost' | Mistake<`The alias '${Name}' ${Why}`>>];

/** An alias is read in the scope that has it. `Open` are those of that scope that have led to this one. */
type Expanded<Name extends string, Here, Where extends Stage, Open = never> = Here extends Scope
  ? Name extends keyof Here['aliases']
    ? Name extends Open
      ? Misused<Name, 'stands for itself'>
      : StepsOf<Here['aliases'][Name], AliasScope<Here, Open | Name>, Where>
    : Expanded<Name, Here['outer'], Where, Here['open']>
  : never;

/** The steps that a written name stands for. */
type Named<Name extends string, Params, Here extends Scope, Where extends Stage> = Name extends Here['aliasNames']
  ? Params extends readonly true[]
    ? Expanded<Name, Here, Where>
    : Misused<Name, 'takes no parameters'>
  : Meaning<Name, Here['words'], Where> extends infer Step
    ? [Step extends Telling ? Given<Step, Params, Here> : Step]
    : never;

type Scanning<
  Text extends string,
  Here extends Scope,
  Where extends Stage,
  Delimiter extends RuleDelimiter,
  Read extends Steps = [],
> = Text extends ''
  ? Read
  : Scan<Text, Syntaxes<Delimiter>[Here['words']['dialect'] & ('gump' | 'laravel')]> extends Scanned<
        infer Name,
        infer Params,
        infer Rest
      >
    ? Named<Name, Params, Here, Where> extends infer More extends Steps
      ? Scanning<Rest, Here, Where, Delimiter, [...Read, ...More]>
      : never
    : never;

type FromText<Text extends string, Here extends Scope, Where extends Stage, Delimiter extends RuleDelimiter> =
  IsLiteral<Text> extends true
    ? Scanning<Text, Here, Where, Delimiter>
    : HasOnlyNumberHoles<Text> extends true
      ? Scanning<Text, Here, Where, Delimiter>
      : [Unreadable];

type FromFunction<Run, Where extends Stage> = Where extends 'rules' ? Note<'judged'> : OwnFilterStep<Run>;

/** Only GUMP reads a keyed text as several parameters. */
type KeyedParams<Value, Here extends Scope> = Value extends readonly unknown[]
  ? Value
  : [Value, Here['words']['dialect']] extends [string, 'gump']
    ? Value
    : [Value];

type KeyedSteps<Item, Here extends Scope, Where extends Stage, Name = keyof Item> = Name extends keyof Item & string
  ? undefined extends Item[Name]
    ? [Unreadable]
    : Item[Name] extends (...given: never[]) => unknown
      ? Name extends 'default'
        ? Named<Name, [Item[Name]], Here, Where>
        : [FromFunction<Item[Name], Where>]
      : Named<Name, KeyedParams<Item[Name], Here>, Here, Where>
  : [Unreadable];

export type FactsIn<Read> = Read extends readonly (infer Step)[]
  ? Step extends Note<infer Facts>
    ? Facts
    : Unreadable['facts']
  : never;

/** A type does not keep the order of its keys. Between rules that makes no difference, but with a filter it does. */
type FromKeys<Item, Here extends Scope, Where extends Stage> =
  IsUnion<keyof Item> extends true
    ? [Note<FactsIn<KeyedSteps<Item, Here, Where>>>]
    : [keyof Item] extends [never]
      ? []
      : KeyedSteps<Item, Here, Where>;

type Demand = 'required' | 'present' | 'filled';

type IfItRuns<Known extends Fact> = Known extends Kind
  ? `maybe ${Known}`
  : Known extends Choice<string>
    ? Choice<string>
    : Known extends 'embeds'
      ? 'lost' | 'may-be-absent'
      : Known extends Repeat<infer Field extends string>
        ? Repeat<Field, false>
        : Known extends `ends ${Exclude<Kind, 'text'>}`
          ? 'ends any'
          : Exclude<Known, Demand | Member<string> | 'named' | Embedded<unknown, unknown> | Handover>;

/** What is left of a step that has `on` or `when`. A field is cast to text whether or not its text filter ran. */
type Conditional<Step> =
  Step extends Note<infer Facts>
    ? Note<IfItRuns<Facts>> & (Step extends IfLast<unknown> ? IfLast<MayWait> : unknown)
    : Step extends Supply<infer Value, boolean>
      ? Supply<Value, false>
      : Step extends Change<'text', false>
        ? Step
        : Unreadable;

type IfNotEmpty<Known extends Fact> = Known extends 'embeds' ? Known | 'may-be-empty' : Exclude<Known, Demand>;

/** What is left of a step that has `allowEmpty`. */
type Lenient<Step> =
  Step extends IfLast<unknown> ? Step : Step extends Note<infer Facts> ? Note<IfNotEmpty<Facts>> : Conditional<Step>;

type UnderOptions<Read extends Steps, Options> = [keyof Options & ('on' | 'when')] extends [never]
  ? true extends Options['allowEmpty' & keyof Options]
    ? { [At in keyof Read]: Lenient<Read[At]> }
    : Read
  : { [At in keyof Read]: Conditional<Read[At]> };

/** The usual first words of a list of rules. After one of them, an unknown name is a slip and no parameter. */
type Opening = Demand | 'optional' | 'nullable' | 'sometimes' | 'bail' | 'string' | 'trim';

/** A list that makes no sense as rules is a name and its parameters: `['date', 'Y-m-d']`. */
type RulesOrCall<Rule, Here extends Scope, Where extends Stage> = Rule extends readonly [
  infer Name extends string,
  infer First,
  ...infer Rest,
]
  ? First extends readonly unknown[]
    ? Named<Name, First, Here, Where>
    : First extends number | boolean
      ? Named<Name, [First, ...Rest], Here, Where>
      : [Extract<FactsIn<StepsOf<Rule, Here, Where>>, Mistake<string>>] extends [never]
        ? StepsOf<Rule, Here, Where>
        : Name extends Opening
          ? StepsOf<Rule, Here, Where>
          : Named<Name, [First, ...Rest], Here, Where>
  : StepsOf<Rule, Here, Where>;

type FromItem<Item, Here extends Scope, Where extends Stage> =
  IsAny<Item> extends true
    ? [Unreadable]
    : Item extends string
      ? FromText<Item, Here, Where, '\0'>
      : Item extends RegExp
        ? [Note<'judged'>]
        : Item extends Schema<infer Input, infer Output>
          ? [Note<'judged' | 'any' | 'embeds' | Embedded<Input, Output>>]
          : Item extends (...given: never[]) => unknown
            ? [FromFunction<Item, Where>]
            : Item extends Built<infer Items>
              ? FromItems<Items, Here, Where>
              : Item extends { readonly rule: infer Rule }
                ? RulesOrCall<Rule, Here, Where> extends infer Read extends Steps
                  ? UnderOptions<Read, Item>
                  : never
                : Item extends object
                  ? FromKeys<Item, Here, Where>
                  : [Unreadable];

type FromItems<Items, Here extends Scope, Where extends Stage, Read extends Steps = []> = Items extends readonly [
  infer Item,
  ...infer Rest,
]
  ? FromItem<Item, Here, Where> extends infer More extends Steps
    ? FromItems<Rest, Here, Where, [...Read, ...More]>
    : never
  : Items extends readonly []
    ? Read
    : [...Read, Unreadable];

/** Reads every way of writing rules, as `UseReader` does. A union of specs gives a union of lists of steps. */
export type StepsOf<Spec, Here extends Scope, Where extends Stage> = string extends Spec
  ? [Unreadable]
  : Spec extends string
    ? FromText<Spec, Here, Where, '|'>
    : Spec extends readonly unknown[]
      ? FromItems<Spec, Here, Where>
      : FromItem<Spec, Here, Where>;
