// A pure rule or filter can be asked what it makes of a value. That tells which fields must be there, and which empty
// values get through, in any dialect and without knowing any rule.

import { cleanText } from '../core/cleaned.ts';
import { Refusal } from '../core/errors.ts';
import { hasContent, isEmpty } from '../core/values.ts';
import type { FieldNode } from '../plan/plan.ts';
import type { FilterStep } from '../plan/steps.ts';
import { isRuleStep, type RuleStep } from '../plan/steps.ts';

const NO_SCOPE = undefined as never;

export const isReplaceable = (node: FieldNode): boolean => node.emit.replacement !== undefined;

/** Whether a check passes a value, or undefined if only a run can tell. */
export function verdictOn(check: RuleStep, value: unknown): boolean | undefined {
  if (check.type === 'form') return undefined;
  const isPure = !check.needsScope && !check.waits && !check.validator.opaque && check.applies === undefined;
  return isPure ? check.test(value, NO_SCOPE) === true : undefined;
}

/** `refused` is certain. `excused` is a way around the rules, and `passed` a way through them, in some run. */
export type Fate = 'refused' | 'excused' | 'passed';

/** What a field's steps, from the one at `start`, do with a value. */
export function fateOf(node: FieldNode, value: unknown, start = 0): Fate {
  let skipping = node.judge.skips(value);
  for (const step of node.judge.steps.slice(start)) {
    if (!isRuleStep(step)) {
      if (step.implicit || !isEmpty(value)) return 'passed';
    } else if (step.role !== 'exclusion' && (step.implicit || !skipping)) {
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
  if (step.accepts === 'string') return true;
  const result = resultOf(step, 'word');
  return typeof result === 'string' && result.toLowerCase() === 'word';
}
