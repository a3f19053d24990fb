import { formatPath, type Key, type Path } from '../core/paths.ts';
import { type Container, type Fields, hasContent, isContainer, isRecord, member } from '../core/values.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';
import { keysInOrder, pathTo } from './clean.ts';
import type { Run } from './run.ts';

/** A list or object with each member mapped, leaving out those that map to undefined. */
function mapMembers(
  node: FieldNode,
  value: Container,
  map: (child: FieldNode | undefined, key: Key) => unknown,
): Container {
  const mapped = (key: Key): unknown => map(memberNode(node, key), key);
  if (Array.isArray(value)) return value.map((_, i) => mapped(i)).filter((row) => row !== undefined);
  const fields: Fields = {};
  // A filter among the rules may have supplied a member that the values lack.
  for (const key of keysInOrder(node, value)) {
    const result = mapped(key);
    if (result !== undefined) fields[key] = result;
  }
  return fields;
}

/** Whether a group is left out, because nothing of it was chosen. Rows stay, unless all are empty. */
function isPruned(node: FieldNode, input: Container, output: Container): boolean {
  if (node.emit.prunes === 'unless-sent-empty' && !hasContent(input)) return false;
  const isHollow = (value: unknown): boolean => isContainer(value) && !hasContent(value);
  return Array.isArray(output) && node.each?.isBranch ? output.every(isHollow) : isHollow(output);
}

function emitMembers(node: FieldNode, value: Container, path: Path, run: Run): unknown {
  const output = mapMembers(node, value, (child, key) => {
    // Stripping never drops a row, so one that no pattern describes leaves null in its place.
    if (child === undefined)
      return node.unknown === 'keep' ? member(value, key) : Array.isArray(value) ? null : undefined;
    return emitField(child, member(value, key), pathTo(child, path, key), run);
  });
  const isRow = typeof path.at(-1) === 'number';
  return node.emit.prunes && !isRow && isPruned(node, value, output) ? undefined : output;
}

/** A valid field as it goes into the data, cast and stripped. Undefined leaves it out. */
export function emitField(node: FieldNode, judged: unknown, path: Path, run: Run): unknown {
  const { replacement, keepsScalar, cast } = node.emit;
  if (run.notes?.exclusions.size && run.notes.exclusions.has(formatPath(path))) return undefined;
  const field = replacement && formatPath(path);
  const isReplaced = field !== undefined && run.replacements?.has(field);
  const value = isReplaced ? run.replacements?.get(field) : judged;
  if (value === undefined || (isReplaced && replacement === 'final')) return value;
  if (node.isBranch && isContainer(value)) return emitMembers(node, value, path, run);
  return keepsScalar ? cast(value) : undefined;
}

/** The filtered values, without those that were kept only for the rules to see. */
export function withoutUnknown(node: FieldNode, value: unknown): unknown {
  if (!node.isBranch || !isContainer(value) || node.clean.untakenFilters !== undefined) return value;
  return mapMembers(node, value, (child, key) => {
    if (child !== undefined) return withoutUnknown(child, member(value, key));
    return node.unknown === 'keep' || !isRecord(value) || node.confirmations.has(key as string)
      ? member(value, key)
      : undefined;
  });
}
