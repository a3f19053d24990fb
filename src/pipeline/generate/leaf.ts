import { Cleaned } from '../../core/cleaned.ts';
import type { Surely } from '../../core/rule.ts';
import type { FieldNode } from '../../plan/plan.ts';
import type { Check, FilterStep, FormStep, Judge, Step } from '../../plan/steps.ts';
import type { Phases } from '../examine.ts';
import { dataFromForm } from '../inner-form.ts';
import { type Code, joined, js, numeral } from './code.ts';
import { IS_PLAIN_RUN, type Visit } from './visit.ts';

/** Text goes straight through these: each is pure, and only the last may return something else than text. */
function isSimpleFilter(step: FilterStep, i: number, all: readonly FilterStep[]): boolean {
  const isPure = !step.needsScope && step.applies === undefined && !step.refuses && step.accepts !== 'whole';
  return isPure && (step.gives === undefined || i === all.length - 1);
}

/** It always applies, answers at once, and leaves the value alone. */
function isSimpleCheck(step: Step): step is Check {
  if (step.type !== 'check' || step.applies !== undefined || step.waits || step.validator.opaque) return false;
  return step.role === undefined || (step.role !== 'exclusion' && !step.needsScope);
}

const takesScalars = ({ clean: { shape } }: FieldNode): boolean =>
  shape === 'scalar' || shape === 'file' || shape === 'any';

const isFiniteNumber = (value: Code): Code => js`typeof ${value} === 'number' && ${value} - ${value} === 0`;

const hasSimpleFilters = (node: FieldNode): boolean => takesScalars(node) && node.clean.filters.every(isSimpleFilter);
const filtersOnlyText = ({ clean }: FieldNode): boolean => clean.filters.every((step) => step.accepts === 'string');

/** Its filters and rules are all simple, and text is still text after the filters. */
export function isSimpleLeaf(node: FieldNode): boolean {
  return (
    hasSimpleFilters(node) && node.clean.filters.every((step) => !step.gives) && node.judge.steps.every(isSimpleCheck)
  );
}

export function filterText(visit: Visit): Code {
  const { node, value } = visit;
  return js`if (typeof ${value} === 'string') { ${node.clean.filters.map(
    (step) => js`${value} = ${visit.ref(step.apply)}(${value});
    if (typeof ${value} === 'object' && ${value} instanceof ${visit.ref(Cleaned)}) ${value} = run.unwrap(${value}, ${visit.path});`,
  )} }`;
}

