import type { Catalogue } from '../core/catalogue.ts';
import { blaming } from '../core/errors.ts';
import { camelCase } from '../core/names.ts';
import { literal } from '../core/params.ts';
import type { Built, RuleItem } from './definition.ts';
import { type Lexicon, refuseLeftOut } from './lexicon.ts';

interface Chain extends Built {
  /** Adds anything that an array of rules may hold, such as a function, a form or a custom rule's name. */
  use(...items: readonly RuleItem[]): Chain;
}

/** One method for each name in the catalogue. A name that is both a filter and a rule is the rule. */
function addMethods(prototype: object, { rules, filters }: Catalogue): void {
  const named = [...rules].flatMap(([name, rule]) =>
    [name, ...(rule.aliases ?? [])].map((each) => [each, rule] as const),
  );
  for (const [name, { params: declared = {} }] of [...filters, ...named]) {
    // `in(['a', 'b'])` is `in('a', 'b')`, but `default([])` has a list for its one parameter.
    const spreads = Object.values(declared)[0]?.read !== literal.read;
    Object.defineProperty(prototype, camelCase(name), {
      configurable: true,
      value(this: Chain, ...params: unknown[]): Chain {
        return this.use({ [name]: spreads ? params.flat() : params });
      },
    });
  }
}

/** Stands behind a chain's methods, to explain one that the build leaves out. */
function lastResort(lexicon: Lexicon): object {
  const get = (target: object, name: string | symbol): unknown => {
    blaming({ rule: String(name) }, () => refuseLeftOut(lexicon, 'step', String(name)));
    return Reflect.get(target, name);
  };
  return new Proxy({}, { get });
}

/** Gives `field`, which starts an empty chain. Each method returns a longer chain and leaves its own as it was. */
export function chainStarter(lexicon: Lexicon): () => Built {
  class RuleChain implements Chain {
    readonly '~items': readonly unknown[];

    constructor(items: readonly unknown[]) {
      this['~items'] = Object.freeze(items);
    }

    use(...items: readonly RuleItem[]): Chain {
      return new RuleChain([...this['~items'], ...items]);
    }

    [Symbol.iterator](): Iterator<unknown> {
      return this['~items'].values();
    }
  }
  Object.setPrototypeOf(RuleChain.prototype, lastResort(lexicon));

  const { catalogue } = lexicon;
  let namesSeen = 0;
  return () => {
    // A catalogue only ever grows, so its size tells whether it has names that lack a method.
    const names = catalogue.rules.size + catalogue.filters.size;
    if (namesSeen !== names) addMethods(RuleChain.prototype, catalogue);
    namesSeen = names;
    return new RuleChain([]);
  };
}
