import { Refusal } from '../core/errors.ts';
import type { Key, Path } from '../core/paths.ts';
import {
  type Container,
  type Fields,
  isContainer,
  isEmpty,
  isIndex,
  isRecord,
  isScalar,
  keysOf,
  member,
} from '../core/values.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';
import type { Shape } from '../plan/stages/clean.ts';
import type { FilterStep } from '../plan/steps.ts';
import { isFile, isUntouchedFile } from '../uploads/recognize.ts';
import { applyFilters, detached } from './filtering.ts';
import { asInstance, instanceBehind } from './instances.ts';
import type { Run } from './run.ts';

/** The path of a member. Outside wildcards it is the node's own, which lets a rendered message be reused. */
export function pathTo(node: FieldNode | undefined, parent: Path, key: Key): Path {
  return node?.path ?? [...parent, key];
}

const FITS: Readonly<Record<Shape, (value: unknown) => boolean>> = {
  scalar: isScalar,
  file: (value) => isFile(value) || isScalar(value),
  list: Array.isArray,
  object: isRecord,
  container: isContainer,
  any: () => true,
};

const MISFITS: Readonly<Record<Exclude<Shape, 'any'>, Refusal>> = {
  scalar: new Refusal('scalar', null),
  file: new Refusal('scalar', null, 'file'),
  list: new Refusal('array', null),
  object: new Refusal('object', null),
  container: new Refusal('array', null),
};

/** Integer keys make a list, in their order. A list is an object with such keys, and PHP writes `[]` for `{}`. */
function reshaped({ clean: { shape }, each }: FieldNode, value: unknown, path: Path, run: Run): unknown {
  if (shape === 'object' && Array.isArray(value)) return each === undefined && value.length > 0 ? value : { ...value };
  if (shape !== 'list' || !isRecord(value)) return value;
  const keys = keysOf(value);
  if (!keys.every(isIndex)) return value;
  keys.sort((a, b) => Number(a) - Number(b));
  if (keys.some((key, i) => Number(key) !== i)) run.lose(path, [{ kind: 'keys', what: '' }]);
  return keys.map((key) => value[key]);
}

function checkShape(node: FieldNode, shape: Shape, value: unknown, path: Path, run: Run): boolean {
  const mayBeEmpty = value === undefined || node.clean.mayBeEmpty;
  if (FITS[shape](value) || (mayBeEmpty && isEmpty(value))) return true;
  run.refuse(MISFITS[shape as keyof typeof MISFITS], path, value);
  return false;
}

/** A value that no pattern looks into, copied and filtered whole. */
function cleanWhole(filters: readonly FilterStep[], value: unknown, path: Path, run: Run): unknown {
  try {
    return applyFilters(filters, isContainer(value) ? detached(value, path, run) : value, path, run);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    run.refuse(thrown, path, undefined);
    return thrown.fallback;
  }
}

function cleanOther(node: FieldNode, key: Key, value: unknown, path: Path, run: Run): unknown {
  run.holdsUnknown ||= node.unknown !== 'keep';
  if (value === undefined || isUntouchedFile(value)) return undefined;
  const ownPath = [...path, key];
  const cleaned = cleanWhole(
    node.clean.sharedFilters.get(key as string) ?? node.clean.otherFilters,
    value,
    ownPath,
    run,
  );
  // What will be stripped cannot be at fault, and what is at fault is stripped at once.
  return node.unknown === 'strip' && run.withdraw(ownPath) ? undefined : cleaned;
}

/** Whether an object has no keys but the node's own, in the node's order, as a post from its own page has. */
function isAsDeclared({ clean: { names } }: FieldNode, input: Fields): boolean {
  let i = 0;
  for (const key in input) {
    while (i < names.length && names[i] !== key) i++;
    if (i === names.length) return false;
  }
  return true;
}

