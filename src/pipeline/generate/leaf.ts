import type { Surely, Test } from '../../core/rule.ts';
import type { Check, FieldNode, FilterStep, Step } from '../../plan/plan.ts';
import type { Phases } from '../examine.ts';
import { type Code, joined, js, numeral } from './code.ts';
import { IS_PLAIN_RUN, type Visit } from './visit.ts';

/** Text goes straight through these: each is pure, and only the last may return something else than text. */
function isSimpleFilter(step: FilterStep, i: number, all: readonly FilterStep[]): boolean {
  const isPure = step.apply.length < 2 && step.applies === undefined && !step.refuses && step.accepts !== 'whole';
  return isPure && (step.gives === undefined || i === all.length - 1);
}

/** It always applies, answers at once, and leaves the value alone. */
function isSimpleCheck(step: Step): step is Check {
  if (step.type !== 'check' || step.applies !== undefined || step.waits || step.validator.opaque) return false;
  return step.role === undefined || (step.role !== 'exclusion' && step.onText.length < 2);
}

const takesScalars = ({ shape }: FieldNode): boolean => shape === 'scalar' || shape === 'file' || shape === 'any';

const isFiniteNumber = (value: Code): Code => js`typeof ${value} === 'number' && ${value} - ${value} === 0`;

function prepareLeaf(visit: Visit): Code {
  const { node, value } = visit;
  const otherwise = js`if (${node.supplies ? js`true` : js`${value} !== undefined`}) { ${visit.delegate({ prepare: true })} }`;
  if (!takesScalars(node) || !node.filters.every(isSimpleFilter)) return otherwise;
  const leavesOthers = node.filters.every((step) => step.accepts === 'string');
  return js`if (typeof ${value} === 'string') {
      ${node.filters.map((step) => js`${value} = ${visit.ref(step.apply)}(${value});`)}
    } ${leavesOthers && js`else if (${isFiniteNumber(value)} || typeof ${value} === 'boolean') {}`}
    else ${otherwise}`;
}

/** The conditions for `amount` to be in a range, or undefined if there is no range. */
function within(amount: Code, range: Surely['number']): Code[] | undefined {
  if (range === undefined) return undefined;
  const [min, max] = range;
  return [
    ...(min === Number.NEGATIVE_INFINITY ? [] : [js`${amount} >= ${numeral(min)}`]),
    ...(max === Number.POSITIVE_INFINITY ? [] : [js`${amount} <= ${numeral(max)}`]),
  ];
}

/** One type of value that is judged without the reference runner. */
interface Lane {
  readonly isTaken: Code;
  readonly testOf: (check: Check) => Test;
  /** The conditions under which a check is sure to pass, or undefined if it never is. */
  readonly surely: (surely: Surely) => Code[] | undefined;
  readonly isKeptByCast: boolean;
}

function lanesOf(visit: Visit, isBlank: unknown): Lane[] {
  const { value, node } = visit;
  const onScalar = (check: Check): Test => check.onScalar;
  return [
    {
      isTaken: js`typeof ${value} === 'string' && !${visit.ref(isBlank)}(${value})`,
      testOf: (check) => check.onText as Test,
      surely: ({ length }) => within(js`${value}.length`, length),
      isKeptByCast: node.castKeeps.text,
    },
    {
      isTaken: isFiniteNumber(value),
      testOf: onScalar,
      surely: ({ number, whole }) => within(value, number)?.concat(whole ? js`Math.trunc(${value}) === ${value}` : []),
      isKeptByCast: node.castKeeps.number,
    },
    { isTaken: js`typeof ${value} === 'boolean'`, testOf: onScalar, surely: () => undefined, isKeptByCast: false },
  ];
}

function checkIn(visit: Visit, lane: Lane, check: Check, label: Code): Code {
  const sure = lane.surely(check.surely);
  if (sure?.length === 0) return js``;
  const test = lane.testOf(check);
  const call = js`${visit.ref(test)}(${visit.value}${test.length > 1 && js`, { path: ${visit.path}, run }`})`;
  return js`if (${sure !== undefined && js`!(${joined(sure, '&&')}) && `}(verdict = ${call}) !== true) {
    run.report(${visit.ref(check.complaint)}, verdict, ${visit.path}, ${visit.value});
    ${check.stops && js`break ${label};`}
  }`;
}

function judgeLeaf(visit: Visit, steps: readonly Check[], emit: boolean, isBlank: unknown): Code {
  const { node, value, data } = visit;
  const checks = steps.filter((step) => step.role === undefined);
  // A value that would steer the field, as an empty one does under `optional`, is an unusual one.
  const unsteered = steps
    .filter((step) => step.role !== undefined)
    .map((step) => js`!${visit.ref(step.test)}(${value})`);
  const cast = js`${data} = ${visit.ref(node.cast)}(${value});`;

  const lanes = lanesOf(visit, isBlank).map((lane) => {
    const label = visit.program.variable();
    return js`if (${joined([lane.isTaken, ...unsteered, IS_PLAIN_RUN], '&&')}) {
      ${label}: { ${checks.map((check) => checkIn(visit, lane, check, label))} }
      ${emit && (lane.isKeptByCast ? js`${data} = ${value};` : cast)}
    } else`;
  });
  const idleLane = js`if (${visit.ref(node.skips)}(${value}) && ${IS_PLAIN_RUN}) { ${emit && js`if (${value} !== undefined) ${cast}`} } else`;
  return js`${lanes} ${!checks.some((check) => check.implicit) && idleLane} { ${visit.delegate({ judge: true, emit })} }`;
}

/** The code for a field with no member patterns. */
export function writeLeaf(visit: Visit, { prepare, judge, emit }: Phases, isBlank: (text: string) => boolean): Code {
  const { rewrites, steps } = visit.node;
  const isSimple = judge && !rewrites && steps.every(isSimpleCheck);
  return js`${prepare && prepareLeaf(visit)}
    ${isSimple ? judgeLeaf(visit, steps, emit, isBlank) : visit.delegate({ judge, emit })}`;
}
