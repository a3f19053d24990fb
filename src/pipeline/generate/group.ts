import { addUnknown } from '../clean.ts';
import { CLEANING, type Phases } from '../examine.ts';
import { judgeUnknown } from '../judge.ts';
import { type Code, joined, js } from './code.ts';
import { objectMaker } from './objects.ts';
import type { Visit, WriteField } from './visit.ts';

type Members = ReturnType<Visit['members']>;

/** Under `unknown: 'keep'`, the data is the values with each member's own data in its place. */
function emitBesideUnknown({ value, data }: Visit, members: Members): Code {
  const put = ({ key, field }: Members[number]): Code =>
    js`if (${field.data} !== undefined) ${data}[${key}] = ${field.data}; else if (${field.value} !== undefined) delete ${data}[${key}];`;
  return js`${data} = { ...${value} }; ${members.map(put)}`;
}

/**
 * The code for a plain object whose members are all named. Each goes through every phase before the next, unless
 * there is code to run `between` cleaning them all and judging the first.
 */
export function writeGroup(visit: Visit, phases: Phases, writeField: WriteField, between?: Code): Code {
  const { node, value, data } = visit;
  const members = visit.members();
  const objectOf = objectMaker(
    visit.program,
    members.map(({ key }) => key),
  );
  const first = members.map(
    ({ field, read }) => js`${field.declare(read)}\n{ ${writeField(field, between ? CLEANING : phases)} }`,
  );
  const second = between ? members.map(({ field }) => js`{ ${writeField(field, { ...phases, clean: false })} }`) : [];

  const copy = objectOf(members.map(({ field }) => field.value));
  const withUnknown = js`${visit.ref(addUnknown)}(${visit.ref(node)}, ${value}, ${copy}, ${visit.path}, run)`;

  // Where casting changed nothing, the values serve as the data, unless a later stage would write to them.
  const keepsUnknown = node.unknown === 'keep';
  const mayShare = (keepsUnknown || !node.clean.seesUnknown) && !node.finish.isNeeded;
  const isUnchanged = joined([js`true`, ...members.map(({ field }) => field.isUnchanged)], '&&');
  const emitted = keepsUnknown
    ? emitBesideUnknown(visit, members)
    : js`${data} = ${objectOf(members.map(({ field }) => field.data))};`;

  return js`${first}
    ${phases.clean && js`${value} = ${node.clean.seesUnknown ? withUnknown : copy};`}
    ${between ?? false}
    ${second}
    ${phases.judge && node.unknown !== 'strip' && js`${visit.call(judgeUnknown)};`}
    ${phases.emit && js`${mayShare && js`if (${isUnchanged}) ${data} = ${value}; else`} { ${emitted} }`}`;
}
