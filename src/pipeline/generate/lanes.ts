// A lane is one type of value, such as text that is not blank, that a field's rules judge in straight-line code.
import { shortDigits } from '../../core/decimal.ts';
import type { Surely } from '../../core/rule.ts';
import { keptByCast } from '../../plan/stages/emit.ts';
import type { Check, Judge, Step } from '../../plan/steps.ts';
import { type Code, joined, js, numeral } from './code.ts';
import { vouchingCheck } from './text-filters.ts';
import type { Visit } from './visit.ts';

/** It always applies, answers at once, and leaves the value alone. */
export function isSimpleCheck(step: Step): step is Check {
  if (step.type !== 'check' || step.applies !== undefined || step.waits || step.validator.opaque) return false;
  return step.role === undefined || (step.role !== 'exclusion' && !step.needsScope);
}

export const isFiniteNumber = (value: Code): Code => js`typeof ${value} === 'number' && ${value} - ${value} === 0`;

/** The conditions for `amount` to be in a range, or undefined if there is no range. */
function within(amount: Code, range: Surely['number']): Code[] | undefined {
  if (range === undefined) return undefined;
  const [min, max] = range;
  return [
    ...(min === Number.NEGATIVE_INFINITY ? [] : [js`${amount} >= ${numeral(min)}`]),
    ...(max === Number.POSITIVE_INFINITY ? [] : [js`${amount} <= ${numeral(max)}`]),
  ];
}

function sureOfText(visit: Visit, { length, digits }: Surely): Code[] | undefined {
  if (digits === undefined) return within(js`${visit.value}.length`, length);
  return [js`(amount = ${visit.ref(shortDigits)}(${visit.value})) >= 0`, ...(within(js`amount`, digits) ?? [])];
}

export interface Lane {
  readonly isTaken: Code;
  readonly testOf: (check: Check) => Judge;
  /** The conditions under which a check is sure to pass, or undefined if it never is. */
  readonly surely: (check: Check) => Code[] | undefined;
  readonly isKeptByCast: boolean;
}

/** A lane in which every check is called, as for a list or an object. */
export function plainLane(isTaken: Code): Lane {
  return { isTaken, testOf: (check) => check.test, surely: () => undefined, isKeptByCast: false };
}

export function lanesOf(visit: Visit): [text: Lane, ...others: Lane[]] {
  const { value, node } = visit;
  const kept = keptByCast(node.emit);
  const onScalar = (check: Check): Judge => check.onScalar;
  return [
    {
      isTaken: js`typeof ${value} === 'string' && !${visit.ref(node.emit.isBlank)}(${value})`,
      testOf: (check) => check.onText as Judge,
      surely: (check) => (check === vouchingCheck(node) ? [visit.isUsual] : sureOfText(visit, check.surely())),
      isKeptByCast: kept.text,
    },
    {
      isTaken: isFiniteNumber(value),
      testOf: onScalar,
      surely(check) {
        const { number, whole } = check.surely();
        return within(value, number)?.concat(whole ? js`Math.trunc(${value}) === ${value}` : []);
      },
      isKeptByCast: kept.number,
    },
    {
      isTaken: js`typeof ${value} === 'boolean'`,
      testOf: onScalar,
      surely: () => undefined,
      isKeptByCast: kept.boolean,
    },
  ];
}

/** The condition under which a check, or the steering that it does, gives `true`. It leaves that in `verdict`. */
export function passes(visit: Visit, lane: Lane, check: Check): Code {
  const sure = lane.surely(check);
  if (sure?.length === 0) return js`true`;
  const test = lane.testOf(check);
  const call = js`${visit.ref(test)}(${visit.value}${check.needsScope && js`, { path: ${visit.path}, run }`})`;
  return js`(${sure !== undefined && js`${joined(sure, '&&')} || `}(verdict = ${call}) === true)`;
}

export const checksOf = ({ node }: Visit): Check[] =>
  node.judge.steps.filter((step): step is Check => step.type === 'check' && step.role === undefined);

/** A value that would steer the field, as an empty one does under `optional`, takes no lane. */
export function takes(visit: Visit, lane: Lane): Code {
  const steering = visit.node.judge.steps.filter(
    (step): step is Check => step.type === 'check' && step.role !== undefined,
  );
  return joined([lane.isTaken, ...steering.map((step) => js`!${passes(visit, lane, step)}`)], '&&');
}

/** Reports each check that fails. `next` runs unless one of them ends the field. */
export function judgeInLane(
  visit: Visit,
  lane: Lane,
  next: Code | false = false,
  checks: readonly Check[] = checksOf(visit),
): Code {
  const label = visit.program.variable();
  const judged = checks.map(
    (check) => js`if (!${passes(visit, lane, check)}) {
      run.report(${visit.ref(check.complaint)}, verdict, ${visit.path}, ${visit.value});
      ${check.stops && js`break ${label};`}
    }`,
  );
  return js`${label}: { ${judged} ${next} }`;
}
