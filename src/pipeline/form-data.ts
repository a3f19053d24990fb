import { ANY, parsePattern } from '../core/paths.ts';
import { booleanOf, type Fields, isContainer, isRecord, keysOf, member } from '../core/values.ts';
import { type FieldNode, memberNode } from '../plan/plan.ts';
import { isUntouchedFile } from '../uploads/upload.ts';

type Entries = Iterable<readonly [string, unknown]>;

export function isFormData(input: unknown): input is Entries {
  // By tag, because naming the global FormData makes Node load all of fetch.
  return /^\[object (?:FormData|URLSearchParams)\]$/.test(Object.prototype.toString.call(input));
}

/** One level of the names. An index is only a key here, so `a[99999999]` allocates nothing. */
class Level {
  /** The values sent under this very name. */
  readonly values: unknown[] = [];
  named: Map<string, Level> | undefined;
  /** The rows that `[]` opened. */
  rows: Level[] | undefined;

  child(key: string): Level {
    this.named ??= new Map();
    const child = this.named.get(key) ?? new Level();
    this.named.set(key, child);
    return child;
  }

  /** `a[][x]` and `a[][y]` share a row. A new one starts when a name comes round again. */
  row(rest: readonly unknown[]): Level {
    this.rows ??= [];
    const last = this.rows.at(-1);
    const existing = rest.reduce<Level | undefined>((level, key) => level?.named?.get(key as string), last);
    if (last === undefined || rest.length === 0 || existing !== undefined) this.rows.push(new Level());
    return this.rows.at(-1) as Level;
  }

  /** What was sent in conflicting shapes is all kept, as a list, which no scalar field will take. */
  toValue(): unknown {
    const parts = [...this.values, ...(this.rows ?? []).map((row) => row.toValue())];
    if (this.named === undefined) return this.rows === undefined && parts.length === 1 ? parts[0] : parts;
    const fields: Fields = Object.fromEntries(Array.from(this.named, ([key, level]) => [key, level.toValue()]));
    const nested = Object.keys(fields).every((key, i) => key === String(i)) ? Object.values(fields) : fields;
    return parts.length === 0 ? nested : [...parts, ...(Array.isArray(nested) ? nested : [nested])];
  }
}

/** Two bytes of a name can open a level that costs hundreds, so all names together may be only so deep on average. */
const SPARE_KEYS = 100_000;
const KEYS_PER_NAME = 8;

/** Nests bracket and dot names. Undefined when a name is deeper than `maxDepth`, or the names are as a whole. */
export function nestEntries(entries: Entries, maxDepth: number): Fields | undefined {
  const root = new Level();
  let allowance = SPARE_KEYS;
  for (const [name, value] of entries) {
    const keys = parsePattern(name);
    allowance += KEYS_PER_NAME - keys.length;
    if (keys.length > maxDepth || allowance < 0) return undefined;
    if (keys.includes('__proto__') || isUntouchedFile(value)) continue;
    const level = keys.reduce(
      (parent, key, i) =>
        key === ANY && i > 0 ? parent.row(keys.slice(i + 1)) : parent.child(key === ANY ? '*' : key),
      root,
    );
    level.values.push(typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value);
  }
  return Object.fromEntries(Array.from(root.named ?? [], ([key, level]) => [key, level.toValue()]));
}

/** A box that may be left unticked: a boolean with no rule about being there. */
export function isOptionalBox({ profile, steps, supplies }: FieldNode): boolean {
  const isNeutral = (step: FieldNode['steps'][number]): boolean =>
    step.type === 'check' && (step.role !== undefined || (step.validator.gives === 'boolean' && !step.implicit));
  return profile.kind === 'boolean' && !supplies && steps.every(isNeutral);
}

function adaptMembers(node: FieldNode, value: unknown, partial: boolean): unknown {
  // An absent group is made for its unticked boxes, unless it has rules of its own to answer for its absence.
  const container = value === undefined && !node.ruled && node.each === undefined ? {} : value;
  if (!isContainer(container)) return value;
  const keys = isRecord(container) ? new Set([...keysOf(container), ...node.children.keys()]) : keysOf(container);
  for (const key of keys) {
    const child = memberNode(node, key);
    const adapted = child && adaptToForm(child, member(container, key), partial);
    if (adapted !== undefined) (container as Fields)[key] = adapted;
  }
  return value === undefined && keysOf(container).length === 0 ? undefined : container;
}

/** Allows, in place, for what a browser cannot say: that one value is a list, or that a box is not ticked. */
export function adaptToForm(node: FieldNode, value: unknown, partial: boolean): unknown {
  const { kind } = node.profile;
  if (node.nested !== undefined) return value === undefined ? value : adaptToForm(node.nested.root, value, partial);
  if (kind === 'boolean' && !node.isBranch) {
    if (value === undefined) return !partial && isOptionalBox(node) ? false : undefined;
    const isRepeated = Array.isArray(value) && value.every((each) => each === '' || booleanOf(each) !== undefined);
    return isRepeated ? (value.find(booleanOf) ?? value[0]) : value;
  }
  const wantsList =
    kind === 'list' ||
    (node.children.size === 0 && (kind === 'container' || (node.each !== undefined && kind !== 'object')));
  // A filter such as `split` makes the list itself.
  const isMade = node.filters.some((step) => step.accepts === 'whole' && step.gives !== undefined);
  const listed =
    wantsList && !isMade && value !== undefined && !isContainer(value) ? (value === '' ? [] : [value]) : value;
  return node.isBranch ? adaptMembers(node, listed, partial) : listed;
}
