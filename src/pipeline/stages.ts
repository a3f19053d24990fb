import type { Fields } from '../core/values.ts';
import type { Plan } from '../plan/plan.ts';
import { emitField } from './emit.ts';
import { judgeField } from './judge.ts';
import { prepareField } from './prepare.ts';
import type { Run } from './run.ts';

/** The three walks over a form's fields. */
export interface Stages {
  /** Sanitizes and filters the input into a copy. */
  prepare(input: Fields, run: Run): Fields;
  /** Reports to the run what is not valid. */
  judge(values: Fields, run: Run): void;
  /** Casts and strips valid values into the data. */
  emit(values: Fields, run: Run): Fields;
}

/** The stages that walk the plan itself. They handle everything, and define what generated code must do. */
export function referenceStages({ root }: Plan): Stages {
  const path = root.path ?? [];
  return {
    prepare: (input, run) => prepareField(root, input, path, run) as Fields,
    judge: (values, run) => judgeField(root, values, path, run),
    emit: (values, run) => emitField(root, values, path, run) as Fields,
  };
}
