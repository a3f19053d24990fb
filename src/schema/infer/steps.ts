import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Kind } from '../../core/rule.ts';
import type { Built } from '../../plan/definition.ts';
import type { Stage } from '../../plan/vocabulary.ts';
import type { Change, Choice, Embedded, Fact, Member, Note, Supply, Unreadable } from './facts.ts';
import type { RuleDelimiter, Scan, Scanned, Syntaxes } from './grammar.ts';
import type { Named, OwnFilterStep, Vocabulary } from './names.ts';
import type { HasOnlyNumberHoles, IsAny, IsLiteral, IsUnion, Split } from './tools.ts';

export type Steps = readonly unknown[];

type Scanning<
  Text extends string,
  Words extends Vocabulary,
  Where extends Stage,
  Delimiter extends RuleDelimiter,
  Read extends Steps = [],
> = Text extends ''
  ? Read
  : Scan<Text, Syntaxes<Delimiter>[Words['dialect']]> extends Scanned<infer Name, infer Params, infer Rest>
    ? Scanning<Rest, Words, Where, Delimiter, [...Read, Named<Name, Params, Words, Where>]>
    : never;

type FromText<Text extends string, Words extends Vocabulary, Where extends Stage, Delimiter extends RuleDelimiter> =
  IsLiteral<Text> extends true
    ? Scanning<Text, Words, Where, Delimiter>
    : HasOnlyNumberHoles<Text> extends true
      ? Scanning<Text, Words, Where, Delimiter>
      : [Unreadable];

type FromFunction<Run, Where extends Stage> = Where extends 'rules' ? Note<'judged'> : OwnFilterStep<Run>;

type KeyedParams<Value, Words extends Vocabulary> = Value extends readonly (infer Param)[]
  ? Param
  : [Value, Words['dialect']] extends [string, 'gump']
    ? Split<Value & string, ';'>
    : Value;

type KeyedStep<Item, Words extends Vocabulary, Where extends Stage, Name = keyof Item> = Name extends keyof Item &
  string
  ? undefined extends Item[Name]
    ? Unreadable
    : Item[Name] extends (...given: never[]) => unknown
      ? FromFunction<Item[Name], Where>
      : Named<Name, KeyedParams<Item[Name], Words>, Words, Where>
  : Unreadable;

type FactsIn<Step> = Step extends Note<infer Facts> ? Facts : Unreadable['facts'];

/** A type does not keep the order of its keys. Between rules that makes no difference, but with a filter it does. */
type FromKeys<Item, Words extends Vocabulary, Where extends Stage> =
  IsUnion<keyof Item> extends true
    ? Note<FactsIn<KeyedStep<Item, Words, Where>>>
    : [keyof Item] extends [never]
      ? Note<never>
      : KeyedStep<Item, Words, Where>;

type Demand = 'required' | 'present' | 'filled';

type IfItRuns<Known extends Fact> = Known extends Kind
  ? `maybe ${Known}`
  : Known extends Choice<string>
    ? Choice<string>
    : Known extends Embedded<unknown, unknown>
      ? 'lost' | 'may-be-absent'
      : Known extends `ends ${Exclude<Kind, 'text'>}`
        ? 'ends any'
        : Exclude<Known, Demand | Member<string>>;

/** What is left of a step that has `on` or `when`. A field is cast to text whether or not its text filter ran. */
type Conditional<Step> =
  Step extends Note<infer Facts>
    ? Note<IfItRuns<Facts>>
    : Step extends Supply<infer Value, boolean>
      ? Supply<Value, false>
      : Step extends Change<'text', false>
        ? Step
        : Unreadable;

type IfNotEmpty<Known extends Fact> =
  Known extends Embedded<unknown, unknown> ? Known | 'may-be-empty' : Exclude<Known, Demand>;

/** What is left of a step that has `allowEmpty`. */
type Lenient<Step> = Step extends Note<infer Facts> ? Note<IfNotEmpty<Facts>> : Conditional<Step>;

type UnderOptions<Read extends Steps, Options> = [keyof Options & ('on' | 'when')] extends [never]
  ? true extends Options['allowEmpty' & keyof Options]
    ? { [At in keyof Read]: Lenient<Read[At]> }
    : Read
  : { [At in keyof Read]: Conditional<Read[At]> };

type FromSchema<Schema extends StandardSchemaV1> = Note<
  'judged' | 'any' | Embedded<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>>
>;

type FromItem<Item, Words extends Vocabulary, Where extends Stage> =
  IsAny<Item> extends true
    ? [Unreadable]
    : Item extends string
      ? FromText<Item, Words, Where, '\0'>
      : Item extends RegExp
        ? [Note<'judged'>]
        : Item extends StandardSchemaV1
          ? [FromSchema<Item>]
          : Item extends (...given: never[]) => unknown
            ? [FromFunction<Item, Where>]
            : Item extends Built<infer Items>
              ? FromItems<Items, Words, Where>
              : Item extends { readonly rule: infer Rule }
                ? StepsOf<Rule, Words, Where> extends infer Read extends Steps
                  ? UnderOptions<Read, Item>
                  : never
                : Item extends object
                  ? [FromKeys<Item, Words, Where>]
                  : [Unreadable];

type FromItems<Items, Words extends Vocabulary, Where extends Stage, Read extends Steps = []> = Items extends readonly [
  infer Item,
  ...infer Rest,
]
  ? FromItem<Item, Words, Where> extends infer More extends Steps
    ? FromItems<Rest, Words, Where, [...Read, ...More]>
    : never
  : Items extends readonly []
    ? Read
    : [...Read, Unreadable];

/** Reads every way of writing rules, as `UseReader` does. A union of specs gives a union of lists of steps. */
export type StepsOf<Spec, Words extends Vocabulary, Where extends Stage> = string extends Spec
  ? [Unreadable]
  : Spec extends string
    ? FromText<Spec, Words, Where, '|'>
    : Spec extends readonly unknown[]
      ? FromItems<Spec, Words, Where>
      : FromItem<Spec, Words, Where>;
