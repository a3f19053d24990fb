// `Object.fromEntries(formData)` gives an object with keys such as 'address[city]'.
import { type Pattern, parsePattern } from '../core/paths.ts';
import { type Fields, isRecord, keysOf, member } from '../core/values.ts';
import type { Plan } from '../plan/plan.ts';
import { nestEntries } from './form-data.ts';

/** `fields` with whatever `more` has that it lacks. Neither is changed. */
function filledFrom(fields: unknown, more: unknown): unknown {
  if (!isRecord(fields) || !isRecord(more)) return fields === undefined ? more : fields;
  const filled: Fields = {};
  for (const key of new Set([...keysOf(fields), ...keysOf(more)]))
    filled[key] = filledFrom(member(fields, key), member(more, key));
  return filled;
}

function isFlatKey({ prefix, root, nestedPaths, settings }: Plan, key: string): boolean {
  if (!key.includes('[') && (settings.dialect.habits.dotsAreLiteral || !key.includes('.'))) return false;
  const [head, ...rest]: Pattern = parsePattern(key);
  if (rest.length === 0) return false;
  return prefix.length > 0
    ? head === prefix[0]
    : !root.children.has(key) && nestedPaths.some((path) => path[0] === head);
}

/** The input with its flat keys read wherever the nested path is absent. Undefined if they are too deep. */
export function withFlatKeys(plan: Plan, input: Fields): Fields | undefined {
  const { settings } = plan;
  const keys = settings.faithful ? [] : Object.keys(input).filter((key) => isFlatKey(plan, key));
  if (keys.length === 0) return input;

  const forEach = (take: (value: unknown, name: string) => void): void => {
    for (const key of keys) {
      const value = input[key];
      // A parser of query strings gathers the values of `tags[]` in a list.
      for (const each of key.endsWith('[]') && Array.isArray(value) ? value : [value])
        if (each !== undefined) take(each, key);
    }
  };
  const nested = nestEntries({ forEach }, { maxDepth: settings.limits.depth });
  const filled = nested && (filledFrom(input, nested) as Fields);
  if (filled && settings.unknown !== 'keep') for (const key of keys) delete filled[key];
  return filled;
}
