import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';

const ajv = new Ajv2020({ strictTypes: false, keywords: ['x-unexpressed-rules'], code: { optimize: false } });
formats.default(ajv);

/** A test of whether a schema takes the JSON of a value. An invalid schema throws. */
export function acceptor(schema: object): (value: unknown) => boolean {
  const validate = ajv.compile(schema);
  return (value) => validate(JSON.parse(JSON.stringify(value))) === true;
}
