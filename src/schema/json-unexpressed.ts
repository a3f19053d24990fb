// The rules that a schema does not state in full, which it names instead.

import { isContainer } from '../core/values.ts';
import type { FieldNode } from '../plan/plan.ts';
import { isRuleStep, type RuleStep } from '../plan/steps.ts';
import { type Schema, UNEXPRESSED, unexpressed } from './json-shapes.ts';
import type { Described } from './json-values.ts';
import { verdictOn } from './trials.ts';

/** Whether `required` and the blanks that a schema takes say all that a rule does. */
function isAboutPresence(check: RuleStep): boolean {
  const { presence, gives } = check.validator;
  const isPlain = gives === undefined && presence !== 'may-be-anything' && verdictOn(check, undefined) !== undefined;
  return isPlain && (presence !== undefined || check.role !== undefined);
}

function mention({ complaint: { rule, params, confidential } }: RuleStep): object {
  const shown = params.map((each) => (isContainer(each) || typeof each !== 'object' ? each : String(each)));
  const plain = JSON.stringify(shown, (_, each) => (typeof each === 'bigint' ? String(each) : each));
  return confidential || params.length === 0 ? { rule } : { rule, params: JSON.parse(plain) };
}

/** The keyword for a field: what a form in its place has left out, and then its own rules. */
export function unexpressedAt({ judge }: FieldNode, { schema, expressed }: Described): Schema {
  const own = judge.steps.filter(isRuleStep).filter((check) => !expressed.has(check) && !isAboutPresence(check));
  return unexpressed([...(schema[UNEXPRESSED] ?? []), ...own.map(mention)]);
}
