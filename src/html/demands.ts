import type { Facts } from '../core/rule.ts';
import type { FieldNode } from '../plan/plan.ts';
import type { Check, Step } from '../plan/steps.ts';

/** What a field's rules ask of the person, in one scenario. */
export interface Demands {
  /** Of the rules that are sure to be reached by the value as the filter stage leaves it. */
  readonly facts: Facts;
  /** Nothing can excuse the field from those rules, so a browser may enforce them. */
  readonly binding: boolean;
  readonly required: boolean;
  /** It may be left empty, whatever else is sent. */
  readonly optional: boolean;
  /** As a box, it must be ticked. */
  readonly refusesNo: boolean;
}

const isCheck = (step: Step): step is Check => step.type === 'check';

/** Whether a rule can let a filled value, and all beneath it, past the other rules. */
export function canBeExcused({ judge: { steps } }: FieldNode): boolean {
  const excuses = ({ role, validator: { presence } }: Check): boolean =>
    role === 'exclusion' || presence === 'may-be-anything';
  return steps.filter(isCheck).some(excuses);
}

/** Of two lower limits the higher holds, and of two upper limits the lower. Of other facts, the first. */
function mergedFacts(checks: readonly Check[]): Facts {
  const facts: Record<string, unknown> = {};
  for (const [name, fact] of checks.flatMap((check) => Object.entries(check.facts))) {
    const known = facts[name];
    const tighter = /min/i.test(name) ? Math.max : Math.min;
    if (fact !== undefined) facts[name] = typeof known === 'number' ? tighter(known, fact) : (known ?? fact);
  }
  return facts;
}

function refusesNo({ test, needsScope, waits, validator }: Check): boolean {
  return validator.gives === 'boolean' && !needsScope && !waits && test('0', undefined as never) !== true;
}

export function demandsOf(node: FieldNode, scenario: string | undefined, isUnderExcuse: boolean): Demands {
  const mayRun = node.judge.steps
    .filter(isCheck)
    .filter(({ scenarios }) => scenarios?.includes(scenario as string) ?? true);
  const sure = mayRun.filter((check) => !check.conditional || check.scenarios !== undefined);
  const firstFilter = node.judge.steps.findIndex((step) => step.type === 'filter');
  const binding = !isUnderExcuse && !canBeExcused(node);
  const isDemanded = sure.some(
    ({ validator, scenarios }) => validator.presence === 'required' && (node.judge.required || scenarios !== undefined),
  );
  const isSupplied = node.clean.filters.some((step) => step.implicit);
  return {
    facts: mergedFacts(sure.filter((check) => firstFilter === -1 || node.judge.steps.indexOf(check) < firstFilter)),
    binding,
    required: binding && isDemanded && !isSupplied && mayRun.every((check) => check.role === undefined),
    optional: !isSupplied && mayRun.every((check) => !check.implicit || check.role !== undefined),
    refusesNo: binding && sure.some(refusesNo),
  };
}
