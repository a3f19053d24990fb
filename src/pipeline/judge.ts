import { formatPath, type Key, type Path } from '../core/paths.ts';
import { hasContent, isContainer, isRecord, keysOf, member } from '../core/values.ts';
import { plainComplaint } from '../messages/issue.ts';
import type { FieldNode } from '../plan/plan.ts';
import { isOverlong, pathTo } from './clean.ts';
import type { Run } from './run.ts';
import { runSteps } from './steps.ts';

const MISMATCH = plainComplaint('mismatch');

/** The position of the first step that excludes the field, or -1. */
function exclusionIn({ judge: { steps } }: FieldNode, value: unknown, path: Path, run: Run): number {
  return steps.findIndex((step) => {
    if (step.type !== 'check' || step.role !== 'exclusion') return false;
    const scope = { path, run };
    return (step.applies?.(value, scope) ?? true) && step.test(value, scope) === true;
  });
}

/** As in Laravel, later rules still see an excluded value, but not its members that have patterns. */
function remainsOf(node: FieldNode, value: unknown): unknown {
  if (!node.isBranch || !isRecord(value) || node.each !== undefined) return value;
  return Object.fromEntries(Object.entries(value).filter(([key]) => !node.children.has(key)));
}

/** Reports what a group or row that is not there would require. A missing row is named by its pattern. */
function judgeMissing(node: FieldNode, path: Path, run: Run): void {
  if (node.judge.required && exclusionIn(node, undefined, path, run) === -1) runSteps(node, undefined, path, run);
  for (const [key, child] of node.children) judgeMissing(child, [...path, key], run);
  if (node.each !== undefined && !node.judge.ruled) judgeMissing(node.each, [...path, '*'], run);
}

/** The members that have no pattern: strangers under `unknown: 'reject'`, and otherwise only what a filter refused. */
export function judgeUnknown(node: FieldNode, value: unknown, path: Path, run: Run): void {
  if (node.unknown === 'strip' || node.each !== undefined || !isContainer(value)) return;
  if (node.unknown === 'keep' && run.notes === undefined) return;
  for (const key of keysOf(value)) {
    const isKnown =
      node.children.has(String(key)) ||
      member(value, key) === undefined ||
      (path.length === 0 && key === run.placement?.key);
    if (isKnown || run.reportRefusal([...path, key]) || node.confirmations.has(String(key))) continue;
    if (node.unknown === 'reject') run.report(MISMATCH, undefined, [...path, key], member(value, key));
  }
}

function judgeRow(node: FieldNode, value: unknown, key: Key, path: Path, run: Run): void {
  if (isOverlong(node, key)) run.report(MISMATCH, undefined, [...path, key], undefined);
  else judgeField(node.each as FieldNode, member(value, key), [...path, key], run);
}

function judgeMembers(node: FieldNode, value: unknown, path: Path, run: Run): void {
  const { children, each } = node;
  // A partial run excuses members that are left out, but sending their group empty would wipe them.
  const isWiped = run.options.partial && !node.judge.ruled && value !== undefined && !isContainer(value);
  for (const [key, child] of children) {
    if (isWiped) judgeMissing(child, pathTo(child, path, key), run);
    else judgeField(child, member(value, key), pathTo(child, path, key), run);
  }
  if (each === undefined) judgeUnknown(node, value, path, run);
  else if (isContainer(value) && hasContent(value)) {
    for (const key of keysOf(value)) if (!children.has(String(key))) judgeRow(node, value, key, path, run);
  } else if (run.plan.settings.dialect.habits.wildcardNeedsRows && !node.judge.ruled)
    judgeMissing(each, [...path, '*'], run);
}

/** Leaving a group out of the data is no way round a token in it. */
function judgeTokens(group: FieldNode, value: unknown, path: Path, run: Run): void {
  for (const [key, child] of group.children) {
    if (child.judge.evenIfPartial)
      (child.isBranch ? judgeTokens : judgeField)(child, member(value, key), [...path, key], run);
  }
}

/** Leaves a field out, once the steps before the one `at` which it is excluded have run. */
function exclude(node: FieldNode, value: unknown, path: Path, run: Run, at: number): void {
  runSteps(node, value, path, run, at);
  judgeTokens(node, value, path, run);
  run.openNotes().exclusions.set(formatPath(path), remainsOf(node, value));
}

/** The judge stage, for one field and all beneath it. */
export function judgeField(node: FieldNode, value: unknown, path: Path, run: Run): void {
  if (run.truncated || (value === undefined && run.options.partial && !node.judge.evenIfPartial)) return;
  const exclusion = exclusionIn(node, value, path, run);
  if (exclusion !== -1) exclude(node, value, path, run, exclusion);
  else if (!run.reportRefusal(path)) {
    runSteps(node, value, path, run);
    if (node.isBranch) judgeMembers(node, value, path, run);
  }
}