function cleanLeaf(visit: Visit): Code {
  const { node, value } = visit;
  const otherwise = js`if (${node.clean.supplies ? js`true` : js`${value} !== undefined`}) { ${visit.delegate({ clean: true })} }`;
  if (!hasSimpleFilters(node)) return otherwise;
  return js`${filterText(visit)}
    ${filtersOnlyText(node) && js`else if (${isFiniteNumber(value)} || typeof ${value} === 'boolean') {}`}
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
  readonly testOf: (check: Check) => Judge;
  /** The conditions under which a check is sure to pass, or undefined if it never is. */
  readonly surely: (surely: Surely) => Code[] | undefined;
  readonly isKeptByCast: boolean;
}

function lanesOf(visit: Visit): [text: Lane, ...others: Lane[]] {
  const { value, node } = visit;
  const onScalar = (check: Check): Judge => check.onScalar;
  return [
    {
      isTaken: js`typeof ${value} === 'string' && !${visit.ref(node.emit.isBlank)}(${value})`,
      testOf: (check) => check.onText as Judge,
      surely: ({ length }) => within(js`${value}.length`, length),
      isKeptByCast: node.emit.castKeeps.text,
    },
    {
      isTaken: isFiniteNumber(value),
      testOf: onScalar,
      surely: ({ number, whole }) => within(value, number)?.concat(whole ? js`Math.trunc(${value}) === ${value}` : []),
      isKeptByCast: node.emit.castKeeps.number,
    },
    {
      isTaken: js`typeof ${value} === 'boolean'`,
      testOf: onScalar,
      surely: () => undefined,
      isKeptByCast: node.emit.castKeeps.boolean,
    },
  ];
}

/** The condition under which a check, or the steering that it does, gives `true`. It leaves that in `verdict`. */
function passes(visit: Visit, lane: Lane, check: Check): Code {
  const sure = lane.surely(check.surely);
  if (sure?.length === 0) return js`true`;
  const test = lane.testOf(check);
  const call = js`${visit.ref(test)}(${visit.value}${check.needsScope && js`, { path: ${visit.path}, run }`})`;
  return js`(${sure !== undefined && js`${joined(sure, '&&')} || `}(verdict = ${call}) === true)`;
}

const checksOf = ({ node }: Visit): Check[] =>
  node.judge.steps.filter((step): step is Check => step.type === 'check' && step.role === undefined);

/** A value that would steer the field, as an empty one does under `optional`, takes no lane. */
function takes(visit: Visit, lane: Lane): Code {
  const steering = (visit.node.judge.steps as readonly Check[]).filter((step) => step.role !== undefined);
  return joined([lane.isTaken, ...steering.map((step) => js`!${passes(visit, lane, step)}`)], '&&');
}

/** The condition under which a simple leaf's filtered value is valid, and is its own data. */
export function passesUnchanged(visit: Visit): Code {
  const [text, ...others] = lanesOf(visit);
  const lanes = (filtersOnlyText(visit.node) ? [text, ...others] : [text]).filter((lane) => lane.isKeptByCast);
  const inLane = (lane: Lane): Code =>
    joined([takes(visit, lane), ...checksOf(visit).map((check) => passes(visit, lane, check))], '&&');
  return joined([...lanes.map(inLane), js`false`], '||');
}

/** Reports each check that fails. `next` runs unless one of them ends the field. */
function judgeInLane(visit: Visit, lane: Lane, next: Code | false = false): Code {
  const label = visit.program.variable();
  const judged = checksOf(visit).map(
    (check) => js`if (!${passes(visit, lane, check)}) {
      run.report(${visit.ref(check.complaint)}, verdict, ${visit.path}, ${visit.value});
      ${check.stops && js`break ${label};`}
    }`,
  );
  return js`${label}: { ${judged} ${next} }`;
}

function judgeLeaf(visit: Visit, emit: boolean): Code {
  const { node, value, data } = visit;
  const checks = checksOf(visit);
  const cast = js`${data} = ${visit.ref(node.emit.cast)}(${value});`;

  const lanes = lanesOf(visit).map((lane) => {
    return js`if (${takes(visit, lane)} && ${IS_PLAIN_RUN}) {
      ${judgeInLane(visit, lane)}
      ${emit && (lane.isKeptByCast ? js`${data} = ${value}; ${visit.isKept} = true;` : cast)}
    } else`;
  });
  const idleLane = js`if (${visit.ref(node.judge.skips)}(${value}) && ${IS_PLAIN_RUN}) { ${emit && js`if (${value} !== undefined) ${cast}`} } else`;
  return js`${lanes} ${!checks.some((check) => check.implicit) && idleLane} { ${visit.delegate({ judge: true, emit })} }`;
}

/** The step of a field whose last word is a form's, and whose other rules are simple. */
function closingForm({ judge: { steps } }: FieldNode): FormStep | undefined {
  const last = steps.at(-1);
  return last?.type === 'form' && !last.conditional && steps.slice(0, -1).every(isSimpleCheck) ? last : undefined;
}

/** An object goes straight to its form, whose data needs no note in the run. Only a form that never waits emits. */
function judgeByForm(visit: Visit, step: FormStep): Code {
  const lane: Lane = {
    isTaken: visit.isPlainObject,
    testOf: (check) => check.test,
    surely: () => undefined,
    isKeptByCast: false,
  };
  const handOver = js`${visit.data} = ${visit.ref(dataFromForm)}(${visit.ref(step)}, ${visit.ref(visit.node)}, ${visit.value}, ${visit.path}, run);`;
  return js`if (${takes(visit, lane)} && ${IS_PLAIN_RUN}) { ${judgeInLane(visit, lane, handOver)} }
    else { ${visit.delegate({ judge: true, emit: true })} }`;
}

/** The code for a field with no member patterns. */
export function writeLeaf(visit: Visit, { clean, judge, emit }: Phases): Code {
  const isSimple = judge && visit.node.judge.steps.every(isSimpleCheck);
  const form = judge && emit ? closingForm(visit.node) : undefined;
  return js`${clean && cleanLeaf(visit)}
    ${isSimple ? judgeLeaf(visit, emit) : form ? judgeByForm(visit, form) : visit.delegate({ judge, emit })}`;
}
