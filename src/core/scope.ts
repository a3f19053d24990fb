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
  /** Answers one question as part of a batch: `load` gets all that were asked under `key` in the meantime. */
  batch<Question, Answer>(
    key: object,
    question: Question,
    load: (questions: Question[]) => Promise<readonly Answer[]>,
  ): Promise<Answer>;
}

/** Where in a run a rule or filter is being applied. */
export interface Scope {
  readonly path: Path;
  readonly run: RunAccess;
}

export function contextOf({ path, run }: Scope): FieldContext {
  return { field: formatPath(path), path, values: run.values, services: run.services, context: run.context };
}
