import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Path } from '../core/paths.ts';
import { andThen } from '../core/promises.ts';
import type { Failure } from '../core/rule.ts';
import type { AnyValidator } from './registry.ts';

/** The verdict of another library's schema: its issues, each at a path from the value, or else its output. */
export class SchemaVerdict implements Failure {
  declare readonly message?: never;

  constructor(
    readonly output: unknown,
    readonly issues: readonly { readonly path: Path; readonly failure: Failure }[],
  ) {}
}

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return (typeof value === 'object' || typeof value === 'function') && value !== null && '~standard' in value;
}

function issueOf({ message, path = [] }: StandardSchemaV1.Issue): SchemaVerdict['issues'][number] {
  const keys = path.map((segment) => (typeof segment === 'object' ? segment.key : segment));
  return {
    path: keys.map((key) => (typeof key === 'number' ? key : String(key))),
    failure: { text: message, isLiteral: true },
  };
}

function verdictOf(result: StandardSchemaV1.Result<unknown>): SchemaVerdict | false {
  if (result.issues === undefined) return new SchemaVerdict(result.value, []);
  return result.issues.length > 0 && new SchemaVerdict(undefined, result.issues.map(issueOf));
}

/** The record of a form that is written in place as a rule. The form does the judging. */
export const FORM_IN_PLACE: AnyValidator = {
  summary: '',
  accepts: 'whole',
  gives: 'any',
  message: 'invalid',
  test: () => () => true,
};

export function schemaValidator(schema: StandardSchemaV1): AnyValidator {
  const test = (value: unknown) => andThen(schema['~standard'].validate(value), verdictOf);
  return { ...FORM_IN_PLACE, opaque: true, isSchema: true, test: () => test };
}
