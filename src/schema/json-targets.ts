export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object' | 'null';

/** A schema in draft 2020-12, as far as its structure matters here. */
export interface Schema {
  type?: JsonType | JsonType[];
  enum?: unknown[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  [keyword: string]: unknown;
}

/** `type` for one type or several. */
export const typed = (types: readonly JsonType[]): Schema => ({ type: types.length === 1 ? types[0] : [...types] });

function mapSubschemas(schema: Schema, map: (schema: Schema) => Schema): Schema {
  const { anyOf, items, properties, additionalProperties } = schema;
  const entries = Object.entries(properties ?? {});
  return {
    ...schema,
    ...(anyOf && { anyOf: anyOf.map(map) }),
    ...(items && { items: map(items) }),
    ...(properties && { properties: Object.fromEntries(entries.map(([key, each]) => [key, map(each)])) }),
    ...(additionalProperties && { additionalProperties: map(additionalProperties) }),
  };
}

/** OpenAPI 3.0 has one type to a schema, `nullable` for null, and flags for exclusive limits. */
function forOpenApi30(schema: Schema): Schema {
  const {
    type = [],
    exclusiveMinimum,
    exclusiveMaximum,
    contentMediaType,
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

export interface Target {
  /** Its patterns are read with the `u` flag. */
  readonly unicode: boolean;
  write(schema: Schema): Schema;
}

const draft = ($schema: string): Target => ({ unicode: true, write: (schema) => ({ $schema, ...schema }) });

const TARGETS: ReadonlyMap<string, Target> = new Map([
  ['draft-2020-12', draft('https://json-schema.org/draft/2020-12/schema')],
  ['draft-07', draft('http://json-schema.org/draft-07/schema#')],
  ['openapi-3.0', { unicode: false, write: forOpenApi30 }],
]);

export function targetNamed(name: string): Target {
  const target = TARGETS.get(name);
  if (target !== undefined) return target;
  throw new TypeError(`Unknown JSON Schema target "${name}". The targets are ${[...TARGETS.keys()].join(', ')}.`);
}
