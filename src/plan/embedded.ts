import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Loss } from '../core/cleaned.ts';
import type { Path } from '../core/paths.ts';
import { andThen, type Eventually } from '../core/promises.ts';
import type { Failure } from '../core/rule.ts';
import type { RunAccess } from '../core/scope.ts';
import { withScope } from '../core/scope.ts';
import type { Complaint } from '../messages/issue.ts';
import type { AnyValidator } from './registry.ts';

/** A failure inside a value, at a path from that value. Without a complaint of its own, it has its rule's. */
export interface InnerIssue {
  readonly path: Path;
  readonly complaint?: Complaint;
  readonly failure: Failure | undefined;
  readonly value?: unknown;
}

/** The verdict of a rule that is a whole schema: its own issues, or the value that takes the field's place. */
export class Outcome implements Failure {
  declare readonly message?: never;

  constructor(
    readonly value: unknown,
    readonly issues: readonly InnerIssue[],
    readonly truncated: boolean = false,
    readonly removed: readonly (Loss & { readonly path: Path })[] = [],
  ) {}
}

/** How a form runs as part of another. */
export type RunNested = (value: unknown, outer: RunAccess) => Eventually<Outcome>;

const embedding = { summary: '', accepts: 'whole', gives: 'any', message: 'invalid' } as const;

export function formValidator(run: RunNested, waits: boolean): AnyValidator {
  // Its own rules are held to the concurrency limit, so holding it too would have it wait for itself.
  return {
    ...embedding,
    waits: waits ? 'batched' : undefined,
    test: () => withScope((value, scope) => run(value, scope.run)),
  };
}

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return (typeof value === 'object' || typeof value === 'function') && value !== null && '~standard' in value;
}

function innerIssue({ message, path = [] }: StandardSchemaV1.Issue): InnerIssue {
  const keys = path.map((segment) => (typeof segment === 'object' ? segment.key : segment));
  return {
    path: keys.map((key) => (typeof key === 'number' ? key : String(key))),
    failure: { text: message, isLiteral: true },
  };
}

export function schemaValidator(schema: StandardSchemaV1): AnyValidator {
  const outcomeOf = (result: StandardSchemaV1.Result<unknown>): Outcome | false => {
    if (result.issues === undefined) return new Outcome(result.value, []);
    return result.issues.length > 0 && new Outcome(undefined, result.issues.map(innerIssue));
  };
  return { ...embedding, opaque: true, test: () => (value) => andThen(schema['~standard'].validate(value), outcomeOf) };
}
