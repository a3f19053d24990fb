import { ParamError } from './errors.ts';
import { isContainer, member, membersOf } from './values.ts';

/** The `*` of a pattern. A symbol, so that no key in the data can be mistaken for it. */
export const ANY: unique symbol = Symbol('*');

export type Key = string | number;
export type Path = readonly Key[];
export type Pattern = readonly (string | typeof ANY)[];

/** Reads `a.b`, `a.*.b`, `a[b]` and `a[][b]`. A backslash makes the next character part of the name. */
export function parsePattern(text: string): Pattern {
  const pattern: (string | typeof ANY)[] = [];
  const lastClose = text.lastIndexOf(']');
  let at = 0;
  while (at <= text.length) {
    const close = text[at] === '[' && at < lastClose ? text.indexOf(']', at) : -1;
    const end = close === -1 ? nameEnd(text, at, lastClose) : close + 1;
    const name = close === -1 ? text.slice(at, end) : text.slice(at + 1, close) || '*';
    pattern.push(name === '*' ? ANY : name.replace(/\\([.\\*[])/g, '$1'));
    at = end === text.length || text[end] === '.' ? end + 1 : end;
  }
  return pattern;
}

/** A `[` that never closes is part of the name. */
function nameEnd(text: string, start: number, lastClose: number): number {
  let at = start;
  while (at < text.length && text[at] !== '.' && !(text[at] === '[' && at < lastClose)) at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}

/** A pattern that a definition may use. */
export function parseField(text: string): Pattern {
  const pattern = parsePattern(text);
  if (pattern.includes('__proto__')) throw new ParamError('"__proto__" cannot be the name of a field.');
  return pattern;
}

/** The name of a field in errors: `items.2.qty`, with literal dots and backslashes escaped. */
export function formatPath(path: Path | Pattern): string {
  return path.map((key) => (typeof key === 'string' ? escapeKey(key) : key === ANY ? '*' : key)).join('.');
}

function escapeKey(key: string): string {
  return key.includes('.') || key.includes('\\') ? key.replace(/[.\\]/g, '\\$&') : key;
}

export function matches(pattern: Pattern, path: Path | Pattern): boolean {
  return pattern.length === path.length && pattern.every((key, i) => key === ANY || key === String(path[i]));
}

export function readPath(root: unknown, path: Path): unknown {
  let value = root;
  for (let i = 0; i < path.length; i++) value = member(value, path[i] as Key);
  return value;
}

/** Gives each `*` in `reference`, from the left, the key that the same `*` of `pattern` matched in `path`. */
export function bindWildcards(reference: Pattern, pattern: Pattern, path: Path): Path {
  if (!reference.includes(ANY)) return reference as Path;
  const keys = path.filter((_, i) => pattern[i] === ANY);
  return reference.map((key) => (key === ANY ? (keys.shift() ?? '*') : key));
}

/** Calls `found` with every value under `root` that `pattern` matches. */
export function eachMatch(root: unknown, pattern: Pattern, found: (value: unknown) => void, depth = 0): void {
  const key = pattern[depth];
  if (root === undefined) return;
  if (key === undefined) found(root);
  else if (key !== ANY) eachMatch(member(root, key), pattern, found, depth + 1);
  else if (isContainer(root)) {
    const members = membersOf(root);
    for (let i = 0; i < members.length; i++) eachMatch(members[i], pattern, found, depth + 1);
  }
}
