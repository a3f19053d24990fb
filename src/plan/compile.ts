import { blaming } from '../core/errors.ts';
import { type Path, parseField } from '../core/paths.ts';
import type { Habits } from '../dialects/dialect.ts';
import { readLabels, readMessages } from '../messages/overrides.ts';
import { Phrasebook } from '../messages/phrasebook.ts';
import type { FormDefinition } from './definition.ts';
import { demandsOfForm } from './demands.ts';
import { allDrafts, draftsOf } from './drafts.ts';
import { NodeBuilder } from './nodes.ts';
import type { Plan } from './plan.ts';
import { type Registry, registryOf, sharedRegistry } from './registry.ts';
import { settingsOf } from './settings.ts';
import type { Toolkit } from './toolkit.ts';
import { isRuleUse, type RuleUse, UseReader } from './uses.ts';
import { Vocabulary } from './vocabulary.ts';

function readsOtherFields({ validator, parsed, options }: RuleUse): boolean {
  const namesOne = Object.values(validator.params ?? {}).some((param) => param.isField);
  return namesOne || parsed === undefined || validator.opaque === true || options.when !== undefined;
}

/** What the package's own front ends may add to a definition. */
export interface Extras {
  /** Rules and filters that come after the definition's own and before the shared ones. */
  readonly registry?: Registry;
  readonly habits?: Partial<Habits>;
}

/** Checks a definition and resolves it into a plan, or throws a DefinitionError. */
export function compile(
  definition: FormDefinition,
  toolkit: Toolkit,
  { registry = registryOf(), habits }: Extras = {},
): Plan {
  const settings = settingsOf(definition, toolkit, habits);
  const { dialect } = settings;
  const vocabulary = new Vocabulary(toolkit.catalogue, dialect, [
    registryOf(definition.custom),
    registry,
    sharedRegistry,
  ]);
  const drafts = draftsOf(definition, settings, new UseReader(dialect, vocabulary));

  const all = allDrafts(drafts.root);
  const uses = all.flatMap((draft) => [...draft.steps, ...draft.finish]);
  const rules = uses.filter(isRuleUse);
  const checks = [definition.checks ?? []].flat();

  const phrasebook = new Phrasebook(
    toolkit.languages,
    settings.lang,
    readLabels({ ...drafts.labels, ...definition.labels }),
    readMessages(definition.messages ?? {}, dialect.wording, (name) => vocabulary.claims(name)),
    all.map((draft) => draft.pattern),
  );
  const { prefix } = definition;
  return {
    definition,
    settings,
    root: new NodeBuilder(drafts, settings, checks.length > 0 || rules.some(readsOtherFields)).build(),
    prefix: prefix ? (blaming({ field: prefix }, () => parseField(prefix)).map(String) as Path) : [],
    checks,
    phrasebook,
    hasFilters: drafts.everyText.length > 0 || all.some((draft) => draft.filters.length > 0),
    ...demandsOfForm(uses, checks, new Set()),
  };
}
