import type { FieldNode } from '../../plan/plan.ts';
import { addUnknown, isLeftOut } from '../clean.ts';
import type { Phases } from '../examine.ts';
import { judgeUnknown } from '../judge.ts';
import { runSteps } from '../steps.ts';
import { type Code, joined, js } from './code.ts';
import { writeValidRows } from './valid-rows.ts';
import { IS_PLAIN_RUN, type Visit } from './visit.ts';

export type WriteField = (visit: Visit, phases: Phases) => Code;

/** Wider than this, a function is too large for the optimiser, and the reference runner does as well. */
const MAX_UNROLLED_FIELDS = 300;

/** Only named members, all of which are known in advance. */
const isGroup = ({ each, children, clean: { shape } }: FieldNode): boolean =>
  each === undefined && children.size <= MAX_UNROLLED_FIELDS && shape !== 'list';

/** Only rows, all alike. */
const isRows = ({ each, children, clean: { shape } }: FieldNode): boolean =>
  each !== undefined && children.size === 0 && shape !== 'object';

function canUnroll(node: FieldNode, { clean, judge }: Phases): boolean {
  const isPlainCopy =
    !node.clean.takesScalar &&
    node.clean.filters.every((step) => step.shallow) &&
    (isRows(node) || node.unknown !== 'keep');
  const steers =
    node.emit.replacement !== undefined ||
    node.judge.steps.some((step) => step.type === 'check' && step.role === 'exclusion');
  return (isGroup(node) || isRows(node)) && (isPlainCopy || !clean) && !(steers && judge);
}

/** Sets `target` to an object of the entries that are not undefined. */
function assemble(target: Code, entries: readonly (readonly [key: Code, value: Code])[]): Code {
  const areAllThere = joined([js`true`, ...entries.map(([, value]) => js`${value} !== undefined`)], '&&');
  const literal = joined(
    entries.map(([key, value]) => js`${key}: ${value}`),
    ',',
  );
  return js`if (${areAllThere}) ${target} = { ${literal} };
    else {
      ${target} = {};
      ${entries.map(([key, value]) => js`if (${value} !== undefined) ${target}[${key}] = ${value};`)}
    }`;
}

function writeGroup(visit: Visit, phases: Phases, writeField: WriteField): Code {
  const { node, value, data, program } = visit;
  const members = visit.members();
  const inner = { ...phases, emit: phases.emit && node.unknown !== 'keep' };
  const fields = members.map(({ field, read }) => js`${field.declare(read)}\n${writeField(field, inner)}`);

  const copy = program.variable();
  const withUnknown = js`${visit.ref(addUnknown)}(${visit.ref(node)}, ${value}, ${copy}, ${visit.path}, run)`;
  const cleaned = js`let ${copy};
    ${assemble(
      copy,
      members.map(({ key, field }) => [key, field.value]),
    )}
    ${value} = ${node.clean.seesUnknown ? withUnknown : copy};`;

  // Where casting changed nothing, the values serve as the data, unless a later stage would write to them.
  const isUnchanged = joined([js`true`, ...members.map(({ field }) => field.isUnchanged)], '&&');
  const emitted = js`${!node.clean.seesUnknown && !node.finish.isNeeded && js`if (${isUnchanged}) ${data} = ${value}; else`}
    ${assemble(
      data,
      members.map(({ key, field }) => [key, field.data]),
    )}`;

  return js`${fields}
    ${phases.clean && cleaned}
    ${phases.judge && node.unknown === 'reject' && js`${visit.call(judgeUnknown)};`}
    ${inner.emit ? emitted : visit.delegate({ emit: phases.emit })}`;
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

/** The code for a field with member patterns. It takes each member through all the phases before the next. */
export function writeBranch(visit: Visit, phases: Phases, writeField: WriteField): Code {
  const { node, value } = visit;
  const { clean, judge } = phases;
  // A field's own rules need all of its members cleaned, and their errors come before the members'.
  if (clean && judge && (node.judge.steps.length > 0 || !canUnroll(node, phases))) {
    return js`{ ${writeField(visit, { clean, judge: false, emit: false })} } { ${writeField(visit, { ...phases, clean: false })} }`;
  }
  if (!canUnroll(node, phases)) return visit.delegate(phases);

  const fits = isRows(node) ? js`Array.isArray(${value}) && ${value}.length > 0` : visit.isPlainObject;
  return js`if (${fits}${!clean && js` && ${IS_PLAIN_RUN}`}) {
      ${judge && node.judge.steps.length > 0 && js`${visit.call(runSteps)};`}
      ${(isRows(node) ? writeRows : writeGroup)(visit, phases, writeField)}
    } else { ${visit.delegate(phases)} }`;
}
