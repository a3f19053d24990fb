import { ANY, type Pattern, parsePattern } from '../core/paths.ts';
import { type Fields, isIndex } from '../core/values.ts';
import { isUntouchedFile } from '../uploads/recognize.ts';

/** FormData, URLSearchParams, or a Map. */
export interface Entries {
  forEach(take: (value: unknown, name: string) => void): void;
}

export interface Nesting {
  readonly maxDepth: number;
  /** Line ends stay as they are, a later value replaces an earlier one, and each `[]` is the next free index. */
  readonly asPhp?: boolean;
}

export function isFormData(input: unknown): input is Entries {
  // By tag, because naming the global FormData makes Node load all of fetch.
  const tag = (input as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return tag === 'URLSearchParams' || tag === 'FormData';
}

/** One level of the names. An index is only a key here, so `a[99999999]` allocates nothing. */
class Level {
  /** The values sent under this very name. */
  readonly values: unknown[] = [];
  named: Map<string, Level> | undefined;
  /** The rows that `[]` opened. */
  rows: Level[] | undefined;
  /** The index that PHP would give to the next `[]`. */
  #nextIndex = 0;

  child(key: string): Level {
    this.named ??= new Map();
    const known = this.named.get(key);
    if (known !== undefined) return known;
    const child = new Level();
    this.named.set(key, child);
    return child;
  }

  /** `a[][x]` and `a[][y]` share a row. A new one starts when a name comes round again. */
  row(keys: Pattern, from: number): Level {
    this.rows ??= [];
    const last = this.rows.at(-1);
    let existing = last;
    for (let i = from; i < keys.length && existing; i++) existing = existing.named?.get(keys[i] as string);
    if (last !== undefined && existing === undefined) return last;
    const row = new Level();
    this.rows.push(row);
    return row;
  }

  /** Keeps all that is sent for the name `keys`, whose first key is this level's. */
  add(keys: Pattern, value: unknown): void {
    let level: Level = this;
    for (let i = 1; i < keys.length; i++)
      level = keys[i] === ANY ? level.row(keys, i + 1) : level.child(keys[i] as string);
    level.values.push(value);
  }

  /** As PHP does: the value replaces whatever is in its way. */
  assign(keys: Pattern, value: unknown): void {
    let level: Level = this;
    for (const written of keys.slice(1)) {
      const key = written === ANY ? String(level.#nextIndex) : written;
      if (written === ANY || isIndex(key)) level.#nextIndex = Math.max(level.#nextIndex, Number(key) + 1);
      level.values.length = 0;
      level = level.child(key);
    }
    level.named = undefined;
    level.#nextIndex = 0;
    level.values[0] = value;
  }

  /** What was sent in conflicting shapes is all kept, as a list, which no scalar field will take. */
  toValue(): unknown {
    const { values, rows, named } = this;
    if (rows === undefined && named === undefined) return values.length === 1 ? values[0] : values;
    const parts = rows === undefined ? values : values.concat(rows.map((row) => row.toValue()));
    if (named === undefined) return parts;
    const fields: Fields = {};
    for (const [key, level] of named) fields[key] = level.toValue();
    const nested = Object.keys(fields).every((key, i) => key === String(i)) ? Object.values(fields) : fields;
    return parts.length === 0 ? nested : parts.concat(Array.isArray(nested) ? nested : [nested]);
  }
}

/** Two bytes of a name can open a level that costs hundreds, so all names together may be only so deep on average. */
const SPARE_KEYS = 100_000;
const KEYS_PER_NAME = 8;

const keyOf = (key: Pattern[number]): string => (key === ANY ? '*' : key);

export const withUnixLineEnds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** Nests bracket and dot names. Undefined when a name is deeper than `maxDepth`, or the names are as a whole. */
export function nestEntries(entries: Entries, { maxDepth, asPhp }: Nesting): Fields | undefined {
  const fields: Fields = {};
  /** The fields that were sent more than once, or with members. The others go straight to their place. */
  const top = new Level();
  let allowance = SPARE_KEYS;

  entries.forEach((sent, name) => {
    if (allowance < 0) return;
    const keys = parsePattern(name);
    allowance = keys.length > maxDepth ? -1 : allowance + KEYS_PER_NAME - keys.length;
    if (allowance < 0 || keys.includes('__proto__')) return;
    if (typeof sent !== 'string' && isUntouchedFile(sent)) return;
    const value = typeof sent === 'string' && !asPhp ? withUnixLineEnds(sent) : sent;

    const head = keyOf(keys[0] as Pattern[number]);
    const isNew = !Object.hasOwn(fields, head);
    if (isNew) fields[head] = value;
    if (isNew && keys.length === 1) return;
    const needsEarlier = !isNew && !top.named?.has(head);
    const level = top.child(head);
    if (needsEarlier) level.values.push(fields[head]);
    if (asPhp) level.assign(keys, value);
    else level.add(keys, value);
  });

  if (allowance < 0) return undefined;
  for (const [head, level] of top.named ?? []) fields[head] = level.toValue();
  return fields;
}
