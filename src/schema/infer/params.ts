import type { Choice, Fact, Handover, Member, Mistake, Note, Repeat, Supply, Unreadable } from './facts.ts';
import type { RuleDelimiter, Syntaxes } from './grammar.ts';
import type { Scope } from './scope.ts';
import type { IsLiteral, Split, Trim } from './tools.ts';

type List = readonly unknown[];
type Spelt<Param> = Param extends string | number | boolean | null ? `${Param}` : string;

/** As `LocalNames.form`. */
type FormNamed<Key, Name extends string, Here> = Here extends {
  readonly forms: infer Forms;
  readonly outer: infer Outer;
}
  ? Name extends `${keyof Forms & (string | number)}`
    ? Handover<Key, Name, Forms[keyof Forms & (Name | (Name extends `${infer Id extends number}` ? Id : never))], Here>
    : FormNamed<Key, Name, Outer>
  : 'lost' | Mistake<`There is no form named '${Name}'`>;

type Handing<Key, Name extends string, Here> = Name extends unknown
  ? IsLiteral<Name> extends true
    ? 'embeds' | 'named' | FormNamed<Key, Name, Here>
    : 'lost'
  : never;

type Choosing<Key extends string, Name extends string, Here> = Key extends `${string}${'\\' | '['}${string}`
  ? 'lost'
  : IsLiteral<Key> extends true
    ? Handing<Key, Name, Here>
    : 'lost';

/** What a rule says beyond its traits, for the few rules whose name or parameters bear on a type. */
export interface Told<Params extends List = List, Here = unknown, Text extends string = Spelt<Params[number]>> {
  in: Choice<Text>;
  contains: Choice<Trim<Text>>;
  contains_list: Choice<Trim<Text>>;
  enum_multi: Member<Text>;
  optional: 'falsy' extends Lowercase<Trim<Text>> ? 'may-be-anything' : never;
  nullable: 'nullable';
  iso_datetime: 'dated';
  confirmed: Repeat<Params extends readonly true[] ? '' : Text, true>;
  form: Handing<undefined, Text, Here>;
  form_by: Params extends readonly [infer Key, ...infer Names]
    ? Choosing<Spelt<Key>, Spelt<Names[number]>, Here>
    : Unreadable['facts'];
}

/** The step of such a rule, or of `default`, until its parameters are added. */
export interface Telling<Name = string, Facts = Fact> {
  readonly name: Name;
  readonly known: Facts;
}

type Supplied<Param> = Param extends (...given: never[]) => infer Value
  ? unknown extends Value
    ? unknown
    : Value
  : Param;

type Default<Value> = Supply<Value, undefined extends Value ? false : true>;

type ListOf<Params, Here extends Scope> = Params extends string
  ? Split<Params, Syntaxes<RuleDelimiter>[Here['words']['dialect'] & ('gump' | 'laravel')]['arrays']>
  : Params extends List
    ? Params
    : never;

/** A step with its parameters, which are a list or the text of one. */
export type Given<Step extends Telling, Params, Here extends Scope> = Step['name'] extends infer Name extends keyof Told
  ? Note<Step['known'] | Extract<Told<ListOf<Params, Here>, Here>[Name], Fact>>
  : Default<Supplied<ListOf<Params, Here>[number]>>;
