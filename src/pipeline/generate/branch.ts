import type { FieldNode } from '../../plan/plan.ts';
import { isLeftOut } from '../clean.ts';
import type { Phases } from '../examine.ts';
import { CLEANING } from '../examine.ts';
import { runSteps } from '../steps.ts';
import { type Code, js, MAX_UNROLLED_FIELDS } from './code.ts';
import { writeGroup } from './group.ts';
import { isSimpleCheck, judgeInLane, plainLane } from './lanes.ts';
import { writeValidRows } from './valid-rows.ts';
import { IS_PLAIN_RUN, type Visit, type WriteField } from './visit.ts';

/** Only named members, all of which are known in advance. */
const isGroup = ({ each, children, clean: { shape } }: FieldNode): boolean =>
  each === undefined && children.size <= MAX_UNROLLED_FIELDS && shape !== 'list';

/** Only rows, all alike. */
const isRows = ({ each, children, clean: { shape } }: FieldNode): boolean =>
  each !== undefined && children.size === 0 && shape !== 'object';

function canUnroll(node: FieldNode, { clean, judge }: Phases): boolean {
  const isPlainCopy = !node.clean.takesScalar && node.clean.filters.every((step) => step.shallow);
  const steers =
    node.emit.replacement !== undefined ||
    node.judge.steps.some((step) => step.type === 'check' && step.role === 'exclusion');
  return (isGroup(node) || isRows(node)) && (isPlainCopy || !clean) && !(steers && judge);
}

function writeRows(visit: Visit, phases: Phases, writeField: WriteField): Code {
  const { node, value, data, program } = visit;
  const [index, size, copy] = [program.variable(), program.variable(), program.variable()];
  const row = visit.member(node.each as FieldNode, size);
  const skipsFile = js`if (typeof ${row.value} === 'object' && ${row.value}?.size === 0 && ${visit.ref(isLeftOut)}(${visit.ref(row.node)}, ${row.value})) continue;`;
  // The data gets a list of its own only from the first row that casting changes.
  const emitRow = js`if (${data} === undefined && !${row.isUnchanged}) ${data} = ${copy}.slice(0, ${size});
    if (${data} !== undefined && ${row.data} !== undefined) ${data}.push(${row.data});`;

  return js`const ${copy} = ${phases.clean ? js`new Array(${value}.length)` : value};
    let ${size} = 0;
    ${phases.emit && node.finish.isNeeded && js`${data} = [];`}
    ${phases.clean && phases.judge && writeValidRows(visit, copy, size)}
    for (let ${index} = ${size}; ${index} < ${value}.length; ${index}++) {
      ${row.declare(js`${value}[${index}]`)}
      ${phases.clean && js`${row.value} ??= null;\n${skipsFile}`}
      ${writeField(row, phases)}
      ${phases.emit && emitRow}
      ${phases.clean && js`${copy}[${size}] = ${row.value};`}
      ${size}++;
    }
    ${phases.clean && js`if (${size} < ${copy}.length) ${copy}.length = ${size};\n${value} = ${copy};`}
    ${phases.clean && phases.judge && js`if (${size} === 0) { ${visit.delegate({ judge: true })} }`}
    ${phases.emit && js`${data} ??= ${value};`}`;
}

/** A branch's own rules. An object that has members may still count as empty: PHP's record of no file does. */
function judgeOwn(visit: Visit): Code {
  const { steps, skips } = visit.node.judge;
  const areSimple = steps.every((step) => isSimpleCheck(step) && step.role === undefined);
  const inFull = js`${visit.call(runSteps)};`;
  if (!areSimple) return inFull;
  return js`if (${visit.ref(skips)}(${visit.value})) { ${inFull} } else { ${judgeInLane(visit, plainLane(js`true`))} }`;
}

/** The code for a field with member patterns. It takes each member through all the phases before the next. */
export function writeBranch(visit: Visit, phases: Phases, writeField: WriteField): Code {
  const { node, value } = visit;
  const { clean, judge } = phases;
  // A field's own rules need all of its members cleaned, and their errors come before the members'.
  if (clean && judge && (node.judge.steps.length > 0 || !canUnroll(node, phases))) {
    return js`{ ${writeField(visit, CLEANING)} } { ${writeField(visit, { ...phases, clean: false })} }`;
  }
  if (!canUnroll(node, phases)) return visit.delegate(phases);

  const fits = isRows(node) ? js`Array.isArray(${value}) && ${value}.length > 0` : visit.isPlainObject;
  return js`if (${fits}${!clean && js` && ${IS_PLAIN_RUN}`}) {
      ${judge && node.judge.steps.length > 0 && judgeOwn(visit)}
      ${(isRows(node) ? writeRows : writeGroup)(visit, phases, writeField)}
    } else { ${visit.delegate(phases)} }`;
}

/** The code for a form whose rules look at other fields, and so wait until all are clean and in `run.values`. */
export function writeInTwoWalks(root: Visit, phases: Phases, writeField: WriteField): Code {
  const publish = js`run.values = ${root.value};`;
  const judging = { ...phases, clean: false };
  if (!isGroup(root.node) || !canUnroll(root.node, phases))
    return js`{ ${writeField(root, CLEANING)} } ${publish} { ${writeField(root, judging)} }`;
  return js`if (${root.isPlainObject}) { ${writeGroup(root, phases, writeField, publish)} }
    else { ${root.delegate(CLEANING)} ${publish} ${root.delegate(judging)} }`;
}
