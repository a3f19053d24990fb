import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';

const options = { strictTypes: false, keywords: ['x-unexpressed-rules'], code: { optimize: false } };
const [ajv2020, ajv07] = [new Ajv2020(options), new Ajv(options)].map((ajv) => formats.default(ajv));

/** A test of whether a schema takes the JSON of a value. An invalid schema throws. */
export function acceptor(schema: { $schema?: unknown }): (value: unknown) => boolean {
  const ajv = String(schema.$schema).includes('2020-12') ? ajv2020 : ajv07;
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (value) => validate(JSON.parse(JSON.stringify(value))) === true;
}
