import { Cleaned } from '../core/cleaned.ts';
import { DefinitionError, Refusal } from '../core/errors.ts';
import { formatPath, type Key, type Path } from '../core/paths.ts';
import { abandon, isThenable } from '../core/promises.ts';
import { type Container, type Fields, isContainer, keysOf, textOf } from '../core/values.ts';
import type { FilterStep } from '../plan/steps.ts';
import { noteCopy } from './instances.ts';
import type { Run } from './run.ts';

/**
 * A copy of a value with each scalar mapped. `keys` holds the way to the scalar in hand, for as long as `map` runs.
 * Throws a Refusal at the first level that is one too many.
 */
function mapScalars(
  value: unknown,
  levels: number,
  map: (scalar: unknown, keys: Path) => unknown,
  keys: Key[] = [],
): unknown {
  if (!isContainer(value)) return map(value, keys);
  if (levels <= 0) throw new Refusal('too_deep', null);
  const copy = (Array.isArray(value) ? [] : {}) as Fields;
  for (const key of keysOf(value)) {
    keys.push(key);
    copy[key] = mapScalars((value as Fields)[key], levels - 1, map, keys);
    keys.pop();
  }
  return copy;
}

const levelsLeft = (path: Path, run: Run): number => run.plan.settings.limits.depth - path.length;

function copyOf(value: unknown, levels: number): unknown {
  if (!isContainer(value)) return value;
  if (levels <= 0) throw new Refusal('too_deep', null);
  if (Array.isArray(value)) return Array.from(value, (row) => copyOf(row, levels - 1));
  const copy = { ...value };
  noteCopy(copy, value);
  for (const key in value) {
    const inner = value[key];
    if (key === '__proto__') delete copy[key];
    else if (typeof inner === 'object' && Object.hasOwn(value, key)) copy[key] = copyOf(inner, levels - 1);
  }
  return copy;
}

/** A copy that nothing done to it can carry back into the input. Throws a Refusal if it is too deep. */
export function detached(value: Container, path: Path, run: Run): unknown {
  return copyOf(value, levelsLeft(path, run));
}

/** What a step's transform is given for a scalar, or undefined if it is not for this step. */
function inputFor({ accepts, spares }: FilterStep, value: unknown, key: Key | undefined): unknown {
  if (typeof value === 'string') return spares?.(key) ? undefined : value;
  if (accepts === 'text') return typeof value === 'number' || typeof value === 'bigint' ? textOf(value) : undefined;
  return accepts === 'value' && (value === null || textOf(value) !== undefined) ? value : undefined;
}

/** One filter. A refusal is held for the field, and the chain goes on with its stand-in. May return a promise. */
export function applyFilter(step: FilterStep, value: unknown, path: Path, run: Run): unknown {
  if ((value === undefined && !step.implicit) || (step.shallow && isContainer(value))) return value;
  const scope = { path, run };
  if (step.applies !== undefined && !step.applies(value, scope)) return value;

  const attempt = (action: () => unknown, given: unknown, keys: Path = []): unknown => {
    try {
      const result = action();
      return result instanceof Cleaned ? run.unwrap(result, [...path, ...keys]) : result;
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      run.refuse(thrown, path, given);
      return thrown.fallback;
    }
  };
  if (step.accepts === 'whole') {
    return attempt(() => {
      const result = step.apply(value, scope);
      return isContainer(result) && !step.opaque ? detached(result, path, run) : result;
    }, value);
  }
  const filterScalar = (scalar: unknown, keys: Path): unknown => {
    const input = inputFor(step, scalar, keys.at(-1));
    const result = input === undefined ? scalar : attempt(() => step.apply(input, scope), scalar, keys);
    return scalar === value ? result : refusingPromises(step, result, path);
  };
  return attempt(() => mapScalars(value, levelsLeft(path, run), filterScalar), undefined);
}

function refusingPromises({ opaque }: FilterStep, result: unknown, path: Path): unknown {
  if (!opaque || !isThenable(result)) return result;
  abandon(result);
  throw new DefinitionError('a filter returned a promise. One that waits belongs in "finish", on a single value.', {
    field: formatPath(path),
  });
}

/** Filters that cannot wait. */
export function applyFilters(steps: readonly FilterStep[], value: unknown, path: Path, run: Run): unknown {
  return steps.reduce((current, step) => refusingPromises(step, applyFilter(step, current, path, run), path), value);
}
