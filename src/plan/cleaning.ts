// Whether and how a field is cleaned. Nothing else decides this: filter-steps.ts only turns the answer into steps.
import { type Draft, subdrafts } from './drafts.ts';
import { canGoUnchecked } from './profile.ts';
import { type FilterUse, hasConditions, isRuleUse, type Use } from './uses.ts';

/** A form's `sanitize` option, or `raw` for a field that nothing may touch. */
export type Mode = boolean | 'reject' | 'verbatim' | 'raw';

/** What a field takes from the one around it, or from the form. */
export interface Surroundings {
  readonly mode: Mode;
  /** Something else cleans what comes in: a parent's filter, or a form that judges the value. */
  readonly isCovered: boolean;
}

export interface Cleaning {
  /** What one pass of cleaning does: the sanitizer in a mode, the field's rich-text filter once more, or nothing. */
  readonly pass: true | 'reject' | 'verbatim' | FilterUse | undefined;
  /** When a pass runs on what was sent: before all filters, or once no form under `on` or `when` has taken it. */
  readonly cleansInput: 'first' | 'unless-a-form-applies' | 'never';
  /** The filters that could make markup, as a decoder does. A pass follows each. */
  readonly cleansAfter: readonly FilterUse[];
  /** The filter that makes its own output safe, and so stands in for every pass before it. */
  readonly safeFilter: FilterUse | undefined;
  readonly members: Surroundings;
}

/** A filter that reads a whole text as the values that it spells, as a reader of JSON does. */
const unpacks = ({ filter }: FilterUse): boolean =>
  filter.accepts === 'whole' && filter.gives === 'any' && !filter.opaque;

/** `filters` are all of the field's, from every stage, in running order. */
export function cleaningOf(
  draft: Draft,
  filters: readonly FilterUse[],
  around: Surroundings,
  isSecret: boolean,
): Cleaning {
  // Only what is sure to run can stand in for the sanitizer.
  const isSure = (use: Use): boolean => !hasConditions(use) && !(draft.steps.includes(use) && canGoUnchecked(draft));
  const makesSafe = (use: FilterUse | undefined): boolean =>
    (use?.filter.markup === 'escapes' || use?.filter.markup === 'cleans') && isSure(use);
  const asksFor = (mode: Mode): boolean => around.mode === mode || filters.some((use) => use.filter.markup === mode);

  const mode = asksFor('raw') ? 'raw' : around.mode !== false && asksFor('verbatim') ? 'verbatim' : around.mode;
  const forms = draft.steps.filter((use) => isRuleUse(use) && use.choice);
  const hasMembers = subdrafts(draft).length > 0;
  const isSurelyCovered = around.isCovered || forms.some(isSure);
  const mayBeCovered = !isSurelyCovered && forms.length > 0 && !canGoUnchecked(draft) && !hasMembers;
  const lastSafe = filters.findLastIndex(makesSafe);
  const safeFilter = filters[lastSafe];
  // What follows rich text is cleaned as rich text again: straightening a curly quote can open an attribute.
  const richText = safeFilter?.filter.markup === 'cleans' ? safeFilter : undefined;
  // Text that is about to become members or a form's input is theirs to clean: only they know where it is rich text.
  const unpackedAt = filters.findLastIndex(
    (use) => hasMembers && draft.filters.includes(use) && unpacks(use) && isSure(use),
  );
  const formAt = mayBeCovered ? 0 : draft.steps.findIndex((use) => forms.includes(use) && isSure(use));
  const isAheadOfForm = (use: FilterUse): boolean =>
    formAt >= 0 && !draft.finish.includes(use) && draft.steps.indexOf(use) < formAt;
  const mayMakeMarkup = (use: FilterUse): boolean => use.filter.markup === undefined && !isAheadOfForm(use);
  return {
    pass: isSecret || mode === 'raw' ? undefined : (richText ?? (mode || undefined)),
    cleansInput:
      isSurelyCovered || safeFilter || unpackedAt >= 0 ? 'never' : mayBeCovered ? 'unless-a-form-applies' : 'first',
    cleansAfter: filters.slice(Math.max(lastSafe + 1, unpackedAt)).filter(mayMakeMarkup),
    safeFilter,
    members: { mode, isCovered: isSurelyCovered || makesSafe(draft.filters.at(-1)) },
  };
}
