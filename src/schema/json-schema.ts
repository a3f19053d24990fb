import type { Io, JsonSchema } from '../plan/descriptions.ts';
import type { Plan } from '../plan/plan.ts';
import { Definitions } from './json-definitions.ts';
import { formSchema } from './json-fields.ts';
import type { Bundle, Conventions } from './json-shapes.ts';
import { targetNamed } from './json-targets.ts';

export type { Io, JsonSchema };

/**
 * A form's schema in draft 2020-12, and beside it those of the named forms that it refers to.
 *
 * The `output` schema takes the JSON of whatever data the form returns. The `input` schema describes tidy input: the
 * form also takes what its filters and casts can mend, such as `" 7"` for 7. Rules that a schema cannot state in full
 * are listed under `x-unexpressed-rules`. With `partial`, it describes a partial run.
 */
export function bundleOf(plan: Plan, io: Io, conventions: Conventions, { partial = false } = {}): Bundle {
  if (io !== 'input' && io !== 'output') throw new TypeError(`"io" must be "input" or "output", but is "${io}".`);
  const definitions = new Definitions(conventions);
  const view = { isInput: io === 'input', partial, unicode: conventions.unicode, definitions };
  const describe = (form: Plan) => formSchema({ ...view, plan: form });
  const schema = describe(plan);
  return { schema, definitions: definitions.describeAll(describe) };
}

/** The same as one document, in the spelling of a target. */
export function jsonSchemaOf(plan: Plan, io: Io, target = 'draft-2020-12', { partial = false } = {}): JsonSchema {
  const { write, ...conventions } = targetNamed(target);
  return write(bundleOf(plan, io, conventions, { partial }));
}
