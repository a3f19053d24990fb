import type { FieldNode } from '../../plan/plan.ts';
import { type Code, joined, js } from './code.ts';
import { isSimpleLeaf, passesUnchanged } from './leaf.ts';
import { filterText } from './text-filters.ts';
import type { Visit } from './visit.ts';

function isFlat(node: FieldNode): boolean {
  if (!node.isBranch) return isSimpleLeaf(node);
  const isPlainGroup =
    node.each === undefined &&
    node.clean.shape !== 'list' &&
    !node.clean.seesUnknown &&
    !node.clean.takesScalar &&
    node.judge.steps.length === 0;
  const hasSimpleMembers = [...node.children.values()].every((child) => !child.isBranch && isSimpleLeaf(child));
  return isPlainGroup && hasSimpleMembers && node.clean.filters.every((step) => step.shallow);
}

const copyLeaf = (visit: Visit): Code => js`${filterText(visit)}\nif (!(${passesUnchanged(visit)})) break;`;

function copyGroup(row: Visit): Code {
  const members = row.members();
  const entries = members.map(({ key, field }) => js`${key}: ${field.value}`);
  return js`if (!(${row.isPlainObject})) break;
    ${members.map(({ field, read }) => js`${field.declare(read)}\n${copyLeaf(field)}`)}
    ${row.value} = { ${joined(entries, ',')} };`;
}

/**
 * A loop over the leading rows that are valid and need no cast, which is usually all of them. It has no way to fail
 * but to stop, and so is about twice as fast as the full loop, which goes on from `size`.
 */
export function writeValidRows(list: Visit, copy: Code, size: Code): Code | false {
  const row = list.member(list.node.each as FieldNode, size);
  if (list.node.finish.isNeeded || !isFlat(row.node)) return false;
  return js`for (; ${size} < ${list.value}.length; ${size}++) {
    ${row.declare(js`${list.value}[${size}]`)}
    ${row.node.isBranch ? copyGroup(row) : copyLeaf(row)}
    ${copy}[${size}] = ${row.value};
  }`;
}
