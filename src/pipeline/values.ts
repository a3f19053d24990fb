// A value that is left to a form is not cleaned by the run around it. This sees that it does not stay so in `values`.
import type { Key, Path } from '../core/paths.ts';
import { type Fields, isContainer, keysOf } from '../core/values.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';
import { withoutUnknown } from './emit.ts';
import { applyFilters } from './filtering.ts';
import type { Run } from './run.ts';

/** The filtered fields of a run that has been judged, for showing the form again. */
export function valuesOf(run: Run): Fields {
  return run.holdsUnknown ? (withoutUnknown(run.plan.root, run.values) as Fields) : run.values;
}

/** Puts another value in a field's place among a run's values. */
export function setValue(run: Run, path: Path, value: unknown): void {
  const last = path.length - 1;
  let holder = run.values;
  for (let i = 0; i < last; i++) holder = holder[path[i] as Key] as Fields;
  holder[path[last] as Key] = value;
}

/** Sanitizes what no form took, as when a block's key is wrong, it is excluded, or the errors ran out before it. */
function cleanUntaken(node: FieldNode, value: unknown, path: Path, run: Run, taken: ReadonlySet<unknown>): void {
  const { holdsForms, untakenFilters } = node.clean;
  if (!holdsForms || value === undefined || taken.has(value)) return;
  if (untakenFilters !== undefined) setValue(run, path, applyFilters(untakenFilters, value, path, run));
  else {
    for (const key of isContainer(value) ? keysOf(value) : []) {
      const child = memberNode(node, key);
      if (child !== undefined) cleanUntaken(child, (value as Fields)[key], [...path, key], run, taken);
    }
  }
}

/** Takes over the values of the inner forms. It waits until all fields are judged, so that each rule sees the same. */
export function takeInnerValues(run: Run): void {
  const { root } = run.plan;
  if (!root.clean.holdsForms) return;
  const inner = run.innerValues ?? [];
  for (const { path, values } of inner) setValue(run, path, values);
  if (run.issues.length > 0 || run.notes !== undefined)
    cleanUntaken(root, run.values, [], run, new Set(inner.map(({ values }) => values)));
}
