import type { Path } from '../core/paths.ts';
import { type Eventually, isThenable } from '../core/promises.ts';
import { type Fields, isRecord, member } from '../core/values.ts';
import { plainComplaint } from '../messages/issue.ts';
import { nameChosen } from '../plan/forms.ts';
import type { FieldNode } from '../plan/plan.ts';
import type { FormStep } from '../plan/steps.ts';
import { adaptUnderPrefix } from './read.ts';
import type { Run } from './run.ts';
import type { Ended } from './runner.ts';

const NOT_AN_OBJECT = plainComplaint('object');
const TOO_DEEP = plainComplaint('too_deep');

/** Each form within a form takes a dozen frames of the stack, so trees have a limit of their own, whatever `limits.depth` is. */
const MAX_LEVELS = 256;

/** The data of a chosen form starts with the key that chose it. */
function withKey({ run, data }: Ended, key: string | undefined, name: string): Ended {
  if (key === undefined || data === undefined) return { run, data };
  const keyed: Fields = {};
  keyed[key] = name;
  Object.assign(keyed, data)[key] = name;
  return { run, data: keyed };
}

/**
 * Runs the form that a step chooses for a value. The caller adopts what that run finds.
 * Gives undefined, having reported why, if no form can be run.
 */
export function runInnerForm(
  { choice, complaint, conditional }: FormStep,
  { pattern }: FieldNode,
  value: unknown,
  path: Path,
  outer: Run,
  turn?: number,
): Eventually<Ended> | undefined {
  const { key, forms } = choice;
  const name = nameChosen(choice, value);
  const plan = forms.get(name)?.plan;
  const levelsLeft =
    (outer.placement?.levelsLeft ?? Math.min(outer.plan.settings.limits.depth, MAX_LEVELS + path.length)) - path.length;

  if (key !== undefined && !isRecord(value)) outer.report(NOT_AN_OBJECT, undefined, path, value, turn);
  else if (plan === undefined)
    outer.report(complaint, undefined, [...path, key as string], member(value, key as string), turn);
  else if (levelsLeft < 0) outer.report(TOO_DEEP, undefined, path, undefined, turn);
  else {
    const input = outer.isPost && conditional ? adaptUnderPrefix(plan, value, outer.options.partial === true) : value;
    const ended = outer.runner.runInner(plan, input, { outer, path, pattern, key, levelsLeft });
    return isThenable(ended) ? ended.then((settled) => withKey(settled, key, name)) : withKey(ended, key, name);
  }
  return undefined;
}

/** Puts off a valid inner run's finish stage, if it has one, until the outermost form is known to be valid. */
export function finishLater({ run, data }: Ended, outer: Run): void {
  if (data === undefined || !(run.plan.root.finish.isNeeded || run.unfinished)) return;
  outer.unfinished ??= [];
  outer.unfinished.push({ run, data });
}

/** All of the above for a form that does not wait: its data, or undefined if the value is not valid. */
export function dataFromForm(
  step: FormStep,
  node: FieldNode,
  value: unknown,
  path: Path,
  outer: Run,
): Fields | undefined {
  const inner = runInnerForm(step, node, value, path, outer) as Ended | undefined;
  if (inner === undefined) return undefined;
  outer.adopt(inner.run);
  finishLater(inner, outer);
  return inner.data;
}
