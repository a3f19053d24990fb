import type { Fields } from '../core/values.ts';
import type { ErrorBag } from '../messages/error-bag.ts';
import type { Removal } from './removals.ts';

interface Common {
  readonly errors: ErrorBag;
  /** The filtered fields, valid or not, for showing the form again. */
  readonly values: Record<string, unknown>;
  /** What cleaning took out of the fields that the form keeps. It is not enumerable. */
  readonly removed: readonly Removal[];
}

export type Result<Data = Record<string, unknown>> =
  (Common & { readonly ok: true; readonly data: Data }) | (Common & { readonly ok: false; readonly data: undefined });

/** A class only for the sake of `removed`: hiding an own property would cost as much as running a small form. */
class RunResult {
  readonly #removed: readonly Removal[];

  constructor(
    readonly ok: boolean,
    readonly data: unknown,
    readonly errors: ErrorBag,
    readonly values: Fields,
    removed: readonly Removal[],
  ) {
    this.#removed = removed;
  }

  get removed(): readonly Removal[] {
    return this.#removed;
  }
}
// So that a result prints as a plain object, and test frameworks take it for one.
RunResult.prototype.constructor = Object;

export function makeResult<Data>(
  data: Data | undefined,
  errors: ErrorBag,
  values: Fields,
  removed: readonly Removal[],
): Result<Data> {
  return new RunResult(errors.size === 0, data, errors, values, removed) as Result<Data>;
}
