import type { Catalogue } from '../core/catalogue.ts';
import { ParamError } from '../core/errors.ts';
import { editDistance, entryOf, nameKey, suggestion } from '../core/names.ts';
import type { Dialect, Entry, Meaning, Written } from '../dialects/dialect.ts';
import { type Lexicon, refuseLeftOut } from './lexicon.ts';
import type { AnyFilter, AnyValidator, Registry } from './registry.ts';

/** What a written name stands for. `canonical` is its name in the catalogue, or in the registry that has it. */
export type Found = { readonly canonical: string; readonly meaning?: Meaning } & (
  | { readonly validator: AnyValidator; readonly filter?: undefined }
  | { readonly validator?: undefined; readonly filter: AnyFilter }
);

/** Where a name is written: among the rules, where filters may stand too, or among the filters. */
export type Stage = 'rules' | 'filters';

/** A dialect claims every spelling of its names: to Laravel, `alphadash` is its own `alpha_dash`. */
function claimedSpelling({ names }: Dialect, name: string): string | undefined {
  const key = nameKey(name);
  return Object.keys(names).find((each) => nameKey(each) === key);
}

/** The names that one form knows: its own, then the shared ones, the dialect's, and the catalogue's. */
export class Vocabulary {
  private readonly catalogue: Catalogue;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly dialect: Dialect,
    private readonly registries: readonly Registry[],
    private readonly aliasNames: () => readonly string[],
  ) {
    this.catalogue = lexicon.catalogue;
  }

  /** Whether the dialect or the user has a rule of this name. */
  claims(name: string): boolean {
    return entryOf(this.dialect.names, name) !== undefined || this.registries.some((each) => each.validators.has(name));
  }

  /** Whether a text begins with a known name, or with a slip of one. */
  resembles(text: string): boolean {
    const word = nameKey(/^\s*\w*/.exec(text)?.[0] ?? '');
    if (this.lexicon.howToAdd('step', word) !== undefined) return true;
    const slips = word.length < 4 ? 0 : 2;
    return [...this.aliasNames(), ...this.names('rules')].some((name) => editDistance(word, nameKey(name)) <= slips);
  }

  takesFunction(name: string): boolean {
    return Object.values(this.catalogue.filters.get(name)?.params ?? {})[0]?.takesFunction === true;
  }

  /** Throws a ParamError, with the nearest known name, for one that is not known. */
  find(written: Written, stage: Stage, field: string): Found {
    const name = this.dialect.rename?.(written.name) ?? written.name;
    const exactly = (spelling: string): Found | undefined =>
      (stage === 'rules' ? this.#rule(spelling, written, field) : undefined) ?? this.#filter(spelling);
    const respelt = (): string => this.names(stage).find((each) => nameKey(each) === nameKey(name)) ?? '';
    // `lower_case` is a filter and `lowercase` a rule, so other spellings are tried only when no exact one is known.
    const isFilterName = this.catalogue.filters.has(name);
    const spelling = stage === 'rules' && !isFilterName && !this.claims(name) && claimedSpelling(this.dialect, name);
    // A name that the build leaves out must not be taken for another that is spelt nearly alike.
    const found = exactly(spelling || name) ?? refuseLeftOut(this.lexicon, 'step', name) ?? exactly(respelt());
    if (found !== undefined) return found;

    if (stage === 'filters' && this.catalogue.ruleNames.has(name))
      throw new ParamError('this is a rule, not a filter. Move it to "rules".');
    if (name.includes('|')) throw new ParamError('an item of an array is one rule. Give each its own item.');
    const [, head] = /^(\w+)[:,([]/.exec(name) ?? [];
    const nearest = suggestion(head ?? name, [...this.aliasNames(), ...this.names(stage)]);
    const syntaxHint = head === undefined ? '' : ' If it has parameters, check the option "dialect".';
    throw new ParamError(`there is no such ${stage === 'rules' ? 'rule' : 'filter'}.${nearest}${syntaxHint}`);
  }

  #rule(name: string, written: Written, field: string): Found | undefined {
    const validator = this.registries.find((each) => each.validators.has(name))?.validators.get(name);
    if (validator !== undefined) return { canonical: name, validator };
    const entry = entryOf(this.dialect.names, name);
    return entry === undefined ? this.#builtInRule(name) : this.#meantBy(entry, written, field);
  }

  #meantBy(entry: Entry, written: Written, field: string): Found {
    const chosen = typeof entry === 'function' ? entry(written.params, field) : entry;
    const meaning = typeof chosen === 'string' ? { rule: chosen } : chosen;
    const found =
      this.#builtInRule(meaning.rule) ??
      this.#filter(meaning.rule) ??
      refuseLeftOut(this.lexicon, 'step', meaning.rule);
    if (found === undefined) throw new ParamError(`there is no filter "${meaning.rule}".`);
    return { ...found, meaning };
  }

  #builtInRule(name: string): Found | undefined {
    const canonical = this.catalogue.ruleNames.get(name);
    return canonical === undefined
      ? undefined
      : { canonical, validator: this.catalogue.rules.get(canonical) as AnyValidator };
  }

  #filter(name: string): Found | undefined {
    const filter = (this.registries.find((each) => each.filters.has(name)) ?? this.catalogue).filters.get(name);
    return filter && { canonical: name, filter };
  }

  names(stage: Stage): string[] {
    const filterNames = [
      ...this.registries.flatMap((each) => [...each.filters.keys()]),
      ...this.catalogue.filters.keys(),
    ];
    if (stage === 'filters') return filterNames;
    const catalogued = [...this.catalogue.rules].flatMap(([name, { aliases = [] }]) => [name, ...aliases]);
    const own = this.registries.flatMap((each) => [...each.validators.keys()]);
    return [...own, ...Object.keys(this.dialect.names), ...catalogued, ...filterNames];
  }
}
