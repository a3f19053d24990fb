import type { Path } from '../core/paths.ts';
import type { Fields } from '../core/values.ts';
import type { Plan } from '../plan/plan.ts';
import { cleanField } from './clean.ts';
import { judgeField } from './judge.ts';
import type { Run } from './run.ts';

/** Which walks over the fields are wanted. */
export interface Phases {
  /** Sanitize and filter the input into a copy. */
  readonly clean: boolean;
  /** Report what is not valid. */
  readonly judge: boolean;
  /** Cast and strip the values into the data. */
  readonly emit: boolean;
}

export const CLEANING: Phases = { clean: true, judge: false, emit: false };

/**
 * Cleans and judges the input, leaving the values and the issues in the run. It may also return the data, if it
 * could make that on the way; the data means nothing if there are issues.
 */
export type Examine = (input: Fields, run: Run) => Fields | undefined;

/** The runner that walks the plan itself. It handles everything, and defines what generated code must do. */
export function referenceExamine({ root }: Plan, phases: Phases): Examine {
  const path = root.path as Path;
  return (input, run) => {
    if (phases.clean) run.values = cleanField(root, input, path, run) as Fields;
    if (phases.judge) judgeField(root, run.values, path, run);
    return undefined;
  };
}
