import { camelCase } from '../core/names.ts';
import { literal } from '../core/params.ts';
import { filters } from '../filters/catalogue.ts';
import { rules } from '../validators/catalogue.ts';
import type { Built, RuleItem } from './definition.ts';

class Chain implements Built {
  readonly '~items': readonly unknown[];

  constructor(items: readonly unknown[]) {
    this['~items'] = Object.freeze(items);
  }

  /** Adds anything that an array of rules may hold, such as a function, a form or a custom rule's name. */
  use(...items: readonly RuleItem[]): Chain {
    return new Chain([...this['~items'], ...items]);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this['~items'].values();
  }
}

/** One method for each name in the catalogue. A name that is both a filter and a rule is the rule. */
function addMethods(): void {
  const named = Object.entries(rules).flatMap(([name, rule]) =>
    [name, ...(rule.aliases ?? [])].map((each) => [each, rule] as const),
  );
  for (const [name, { params: declared = {} }] of [...Object.entries(filters), ...named]) {
    // `in(['a', 'b'])` is `in('a', 'b')`, but `default([])` has a list for its one parameter.
    const spreads = Object.values(declared)[0] !== literal;
    Object.defineProperty(Chain.prototype, camelCase(name), {
      configurable: true,
      value(this: Chain, ...params: unknown[]): Chain {
        return this.use({ [name]: spreads ? params.flat() : params });
      },
    });
  }
}

/** An empty chain of rules. Each method returns a longer chain and leaves its own as it was. */
export function startChain(): Built {
  if (!('required' in Chain.prototype)) addMethods();
  return new Chain([]);
}
