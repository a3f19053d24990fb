// Schemas are made in draft 2020-12, and then respelt for their target.

import { type Bundle, type Conventions, mapSubschemas, type Schema, UNEXPRESSED, unexpressed } from './json-shapes.ts';

/** OpenAPI 3.0 has one type to a schema, `nullable` for null, no `const`, and flags for exclusive limits. */
function forOpenApi30(schema: Schema): Schema {
  const {
    type = [],
    exclusiveMinimum,
    exclusiveMaximum,
    contentMediaType,
    const: constant,
    ...rest
  } = mapSubschemas(schema, forOpenApi30);
  const types = [type].flat();
  const alternatives = types
    .filter((each) => each !== 'null')
    .map((each): Schema => ({ type: each, ...(each === 'array' && { items: {} }) }));
  if (types.includes('null')) {
    alternatives[0] = { ...(alternatives[0] ?? { type: 'string', enum: [null] }), nullable: true };
  }
  return {
    ...(alternatives.length > 1 ? { allOf: [{ anyOf: alternatives }] } : alternatives[0]),
    ...rest,
    ...(constant !== undefined && { enum: [constant] }),
    ...(exclusiveMinimum !== undefined && {
      minimum: Math.max(exclusiveMinimum as number, (rest.minimum ?? exclusiveMinimum) as number),
      exclusiveMinimum: !((rest.minimum as number) > (exclusiveMinimum as number)),
    }),
    ...(exclusiveMaximum !== undefined && {
      maximum: Math.min(exclusiveMaximum as number, (rest.maximum ?? exclusiveMaximum) as number),
      exclusiveMaximum: !((rest.maximum as number) < (exclusiveMaximum as number)),
    }),
  };
}

/** Draft 7 ignores whatever stands beside a `$ref`. */
function forDraft07(schema: Schema): Schema {
  const { $ref, ...rest } = mapSubschemas(schema, forDraft07);
  if ($ref === undefined) return rest;
  return Object.keys(rest).length === 0 ? { $ref } : { allOf: [{ $ref }], ...rest };
}

/** A schema with each definition in the place of its `$ref`, which is the definition's bare name. */
function inlined({ schema, definitions }: Bundle): Schema {
  const expand = (each: Schema, around: readonly string[]): Schema => {
    const { $ref: name, ...rest } = mapSubschemas(each, (inner) => expand(inner, around));
    if (name === undefined) return rest;
    if (around.includes(name)) {
      throw new TypeError(
        `The form "${name}" contains itself, which a lone OpenAPI 3.0 schema cannot say. Use the target "draft-2020-12", which OpenAPI 3.1 takes.`,
      );
    }
    const definition = expand(definitions.get(name) as Schema, [...around, name]);
    return { ...definition, ...rest, ...unexpressed([definition, rest].flatMap((part) => part[UNEXPRESSED] ?? [])) };
  };
  return expand(schema, []);
}

export interface Target extends Conventions {
  write(bundle: Bundle): Schema;
}

/** A draft of JSON Schema, which keeps definitions in a section of the schema. */
function draft($schema: string, section: string, respell = (schema: Schema) => schema): Target {
  return {
    unicode: true,
    discriminates: false,
    pointerTo: (name) => `#/${section}/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
    write({ schema, definitions }) {
      const entries = Array.from(definitions, ([name, each]) => [name, respell(each)]);
      return { $schema, ...respell(schema), ...(entries.length > 0 && { [section]: Object.fromEntries(entries) }) };
    },
  };
}

/** Its definitions belong to the document around a schema, which is not ours. A `discriminator` needs them too. */
const OPENAPI_30: Target = {
  unicode: false,
  discriminates: false,
  pointerTo: (name) => name,
  write: (bundle) => forOpenApi30(inlined(bundle)),
};

const TARGETS: ReadonlyMap<string, Target> = new Map([
  ['draft-2020-12', draft('https://json-schema.org/draft/2020-12/schema', '$defs')],
  ['draft-07', draft('http://json-schema.org/draft-07/schema#', 'definitions', forDraft07)],
  ['openapi-3.0', OPENAPI_30],
]);

export function targetNamed(name: string): Target {
  const target = TARGETS.get(name);
  if (target !== undefined) return target;
  throw new TypeError(`Unknown JSON Schema target "${name}". The targets are ${[...TARGETS.keys()].join(', ')}.`);
}
