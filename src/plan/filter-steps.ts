import { blaming, ParamError, Refusal } from '../core/errors.ts';
import type { Site } from '../core/rule.ts';
import { hasMarkup, sanitize } from '../filters/sanitizer.ts';
import { appliesOf } from './applies.ts';
import type { FilterStep } from './plan.ts';
import type { Settings } from './settings.ts';
import type { FilterUse } from './uses.ts';

const PASS: FilterStep = { type: 'filter', apply: sanitize as FilterStep['apply'], accepts: 'string', sanitizes: true };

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
    return filter.apply(parsed, site);
  });
  const { accepts = 'text', gives, markup, implicit, refuses, waits, opaque } = filter;
  const step: FilterStep = {
    type: 'filter',
    apply,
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

export interface Sanitizing {
  /** The field is left as it came: it is raw, a password, or has a form of its own. */
  readonly exempt: boolean;
  /** The field has member patterns, which sanitize the members. */
  readonly isBranch: boolean;
  /** Whether a filter is sure to run. Only then can it stand in for the sanitizer. */
  isCertain(use: FilterUse): boolean;
}

export const makesSafe = ({ filter: { markup } }: FilterUse): boolean => markup === 'escapes' || markup === 'cleans';

/**
 * A field's filters, from all its stages in order, with passes of the sanitizer where markup could be: before the
 * first, and after each that might make some. No pass is needed ahead of a filter that makes its own output safe.
 */
export function withPasses(
  uses: readonly FilterUse[],
  siteOf: (use: FilterUse) => Site,
  { sanitize: mode }: Settings,
  { exempt, isBranch, isCertain }: Sanitizing,
): { readonly first: readonly FilterStep[]; readonly steps: ReadonlyMap<FilterUse, readonly FilterStep[]> } {
  const lastSafe = uses.findLastIndex((use) => makesSafe(use) && isCertain(use));
  const sanitizes = mode !== false && !exempt;
  // What follows rich text is cleaned as rich text again: straightening a curly quote can open an attribute.
  const isRichText = !exempt && uses[lastSafe]?.filter.markup === 'cleans';
  let pass: FilterStep = { ...(mode === 'reject' ? REJECTING_PASS : PASS), shallow: isBranch };
  const first = sanitizes && lastSafe === -1 ? [pass] : [];

  const steps = new Map<FilterUse, readonly FilterStep[]>();
  uses.forEach((use, i) => {
    const step = { ...stepOf(use, siteOf(use)), shallow: isBranch && use.textOnly };
    const needsPass = (sanitizes || isRichText) && i > lastSafe && use.filter.markup === undefined;
    steps.set(use, needsPass ? [step, pass] : [step]);
    if (i === lastSafe && isRichText) pass = { ...step, accepts: 'string' };
  });
  return { first, steps };
}