/** A group's cleaned `fields`, with the members of `input` that have no pattern. If those stay, so does their order. */
export function addUnknown(node: FieldNode, input: Fields, fields: Fields, path: Path, run: Run): Fields {
  const keepsOrder = node.unknown === 'keep';
  if (isAsDeclared(node, input) && !(keepsOrder && node.clean.supplies)) return fields;
  const all: Fields = keepsOrder ? {} : fields;
  for (const key of keysOf(input)) {
    const cleaned = node.children.has(key as string)
      ? member(fields, key)
      : cleanOther(node, key, input[key], path, run);
    if (cleaned !== undefined) all[key] = cleaned;
  }
  return keepsOrder && node.clean.supplies ? Object.assign(all, fields) : all;
}

/** A key is part of the path of everything beneath it, so a long one would multiply the work. */
const MAX_KEY_LENGTH = 256;

export const isOverlong = (node: FieldNode, key: Key): boolean =>
  typeof key === 'string' && key.length > MAX_KEY_LENGTH && node.each?.isBranch === true;

function cleanMember(node: FieldNode, key: Key, value: unknown, path: Path, run: Run): unknown {
  if (isOverlong(node, key)) return null;
  const child = memberNode(node, key);
  return child ? cleanField(child, value, pathTo(child, path, key), run) : cleanOther(node, key, value, path, run);
}

const takesAll = ({ each, unknown }: FieldNode): boolean => each !== undefined || unknown === 'keep';

/** An object's keys and the node's own. Where every key is kept, so is their order; elsewhere the form's comes first. */
export function keysInOrder(node: FieldNode, fields: Fields): Set<Key> {
  const [given, declared] = [keysOf(fields), [...node.children.keys()]];
  return new Set(takesAll(node) ? [...given, ...declared] : [...declared, ...given]);
}

function cleanMembers(node: FieldNode, input: Container, path: Path, run: Run): Container {
  if (Array.isArray(input)) {
    const rows: unknown[] = [];
    for (const value of input) {
      if (node.each !== undefined && isLeftOut(node.each, value)) continue;
      const row = cleanMember(node, rows.length, value ?? null, path, run);
      if (row !== undefined) rows.push(row);
    }
    return rows;
  }
  const fields: Fields = {};
  for (const key of node.each ? keysInOrder(node, input) : node.children.keys()) {
    const cleaned = cleanMember(node, key, member(input, key), path, run);
    if (cleaned !== undefined) fields[key] = cleaned;
  }
  return node.clean.seesUnknown && !node.each ? addUnknown(node, input, fields, path, run) : fields;
}

/** A file input that nobody touched is absent. A group of fields may look like the record of one, and is not. */
export function isLeftOut(node: FieldNode, value: unknown): boolean {
  return isUntouchedFile(value) && !(node.isBranch && isRecord(value));
}

/** The sanitize and filter stages, for one field and all beneath it: a new value, or undefined for an absent one. */
export function cleanField(node: FieldNode, given: unknown, path: Path, run: Run): unknown {
  const input = isLeftOut(node, given) ? undefined : given;
  if (input === undefined && (!node.clean.supplies || run.options.partial)) return undefined;
  const instance = node.clean.keepsInstance ? instanceBehind(input) : undefined;
  if (instance !== undefined) return asInstance(cleanWhole(node.clean.filters, input, path, run), instance);
  if (node.clean.takesScalar && !checkShape(node, 'scalar', input, path, run))
    return cleanWhole(node.clean.otherFilters, input, path, run);

  // Copying a tree anew at each of its levels would multiply the work by its depth.
  const needsNoCopy =
    (node.clean.isLeftToForm && run.ownsInput) ||
    (node.isBranch && isContainer(input) && node.clean.filters.every((step) => step.shallow));
  const filtered = needsNoCopy ? input : cleanWhole(node.clean.filters, input, path, run);
  // No filter drops a key or a row.
  const value = filtered === undefined && input !== undefined ? null : reshaped(node, filtered, path, run);
  const fits = checkShape(node, node.clean.shape, value, path, run);
  if (!node.isBranch) return value;
  if (isContainer(value))
    return fits ? cleanMembers(node, value, path, run) : cleanWhole(node.clean.otherFilters, value, path, run);

  // An empty group still gets its members' defaults.
  const supplied =
    node.clean.supplies && isEmpty(value) && node.clean.shape !== 'list' ? cleanMembers(node, {}, path, run) : {};
  return keysOf(supplied).length > 0 ? supplied : value;
}
