// A pure rule or filter can be asked what it makes of a value. That tells which fields must be there, and which empty
// values get through, in any dialect and without knowing any rule.

import { cleanText } from '../core/cleaned.ts';
import { Refusal } from '../core/errors.ts';
import { hasContent, isContainer, isEmpty } from '../core/values.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';
import { type FilterStep, type FormStep, isRuleStep, type RuleStep } from '../plan/steps.ts';

const NO_SCOPE = undefined as never;

export const isReplaceable = (node: FieldNode): boolean => node.emit.replacement !== undefined;

/** Whether a check passes a value, or undefined if only a run can tell. */
export function verdictOn(check: RuleStep, value: unknown): boolean | undefined {
  if (check.type === 'form') return undefined;
  const isPure = !check.needsScope && !check.waits && !check.validator.opaque && check.applies === undefined;
  return isPure ? check.test(value, NO_SCOPE) === true : undefined;
}

/**
 * `refused` is certain. `excused` is a way around the rules, and `passed` a way through them, in some run.
 * What is `handed-over` to a form comes back as that form's data, if at all.
 */
export type Fate = 'refused' | 'excused' | 'passed' | 'handed-over';

/** What a field's steps, from the one at `start`, do with a value. */
export function fateOf(node: FieldNode, value: unknown, start = 0): Fate {
  let skipping = node.judge.skips(value);
  for (const step of node.judge.steps.slice(start)) {
    if (!isRuleStep(step)) {
      if (step.implicit || !isEmpty(value)) return 'passed';
    } else if (step.role !== 'exclusion' && (step.implicit || !skipping)) {
      if (step.type === 'form' && !step.conditional) return isContainer(value) ? 'handed-over' : 'refused';
      const verdict = verdictOn(step, value);
      if (step.role === undefined && verdict === false) return 'refused';
      const steers = verdict ?? (step.validator.presence === 'may-be-anything' || !hasContent(value));
      if (steers && step.role === 'skip') skipping = true;
      else if (steers && step.role !== undefined) return 'excused';
    }
  }
  return 'passed';
}

export const mayBeExcluded = (node: FieldNode): boolean =>
  node.judge.steps.some((step) => isRuleStep(step) && step.role === 'exclusion');

export const mayGoUnchecked = (node: FieldNode): boolean =>
  node.judge.steps.some((step) => isRuleStep(step) && step.validator.presence === 'may-be-anything');

/** Whether the finish stage of a chosen form may change the key that chose it. */
const mayChangeKey = ({ choice: { key, forms } }: FormStep): boolean =>
  key !== undefined && [...forms.values()].some(({ plan }) => memberNode(plan.root, key)?.finish.isNeeded);

/** The step whose forms alone say what a field takes, or what it gives. */
export function formWithLastWord(node: FieldNode, isInput: boolean): FormStep | undefined {
  const [step, ...rivals] = node.judge.steps.filter((each) => !isRuleStep(each) || each.validator.gives === 'any');
  if (step?.type !== 'form' || step.conditional || rivals.length > 0 || node.isBranch || mayGoUnchecked(node))
    return undefined;
  return isInput || !(node.finish.isNeeded || mayChangeKey(step)) ? step : undefined;
}

/** Whether the last filter to touch a field is sure to make a `Date` of it. */
export function endsAsDate({ clean, judge, finish }: FieldNode): boolean {
  const steps = [...clean.filters, ...judge.steps, ...finish.filters];
  const last = steps.findLast((step): step is FilterStep => step.type === 'filter' && !step.sanitizes);
  return last?.gives === 'date' && last.applies === undefined;
}

function resultOf(step: FilterStep, value: unknown): unknown {
  if (step.needsScope || step.waits || step.opaque) return undefined;
  try {
    return cleanText(step.apply(value, NO_SCOPE));
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** The value that a filter is sure to put in place of an absent one. */
export function defaultOf({ clean: { filters } }: FieldNode): unknown {
  const supplier = filters.find((step) => step.implicit);
  return supplier === undefined || supplier.applies !== undefined ? undefined : resultOf(supplier, undefined);
}

/** A filter that only tidies leaves a plain word as it is, case aside. A decoder or a hash does not. */
export function onlyTidies(step: FilterStep): boolean {
  // A default that is a function cannot be tried, but it fills only what is empty.
  const isComputedDefault = step.implicit && step.needsScope && step.markup === 'inert';
  if (step.accepts === 'string' || isComputedDefault) return true;
  const result = resultOf(step, 'word');
  return typeof result === 'string' && result.toLowerCase() === 'word';
}
