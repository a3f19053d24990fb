import type { FieldNode } from '../../plan/plan.ts';
import type { FormStep } from '../../plan/steps.ts';
import type { Phases } from '../examine.ts';
import { dataFromForm } from '../inner-form.ts';
import { type Code, joined, js } from './code.ts';
import {
  checksOf,
  isFiniteNumber,
  isSimpleCheck,
  judgeInLane,
  type Lane,
  lanesOf,
  passes,
  plainLane,
  takes,
} from './lanes.ts';
import { filtersOnlyText, filterText, hasSimpleFilters } from './text-filters.ts';
import { IS_PLAIN_RUN, type Visit } from './visit.ts';

/** Its filters and rules are all simple, and text is still text after the filters. */
export function isSimpleLeaf(node: FieldNode): boolean {
  return (
    hasSimpleFilters(node) && node.clean.filters.every((step) => !step.gives) && node.judge.steps.every(isSimpleCheck)
  );
}

function cleanLeaf(visit: Visit): Code {
  const { node, value } = visit;
  const otherwise = js`if (${node.clean.supplies ? js`true` : js`${value} !== undefined`}) { ${visit.delegate({ clean: true })} }`;
  if (!hasSimpleFilters(node)) return otherwise;
  return js`${filterText(visit)}
    ${filtersOnlyText(node) && js`else if (${isFiniteNumber(value)} || typeof ${value} === 'boolean') {}`}
    else ${otherwise}`;
}

/** The condition under which a simple leaf's filtered value is valid, and is its own data. */
export function passesUnchanged(visit: Visit): Code {
  const [text, ...others] = lanesOf(visit);
  const lanes = (filtersOnlyText(visit.node) ? [text, ...others] : [text]).filter((lane) => lane.isKeptByCast);
  const inLane = (lane: Lane): Code =>
    joined([takes(visit, lane), ...checksOf(visit).map((check) => passes(visit, lane, check))], '&&');
  return joined([...lanes.map(inLane), js`false`], '||');
}

function judgeLeaf(visit: Visit, emit: boolean): Code {
  const { node, value, data } = visit;
  const cast = js`${data} = ${visit.ref(node.emit.cast)}(${value});`;
  const lanes = lanesOf(visit).map(
    (lane) => js`if (${takes(visit, lane)} && ${IS_PLAIN_RUN}) {
      ${judgeInLane(visit, lane)}
      ${emit && (lane.isKeptByCast ? js`${data} = ${value}; ${visit.isKept} = true;` : cast)}
    } else`,
  );
  // An empty value meets only the implicit rules, such as `required_if`.
  const implicit = checksOf(visit).filter((check) => check.implicit);
  const empty = plainLane(js`${visit.ref(node.judge.skips)}(${value})`);
  const isEmpty = implicit.length === 0 ? empty.isTaken : js`${takes(visit, empty)} && !run.options.partial`;
  return js`${lanes} if (${isEmpty} && ${IS_PLAIN_RUN}) {
      ${judgeInLane(visit, empty, false, implicit)}
      ${emit && js`if (${value} !== undefined) ${cast}`}
    } else { ${visit.delegate({ judge: true, emit })} }`;
}

/** The step of a field whose last word is a form's, and whose other rules are simple. */
function closingForm({ judge: { steps } }: FieldNode): FormStep | undefined {
  const last = steps.at(-1);
  return last?.type === 'form' && !last.conditional && steps.slice(0, -1).every(isSimpleCheck) ? last : undefined;
}

/** An object goes straight to its form, whose data needs no note in the run. Only a form that never waits emits. */
function judgeByForm(visit: Visit, step: FormStep): Code {
  const lane = plainLane(visit.isPlainObject);
  const field = js`{ node: ${visit.ref(visit.node)}, value: ${visit.value}, path: ${visit.path}, run, turn: undefined }`;
  const handOver = js`${visit.data} = ${visit.ref(dataFromForm)}(${visit.ref(step)}, ${field});`;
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
