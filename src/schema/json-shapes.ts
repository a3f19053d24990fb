export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object' | 'null';

/** Our own keyword, for the rules that a schema does not state in full. */
export const UNEXPRESSED = 'x-unexpressed-rules';

/** A schema in draft 2020-12, as far as its structure matters here. */
export interface Schema {
  type?: JsonType | JsonType[];
  enum?: unknown[];
  $ref?: string;
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | false;
  [UNEXPRESSED]?: readonly object[];
  [keyword: string]: unknown;
}

/** A form's schema, and by name the schemas that its `$ref`s lead to. */
export interface Bundle {
  readonly schema: Schema;
  readonly definitions: ReadonlyMap<string, Schema>;
}

/** What must be known of a schema's readers while it is made. */
export interface Conventions {
  /** They read patterns with the `u` flag. */
  readonly unicode: boolean;
  /** They know OpenAPI's `discriminator`, which a strict validator of JSON Schema refuses. */
  readonly discriminates: boolean;
  /** The `$ref` by which they find a definition. */
  pointerTo(name: string): string;
}

/** `type` for one type or several. */
export const typed = (types: readonly JsonType[]): Schema => ({ type: types.length === 1 ? types[0] : [...types] });

export const unexpressed = (rules: readonly object[]): Schema => (rules.length > 0 ? { [UNEXPRESSED]: rules } : {});

export function mapSubschemas(schema: Schema, map: (schema: Schema) => Schema): Schema {
  const { anyOf, oneOf, items, properties, additionalProperties } = schema;
  const entries = Object.entries(properties ?? {});
  return {
    ...schema,
    ...(anyOf && { anyOf: anyOf.map(map) }),
    ...(oneOf && { oneOf: oneOf.map(map) }),
    ...(items && { items: map(items) }),
    ...(properties && { properties: Object.fromEntries(entries.map(([key, each]) => [key, map(each)])) }),
    ...(additionalProperties && { additionalProperties: map(additionalProperties) }),
  };
}
