import type { FilterStep } from '../steps.ts';
import type { Field } from './field.ts';

/** What the finish stage does to a field once the whole form is valid. */
export interface FinishPart {
  readonly filters: readonly FilterStep[];
  /** It, or a field beneath it, has such filters. */
  readonly isNeeded: boolean;
}

export function finishPart({ draft, filters, members }: Field): FinishPart {
  const steps = filters.steps(draft.finish);
  return { filters: steps, isNeeded: steps.length > 0 || members.some((each) => each.finish.isNeeded) };
}
