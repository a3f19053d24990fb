import { ANY, parsePattern } from '../core/paths.ts';
import type { Fields } from '../core/values.ts';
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
