import { type Facts, KINDS, type Kind, type Profile } from '../core/rule.ts';
import { isIndex } from '../core/values.ts';
import type { Draft } from './drafts.ts';
import type { FieldNode } from './plan.ts';
import type { Settings } from './settings.ts';
import { type FilterUse, isConditional, isFilterUse, isRuleUse, type RuleUse } from './uses.ts';

const SCALAR_KINDS: readonly Kind[] = ['integer', 'number', 'boolean', 'numeric', 'date', 'text'];

export const isScalarKind = (kind: Kind): boolean => SCALAR_KINDS.includes(kind);

/** What filters make of a value of `kind`. One that works member by member leaves a list a list. */
function kindAfter(filters: readonly FilterUse[], kind: Kind): Kind {
  return filters.reduce((before, { filter: { accepts, gives, markup } }) => {
    if (accepts === 'whole' || markup === 'raw' || markup === 'verbatim') return gives ?? before;
    return isScalarKind(before) ? (gives ?? 'text') : before;
  }, kind);
}

/** A rule that names a kind knows better than a filter that may return anything. */
function kindBy(rules: readonly RuleUse[], filtered: Kind): Kind {
  const named = rules.map((use) => use.validator.gives);
  if (filtered !== 'any') named.push(filtered);
  return KINDS.find((kind) => named.includes(kind)) ?? 'any';
}

export function factsOf({ validator, parsed, pattern }: RuleUse, kind: Kind): Facts {
  return (parsed && validator.facts?.(parsed, { kind, pattern })) ?? {};
}

/** Of two lower limits the higher holds, and of two upper limits the lower. Of other facts, the first. */
function merged(rules: readonly RuleUse[], kind: Kind): Profile {
  const profile: Record<string, unknown> = { kind };
  for (const use of rules) {
    const facts = factsOf(use, kind) as Record<string, unknown>;
    for (const name in facts) {
      const [known, fact] = [profile[name], facts[name]];
      if (fact === undefined) continue;
      profile[name] =
        typeof known === 'number' ? Math[/min/i.test(name) ? 'max' : 'min'](known, fact as number) : (known ?? fact);
    }
  }
  return profile as unknown as Profile;
}

/** What the members that a draft describes make of it. */
function branchKind({ each, children, pattern }: Draft, ruled: Kind): Kind | undefined {
  if (each === undefined && children.size === 0) return undefined;
  const keys = [...children.keys()];
  if (pattern.length === 0 || ruled === 'object') return 'object';
  if (!keys.every(isIndex)) return keys.some(isIndex) ? 'container' : 'object';
  return each !== undefined || ruled === 'list' ? 'list' : 'container';
}

/** The value that a field's rules judge. */
export function profileOf(draft: Draft, { strict, takesList }: Settings): Profile {
  if (takesList && draft.pattern.length === 0) return { kind: 'list' };
  const firstFilter = draft.steps.findIndex(isFilterUse);
  const rules = draft.steps.filter(isRuleUse);
  const ruled = kindBy(firstFilter === -1 ? rules : rules.slice(0, firstFilter), kindAfter(draft.filters, 'text'));
  return merged(rules, (strict ? branchKind(draft, ruled) : undefined) ?? ruled);
}

/** The rules that judge a field's final value: those after its last filter. */
function finalRules({ steps }: Draft): RuleUse[] {
  return steps.slice(steps.findLastIndex(isFilterUse) + 1).filter(isRuleUse);
}

/** The value that is cast, once the filters among the rules have run. */
export function castProfileOf(draft: Draft, profile: Profile): Profile {
  const filters = draft.steps.filter(isFilterUse);
  if (filters.length === 0) return profile;
  const rules = finalRules(draft);
  return merged(rules, kindBy(rules, kindAfter(filters, profile.kind)));
}

/** Whether a rule can let a value that is not empty past the others. */
export const canGoUnchecked = ({ steps }: Draft): boolean =>
  steps.some((use) => isRuleUse(use) && use.validator.presence === 'may-be-anything');

/** What a field holds in the data in every run, if that is not null. It claims nothing that rests on a condition. */
export function outputKindOf({ draft, emit }: FieldNode): Kind {
  const { kind } = emit.castAs;
  const changesKind = [...draft.filters, ...draft.steps].some(
    (use) => isConditional(use) && (isFilterUse(use) ? kind !== 'text' || use.filter.gives : use.validator.gives),
  );
  // A default among the rules can be of any kind, unless a later rule says which.
  const isSupplied =
    draft.steps.some((use) => isFilterUse(use) && use.filter.implicit) &&
    !finalRules(draft).some((use) => use.validator.gives === kind);
  // Shapes are checked before the filters among the rules.
  const hasSureShape = !isScalarKind(kind) && !draft.steps.some(isFilterUse);
  if (canGoUnchecked(draft) || (changesKind && !hasSureShape) || (isSupplied && kind !== 'text')) return 'any';
  return draft.finish.length === 0 ? kind : kind === 'text' ? kindAfter(draft.finish, kind) : 'any';
}
