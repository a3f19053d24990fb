import { blaming, ParamError, Refusal } from '../core/errors.ts';
import type { Markup } from '../core/filter.ts';
import type { Site } from '../core/rule.ts';
import { callable, needsScope } from '../core/scope.ts';
import { hasMarkup, sanitize } from '../markup/plain-text.ts';
import { appliesOf } from './applies.ts';
import type { FilterStep } from './plan.ts';
import type { Settings } from './settings.ts';
import { type FilterUse, hasConditions } from './uses.ts';

const PASS: FilterStep = {
  type: 'filter',
  apply: sanitize as FilterStep['apply'],
  needsScope: false,
  accepts: 'string',
  sanitizes: true,
};

const REJECTING_PASS: FilterStep = {
  ...PASS,
  refuses: true,
  apply(text) {
    const clean = sanitize(text as string);
    if (clean !== text && hasMarkup(text as string)) throw new Refusal('no_markup', text);
    return clean;
  },
};

function stepOf(use: FilterUse, site: Site): FilterStep {
  const { filter, parsed, textOnly } = use;
  const apply = blaming({ field: use.field, rule: use.written.name }, () => {
    if (parsed === undefined) throw new ParamError("a filter's parameters cannot be taken from a field.");
    if (textOnly && (filter.gives === 'list' || filter.gives === 'any') && !filter.opaque) {
      throw new ParamError("this changes a field's shape, so it must be given to fields by name.");
    }
    if (filter.markup === 'raw' && hasConditions(use))
      throw new ParamError('this cannot have "on" or "when". Define two forms.');
    return filter.apply(parsed, site);
  });
  const { accepts = 'text', gives, markup, implicit, refuses, waits, opaque } = filter;
  const step: FilterStep = {
    type: 'filter',
    apply: callable(apply),
    needsScope: needsScope(apply),
    accepts,
    gives,
    markup,
    applies: appliesOf(use),
    implicit,
    refuses,
    waits,
    opaque,
  };
  return textOnly ? { ...step, accepts: 'string', implicit: false } : step;
}

/** `cleaned`: something else sanitizes what comes in, such as a parent's filter or a nested form. `raw`: nothing does. */
export type Exemption = 'none' | 'cleaned' | 'raw';

export interface Sanitizing {
  readonly exemption: Exemption;
  /** Whether a filter runs ahead of the field's member patterns, which then sanitize the members themselves. */
  precedesMembers(use: FilterUse | undefined): boolean;
  /** Whether a filter is sure to run. Only then can it stand in for the sanitizer. */
  isCertain(use: FilterUse): boolean;
}

export const makesSafe = (markup: Markup | undefined): boolean => markup === 'escapes' || markup === 'cleans';

/**
 * A field's filters, from all its stages in order, with passes of the sanitizer where markup could be: before the
 * first, and after each that might make some. No pass is needed ahead of a filter that makes its own output safe.
 */
export function withPasses(
  uses: readonly FilterUse[],
  siteOf: (use: FilterUse) => Site,
  { sanitize: mode }: Settings,
  { exemption, precedesMembers, isCertain }: Sanitizing,
): { readonly first: readonly FilterStep[]; readonly steps: ReadonlyMap<FilterUse, readonly FilterStep[]> } {
  const own = uses.map((use) => stepOf(use, siteOf(use)));
  const lastSafe = uses.findLastIndex((use) => makesSafe(use.filter.markup) && isCertain(use));
  const plainPass = mode === false ? undefined : mode === 'reject' ? REJECTING_PASS : PASS;
  // What follows rich text is cleaned as rich text again: straightening a curly quote can open an attribute.
  const safe = own[lastSafe];
  const pass: FilterStep | undefined = safe?.markup === 'cleans' ? { ...safe, accepts: 'string' } : plainPass;
  const passAfter = (use: FilterUse | undefined): FilterStep[] =>
    pass === undefined || exemption === 'raw' ? [] : [{ ...pass, shallow: precedesMembers(use) }];

  const steps = uses.map((use, i): [FilterUse, FilterStep[]] => {
    const step = { ...(own[i] as FilterStep), shallow: use.textOnly && precedesMembers(use) };
    return [use, i > lastSafe && use.filter.markup === undefined ? [step, ...passAfter(use)] : [step]];
  });
  return { first: exemption === 'none' && lastSafe === -1 ? passAfter(undefined) : [], steps: new Map(steps) };
}
