// Rules judge what the filters make of the typed text. Pure filters are tried on samples here, to learn what that is.
import { cleanText } from '../core/cleaned.ts';
import { Refusal } from '../core/errors.ts';
import { isEmpty } from '../core/values.ts';
import type { FieldNode } from '../plan/plan.ts';
import type { FilterStep } from '../plan/steps.ts';

const SAMPLES = ['1,5', '1.5', '1.234,5', '007', 'example.com/a b', '(0) +1-é&_@'];
const SEPARATORS = [', ', '; ', '\n', ' ', ...'|/:+-_.\t'];

const isPure = (step: FilterStep): boolean =>
  !step.needsScope && !step.opaque && !step.waits && step.applies === undefined;

/** Undefined if the filter refuses the sample, or cannot be tried outside a run. */
function tried(step: FilterStep, sample: unknown): unknown {
  try {
    return isPure(step) ? cleanText(step.apply(sample, undefined as never)) : undefined;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** Whether the filters do no more than tidy spaces and case, so that what the rules demand holds of the typed text. */
export function keepsTyping({ clean: { filters } }: FieldNode): boolean {
  const keeps = (step: FilterStep): boolean =>
    step.markup !== 'cleans' && SAMPLES.every((sample) => String(tried(step, sample)).toLowerCase() === sample);
  return filters.every((step) => step.sanitizes || step.gives === 'date' || keeps(step));
}

/** The value that a filter supplies for a field left empty. */
export function defaultOf({ clean: { filters } }: FieldNode): unknown {
  return filters.map((step) => (step.implicit ? tried(step, undefined) : undefined)).find((each) => !isEmpty(each));
}

/** What stands between the members of a list that a filter makes from one text. */
export function separatorOf({ clean: { filters } }: FieldNode): string | undefined {
  const makers = filters.filter((step) => step.gives === 'list');
  return SEPARATORS.find((between) =>
    makers.some((step) => JSON.stringify(tried(step, `a${between}b`)) === '["a","b"]'),
  );
}

/** A field's filters, from every stage. */
export function filtersOf({ clean, judge, finish }: FieldNode): FilterStep[] {
  return [...clean.filters, ...judge.steps, ...finish.filters].filter((step) => step.type === 'filter');
}

/** Whether the field is rich text or Markdown, or has its line ends turned into markup. */
export function holdsParagraphs(node: FieldNode): boolean {
  return filtersOf(node).some(({ markup }) => markup === 'cleans' || markup === 'adds' || markup === 'verbatim');
}
