import type { Filters } from '../../filters/catalogue.ts';
import type { Built, DefaultFunction, FilterItem, RuleItem } from '../../plan/definition.ts';
import type { RuleNames } from './names.ts';
import type { CamelCase } from './tools.ts';

type Param = string | number | boolean | null | object;
type Flattened<Params extends readonly unknown[]> = readonly (Params[number] extends infer Each
  ? Each extends readonly (infer Member)[]
    ? Member
    : Each
  : never)[];

/** A rule's parameters as its item holds them. Only those of `form_by` have an order that bears on a type. */
type Held<Name, Params extends readonly unknown[]> = Name extends 'default'
  ? Params
  : Name extends 'form_by'
    ? Params extends readonly [infer Key extends string, ...infer Names]
      ? readonly [Key, Flattened<Names>[number]]
      : Flattened<Params>
    : Flattened<Params>;

/** The methods take the chain's items from `this`, so that the compiler builds them once and not for each link. */
type Methods = {
  readonly [Name in keyof RuleNames | keyof Filters as CamelCase<Name>]: <
    Items extends readonly unknown[],
    const Params extends readonly (Name extends 'default' ? Param | DefaultFunction : Param)[],
  >(
    this: Built<Items>,
    ...params: Params
  ) => RuleChain<[...Items, { [Key in Name]: Held<Name, Params> }]>;
};

/** What `field()` builds. It has a method for each rule, alias and filter, in camel case. */
export interface RuleChain<Items extends readonly unknown[] = readonly unknown[]>
  extends Built<Items>,
    Methods,
    Iterable<RuleItem> {
  /** Adds anything that an array of rules may hold, such as a function, a form or a custom rule's name. */
  use<const More extends readonly RuleItem[]>(...items: More): RuleChain<[...Items, ...More]>;
  use<const More extends readonly FilterItem[]>(...items: More): RuleChain<[...Items, ...More]>;
}
