import type { Catalogue } from '../core/catalogue.ts';
import { camelCase } from '../core/names.ts';
import { literal } from '../core/params.ts';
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
function addMethods({ rules, filters }: Catalogue): void {
  const named = [...rules].flatMap(([name, rule]) =>
    [name, ...(rule.aliases ?? [])].map((each) => [each, rule] as const),
  );
  for (const [name, { params: declared = {} }] of [...filters, ...named]) {
    // `in(['a', 'b'])` is `in('a', 'b')`, but `default([])` has a list for its one parameter.
    const spreads = Object.values(declared)[0]?.read !== literal.read;
    Object.defineProperty(Chain.prototype, camelCase(name), {
      configurable: true,
      value(this: Chain, ...params: unknown[]): Chain {
        return this.use({ [name]: spreads ? params.flat() : params });
      },
    });
  }
}

/** A catalogue only ever grows, so its size tells whether it has names that lack a method. */
const sizesSeen = new WeakMap<Catalogue, number>();

/** An empty chain of rules. Each method returns a longer chain and leaves its own as it was. */
export function startChain(catalogue: Catalogue): Built {
  const size = catalogue.rules.size + catalogue.filters.size;
  if (sizesSeen.get(catalogue) !== size) addMethods(catalogue);
  sizesSeen.set(catalogue, size);
  return new Chain([]);
}
