/** A mistake in a form's definition, or in how the form is called. Bad data never causes one. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';
  readonly field: string | undefined;
  readonly rule: string | undefined;

  constructor(problem: string, { field, rule }: { field?: string; rule?: string } = {}) {
    const place = [field === undefined ? '' : `field "${field}"`, rule === undefined ? '' : `rule "${rule}"`]
      .filter(Boolean)
      .join(', ');
    super(place === '' ? problem : `In ${place}: ${problem}`);
    this.field = field;
    this.rule = rule;
  }
}

/** The same mistake, with a further sentence. */
export function withHint({ message, field, rule }: DefinitionError, hint: string): DefinitionError {
  return Object.assign(new DefinitionError(`${message} ${hint}`), { field, rule });
}

/** A service failed or a run timed out: neither a pass nor the user's mistake. `cause` holds the fault. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  readonly status = 503;
}

/** A rule cannot use its parameters. The planner reports it as a DefinitionError that names the field and rule. */
export class ParamError extends Error {}

/** Runs `action`, and turns a ParamError into a DefinitionError about `place`. */
export function blaming<Result>(place: { field?: string; rule?: string }, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof ParamError ? new DefinitionError(error.message, place) : error;
  }
}

/** A filter cannot take a value. The field fails as `rule`, and `fallback` is a safe stand-in for the result. */
export class Refusal {
  constructor(
    readonly rule: string,
    readonly fallback: unknown,
    readonly message: string = rule,
  ) {}
}
