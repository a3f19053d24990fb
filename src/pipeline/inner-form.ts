import type { Key } from '../core/paths.ts';
import { andThen, type Eventually } from '../core/promises.ts';
import { type Fields, isRecord, member } from '../core/values.ts';
import { plainComplaint } from '../messages/issue.ts';
import { nameChosen } from '../plan/forms.ts';
import type { Plan } from '../plan/plan.ts';
import type { FormStep } from '../plan/steps.ts';
import { finishRun, needsFinishing } from './finish.ts';
import { adaptUnderPrefix } from './read.ts';
import { type Placement, Run } from './run.ts';
import { type Ended, Runner } from './runner.ts';
import type { FieldInHand, InnerData } from './steps.ts';
import { valuesOf } from './values.ts';

const NOT_AN_OBJECT = plainComplaint('object');
const TOO_DEEP = plainComplaint('too_deep');

/** Each form within a form takes a dozen frames of the stack, so trees have a limit of their own, whatever `limits.depth` is. */
const MAX_LEVELS = 256;

const runners = new WeakMap<Plan, Runner>();

/** One runner serves a plan wherever it is an inner form, so that its code is generated once. */
function runnerOf(plan: Plan, outer: Run): Runner {
  const known = runners.get(plan);
  if (known !== undefined) return known;
  const runner = new Runner(plan, outer.runner.toolkit);
  runners.set(plan, runner);
  return runner;
}

/** Runs a form, all but its finish stage, on one of the values of an outer run, whose options and pool it shares. */
function runPlaced(plan: Plan, value: unknown, placement: Placement): Eventually<Ended> {
  const { outer } = placement;
  const { options, pool } = outer;
  const { settings } = plan;
  const services = plan.definition.services
    ? { ...outer.services, ...settings.services, ...options.services }
    : outer.services;
  const runner = runnerOf(plan, outer);
  const run = new Run(runner, options, services, pool);
  run.isPost = outer.isPost;
  run.placement = placement;
  run.ownsInput = settings.limits.depth >= outer.plan.settings.limits.depth;
  return runner.execute(value, run);
}

/** Runs the form that a step chooses by `name`. Gives undefined, having reported why, if none can be run. */
function runChosen(
  { choice: { key, forms }, complaint, conditional }: FormStep,
  name: string,
  { node: { pattern, isBranch }, value, path, run: outer, turn }: FieldInHand,
): Eventually<Ended> | undefined {
  const plan = forms.get(name)?.plan;
  const levelsLeft =
    (outer.placement?.levelsLeft ?? Math.min(outer.plan.settings.limits.depth, MAX_LEVELS + path.length)) - path.length;

  if (key !== undefined && !isRecord(value)) outer.report(NOT_AN_OBJECT, undefined, path, value, turn);
  else if (plan === undefined)
    outer.report(complaint, undefined, [...path, key as string], member(value, key as string), turn);
  else if (levelsLeft < 0) outer.report(TOO_DEEP, undefined, path, undefined, turn);
  else {
    // The read stage could not know the form if a condition decides on it, or a filter has had a say in the key.
    const isUnread = outer.isPost && (conditional || (key !== undefined && isBranch));
    const input = isUnread ? adaptUnderPrefix(plan, value, outer.options.partial === true) : value;
    return runPlaced(plan, input, { outer, path, pattern, key, levelsLeft });
  }
  return undefined;
}

/** Hands what an inner run has found so far to the run around it. */
function passOutward(inner: Run, turn: number | undefined): void {
  const removals = inner.removed();
  if (inner.issues.length === 0 && removals.length === 0) return;
  const { outer, path, pattern } = inner.placement as Placement;
  if (inner.truncated) outer.truncate();
  for (const issue of inner.issues) {
    const nesting = { phrasebook: inner.plan.phrasebook, at: pattern, inner: issue.nesting };
    outer.add({ ...issue, path: [...path, ...issue.path], order: turn ?? outer.takeTurn(), nesting }, turn);
  }
  for (const removal of removals) outer.lose([...path, ...removal.path], [removal]);
}

/** The data of a chosen form starts with the key that chose it. */
function withKey(data: Fields, key: string | undefined, name: string): Fields {
  if (key === undefined) return data;
  const keyed: Fields = {};
  keyed[key] = name;
  Object.assign(keyed, data)[key] = name;
  return keyed;
}

/** Hands an inner run's values to the run around it, in the shape in which they were sent. */
function passValues({ run, data }: Ended, keyedData: Fields | undefined, name: string): void {
  if (!run.hasFields) return;
  const { outer, path, key } = run.placement as Placement;
  const { prefix } = run.plan;
  let values = valuesOf(run);
  for (let i = prefix.length - 1; i >= 0; i--) values = { [prefix[i] as Key]: values };
  outer.innerValues ??= [];
  outer.innerValues.push({ path, values: values === data ? keyedData : withKey(values, key, name) });
}

function finisher(inner: Run, data: Fields): InnerData['finish'] {
  return (turn) =>
    andThen(finishRun(inner, data), () => {
      passOutward(inner, turn);
      return inner.issues.length === 0;
    });
}

/** Has a field's value judged by the form that a step chooses. Undefined if it is not valid. */
export function handOver(step: FormStep, field: FieldInHand): Eventually<InnerData | undefined> {
  const name = nameChosen(step.choice, field.value);
  return andThen(runChosen(step, name, field), (ended) => {
    if (ended === undefined) return undefined;
    const data = ended.data && withKey(ended.data, step.choice.key, name);
    passOutward(ended.run, field.turn);
    passValues(ended, data, name);
    return data && { data, finish: needsFinishing(ended.run) ? finisher(ended.run, data) : undefined };
  });
}

/** The same for a field's last step, in a form that does not wait: the data, or undefined if the value is not valid. */
export function dataFromForm(step: FormStep, field: FieldInHand): Fields | undefined {
  const inner = handOver(step, field) as InnerData | undefined;
  field.run.finishLater(inner?.finish);
  return inner?.data;
}
