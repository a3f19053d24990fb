import { formatPath, type Path } from './paths.ts';
import type { ServiceCall, Services } from './services.ts';
import type { Fields } from './values.ts';

/** What a function, a `when` or a custom rule is told about the field in hand. */
export interface FieldContext {
  /** The concrete name: `items.2.qty`. */
  readonly field: string;
  readonly path: Path;
  /** The whole form: filtered for rules, and as it came for filters. */
  readonly values: Fields;
  readonly services: Services;
  /** The run option `context`. */
  readonly context: unknown;
}

/** What built-in rules may ask of a run. */
export interface RunAccess {
  readonly values: Fields;
  readonly services: Services;
  readonly context: unknown;
  /** The run option `on`. */
  readonly scenario: string | undefined;
  /** The input was a browser's post, in which `false` can only be a box that was not sent. */
  readonly isPost: boolean;
  /** The value of another field. */
  read(path: Path): unknown;
  /** The clock, read once a run. */
  now(): number;
  /** Something computed once a run, under any key. */
  memo<Value>(key: object, compute: (run: RunAccess) => Value): Value;
  /** Calls a service, and turns its fault into a ServiceError. */
  ask<Answer>(service: keyof Services, call: (call: ServiceCall) => Answer | Promise<Answer>): Promise<Answer>;
  /** Something made once for a run that waits, and shared by all the forms within it. */
  shared<Value>(key: object, make: () => Value): Value;
}

/** Where in a run a rule or filter is being applied. */
export interface Scope {
  readonly path: Path;
  readonly run: RunAccess;
}

export function contextOf({ path, run }: Scope): FieldContext {
  return { field: formatPath(path), path, values: run.values, services: run.services, context: run.context };
}

/** A function of a value that also needs to know where in which run it is. `withScope` makes one. */
export interface Scoped<Value, Result> {
  readonly inScope: (value: Value, scope: Scope) => Result;
}

/**
 * The work of a rule or filter. A plain function is pure: it sees the value alone, so it can be tried on samples
 * outside a run, and generated code builds no scope for it.
 */
export type Work<Value, Result> = ((value: Value) => Result) | Scoped<Value, Result>;

/** Declares that a rule or filter needs the scope, to read another field, the clock or a service. */
export function withScope<Value, Result>(inScope: (value: Value, scope: Scope) => Result): Scoped<Value, Result> {
  return { inScope };
}

export function needsScope(work: Work<never, unknown>): boolean {
  return typeof work !== 'function';
}

/** Either kind of work as a function. A pure one ignores the scope. */
export function callable<Value, Result>(work: Work<Value, Result>): (value: Value, scope: Scope) => Result {
  return typeof work === 'function' ? work : work.inScope;
}
