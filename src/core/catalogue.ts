import type { Filter } from './filter.ts';
import { nameKey } from './names.ts';
import type { Validator } from './rule.ts';

/** Shared by all catalogues, because a stored error has only its rule's name to go by. */
const synonyms = new Map<string, readonly string[]>();

/** The `nameKey` of every name of the built-in rule that has this one. None if there is no such rule. */
export function synonymsOf(name: string): readonly string[] {
  return synonyms.get(nameKey(name)) ?? [];
}

/** Built-in rules and filters, by name. */
export class Catalogue {
  readonly rules = new Map<string, Validator>();
  readonly filters = new Map<string, Filter>();
  /** A rule's own name by that name, an alias, or the `nameKey` of either. */
  readonly ruleNames = new Map<string, string>();

  add(rules: Readonly<Record<string, Validator>>, filters: Readonly<Record<string, Filter>>): this {
    for (const [name, rule] of Object.entries(rules)) {
      const spellings = [name, ...(rule.aliases ?? [])];
      const keys = spellings.map(nameKey);
      this.rules.set(name, rule);
      for (const spelling of [...spellings, ...keys]) this.ruleNames.set(spelling, name);
      for (const key of keys) synonyms.set(key, keys);
    }
    for (const [name, filter] of Object.entries(filters)) this.filters.set(name, filter);
    return this;
  }
}
