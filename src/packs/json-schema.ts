import type { Pack } from '../pipeline/toolkit.ts';
import { jsonSchemaOf } from '../schema/json-schema.ts';

/** `toJsonSchema`, and Standard Schema's `jsonSchema`. */
export const jsonSchema: Pack = {
  name: 'jsonSchema',
  features: { jsonSchemaOf },
};
