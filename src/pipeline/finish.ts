import type { Path } from '../core/paths.ts';
import { abandon, andThen, type Eventually, isThenable } from '../core/promises.ts';
import { type Fields, isContainer, isEmpty, keysOf } from '../core/values.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';
import type { FilterStep } from '../plan/steps.ts';
import { applyFilter } from './filtering.ts';
import type { Run } from './run.ts';

function track(work: unknown, pending: Promise<unknown>[]): void {
  if (!isThenable(work)) return;
  // Later work may throw before anything waits for this.
  abandon(work);
  pending.push(work);
}

function afterAll(pending: readonly Promise<unknown>[], next: () => unknown): Eventually<unknown> {
  return pending.length > 0 ? Promise.all(pending).then(next) : next();
}

function finishValue(steps: readonly FilterStep[], value: unknown, path: Path, run: Run): unknown {
  if (isEmpty(value)) return value;
  const applying = (step: FilterStep) => (current: unknown) => {
    const apply = (): unknown => applyFilter(step, current, path, run);
    const result = step.waits && run.pool ? run.pool.limited(apply) : apply();
    if (isThenable(result)) run.allowWaiting(result, path, 'finish');
    return result;
  };
  const finished = steps.reduce((current, step) => andThen(current, applying(step)), value);
  return andThen(finished, (result) => (run.reportRefusal(path) ? undefined : result));
}

/** Members first, in place, and then the field's own filters. */
function finishField(node: FieldNode, value: unknown, path: Path, run: Run): Eventually<unknown> {
  const pending: Promise<unknown>[] = [];
  for (const key of node.isBranch && isContainer(value) ? keysOf(value) : []) {
    const child = memberNode(node, key);
    if (!child?.finish.isNeeded) continue;
    const members = value as Fields;
    const done = andThen(finishField(child, members[key], [...path, key], run), (finished) => {
      members[key] = finished;
    });
    track(done, pending);
  }
  return afterAll(pending, () => finishValue(node.finish.filters, value, path, run));
}

export const needsFinishing = (run: Run): boolean => run.plan.root.finish.isNeeded || run.unfinished !== undefined;

/** The finish stage of a valid run, which changes its data in place. Inner forms go first. */
export function finishRun(run: Run, data: Fields): Eventually<unknown> {
  const pending: Promise<unknown>[] = [];
  for (const finishInner of run.unfinished ?? []) track(finishInner(), pending);
  const { root } = run.plan;
  return afterAll(pending, () => root.finish.isNeeded && run.issues.length === 0 && finishField(root, data, [], run));
}
