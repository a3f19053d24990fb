import { blaming, DefinitionError } from '../core/errors.ts';
import { type Path, parseField } from '../core/paths.ts';
import { isRecord } from '../core/values.ts';
import { readLabels, readMessages } from '../messages/overrides.ts';
import { Phrasebook } from '../messages/phrasebook.ts';
import type { FormCheck, FormDefinition } from './definition.ts';
import { demandsOfForm, NO_DEMANDS } from './demands.ts';
import { inheriting } from './derive.ts';
import { type Drafts, draftsOf } from './drafts.ts';
import { compiledRef, type FormRef, lessServices } from './forms.ts';
import { type Lexicon, refuseLeftOut } from './lexicon.ts';
import { LocalNames } from './names.ts';
import { NodeBuilder } from './nodes.ts';
import { Compiled, type Demands, type Plan } from './plan.ts';
import { mayReadAnything, nestedPaths } from './references.ts';
import { type Registry, registryOf, sharedRegistry } from './registry.ts';
import { isStandardSchema } from './schemas.ts';
import { type Adjustments, type Settings, settingsOf } from './settings.ts';
import { isRuleUse, type Use, UseReader } from './uses.ts';
import { Vocabulary } from './vocabulary.ts';

/** What the package's own front ends may add to a definition. */
export interface Extras extends Adjustments {
  /** Rules and filters that come after the definition's own and before the shared ones. */
  readonly registry?: Registry;
}

/** Says in which named form a mistake is. */
function inForm<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof DefinitionError) error.message = `In form "${name}": ${error.message}`;
    throw error;
  }
}

/**
 * One definition on its way to a plan. Named forms may refer to each other, so all of them take each step before any
 * takes the next: they are declared, their rules are read, and their plans are built.
 */
class Compilation implements FormRef {
  plan!: Plan;
  /** Those of the definitions in its `forms`, at any depth. */
  readonly named: Compilation[] = [];
  readonly #definition: FormDefinition;
  readonly #settings: Settings;
  readonly #checks: readonly FormCheck[];
  readonly #registries: readonly Registry[];
  readonly #names: LocalNames;
  readonly #vocabulary: Vocabulary;
  readonly #reader: UseReader;
  #drafts!: Drafts;
  #uses!: readonly Use[];

  constructor(
    private readonly written: FormDefinition,
    private readonly lexicon: Lexicon,
    { registry, ...adjustments }: Extras,
    private readonly outer?: Compilation,
    readonly name = '',
  ) {
    const definition = outer ? inheriting(written, outer.#definition) : written;
    this.#definition = definition;
    this.#settings = settingsOf(definition, lexicon, adjustments);
    const { dialect } = this.#settings;
    const { custom, aliases = {}, forms = {}, checks = [] } = definition;
    const around = outer ? outer.#registries : registry ? [registry, sharedRegistry] : [sharedRegistry];
    this.#checks = Array.isArray(checks) ? [...checks] : [checks];
    this.#registries = custom ? [registryOf(custom), ...around] : around;
    this.#names = new LocalNames(outer ? outer.#names : undefined);
    this.#vocabulary = new Vocabulary(lexicon, dialect, this.#registries, () => this.#names.aliasNames());
    this.#reader = new UseReader(lexicon, dialect, this.#vocabulary, this.#names);

    for (const [alias, spec] of Object.entries(aliases))
      this.#names.addAlias(alias, (origin) => this.#reader.read(spec, origin));
    for (const [formName, form] of Object.entries(forms))
      this.#names.addForm(
        formName,
        inForm(formName, () => this.#declare(formName, form)),
      );
  }

  #declare(name: string, form: unknown): FormRef {
    const plan = Compiled.planBehind(form);
    if (plan !== undefined) return compiledRef(plan);
    if (!isRecord(form) || isStandardSchema(form))
      throw new DefinitionError('expected a definition, or a form that defineForm made.');
    // An object may hold itself among its forms.
    for (let each: Compilation | undefined = this; each; each = each.outer)
      if (each.written === (form as object)) return each;
    const inner = new Compilation(form as unknown as FormDefinition, this.lexicon, {}, this, name);
    this.named.push(inner, ...inner.named);
    return inner;
  }

  readRules(): void {
    // An alias that no field uses is read too, so that its mistakes are found.
    for (const alias of Object.keys(this.#definition.aliases ?? {}))
      this.#names.alias(alias)?.({ field: alias, pattern: [alias], stage: 'rules' });
    this.#drafts = draftsOf(this.#definition, this.#settings, this.#reader);
    if (this.#drafts.all.some((draft) => draft.finish.length > 0))
      blaming({}, () => refuseLeftOut(this.lexicon, 'feature', 'finish'));
    this.#uses = this.#drafts.all.flatMap((draft) => [...draft.steps, ...draft.finish]);
  }

  demands(seen: Set<FormRef>): Demands {
    if (seen.has(this)) return NO_DEMANDS;
    return lessServices(demandsOfForm(this.#uses, this.#checks, seen.add(this)), this.#settings.services);
  }

  build(): void {
    const [definition, settings, drafts, checks] = [this.#definition, this.#settings, this.#drafts, this.#checks];
    const { prefix, labels, messages = {} } = definition;
    const readsAnything = checks.length > 0 || this.#uses.some((use) => isRuleUse(use) && mayReadAnything(use));
    const { root, references } = new NodeBuilder(drafts, settings, readsAnything).build();
    this.plan = {
      definition,
      source: { drafts, names: this.#names, vocabulary: this.#vocabulary },
      settings,
      checks,
      phrasebook: new Phrasebook(
        this.lexicon.languages,
        settings.lang,
        readLabels({ ...drafts.labels, ...labels }),
        readMessages(messages, settings.dialect.wording, (name) => this.#vocabulary.claims(name)),
        drafts.all.map((draft) => draft.pattern),
        settings.dialect.wording,
      ),
      root,
      nestedPaths: settings.faithful ? [] : nestedPaths(root, references),
      prefix: prefix ? (blaming({ field: prefix }, () => parseField(prefix)).map(String) as Path) : [],
      hasFilters: drafts.everyText.length > 0 || drafts.all.some((draft) => draft.filters.length > 0),
      ...demandsOfForm(this.#uses, checks, new Set([this])),
    };
  }
}

/** Checks a definition and resolves it into a plan, or throws a DefinitionError. */
export function compile(definition: FormDefinition, lexicon: Lexicon, extras: Extras = {}): Plan {
  const top = new Compilation(definition, lexicon, extras);
  top.readRules();
  for (const each of top.named) inForm(each.name, () => each.readRules());
  top.build();
  for (const each of top.named) inForm(each.name, () => each.build());
  return top.plan;
}
