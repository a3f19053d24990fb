import { isRecord, member } from '../core/values.ts';
import type { JsonSchema } from '../schema/json-schema.ts';

const FILE = { contentType: 'application/octet-stream' };
/** By default a client would send such a field as JSON text, which a form reads as text. */
const BRACKETS = { style: 'deepObject', explode: true };
const REPEATED = { style: 'form', explode: true };

const hasType = (schema: unknown, type: string): boolean => [member(schema, 'type')].flat().includes(type);
const isBinary = (schema: unknown): boolean => member(schema, 'format') === 'binary';

/** Whether the value has fields of its own, or may have. */
function isNested(schema: unknown): boolean {
  const choices = ['oneOf', 'anyOf', 'allOf'].flatMap((keyword) => member(schema, keyword) ?? []);
  return hasType(schema, 'object') || member(schema, '$ref') !== undefined || choices.some(isNested);
}

function encodingOf(schema: unknown): object | undefined {
  const items = member(schema, 'items');
  if (isBinary(schema) || isBinary(items)) return FILE;
  if (isNested(schema) || isNested(items) || hasType(items, 'array')) return BRACKETS;
  return hasType(schema, 'array') ? REPEATED : undefined;
}

/** OpenAPI's `encoding`: how the fields of an input that are not plain values travel in a form body. */
export function encodingFor({ properties }: JsonSchema): Record<string, object> {
  const fields = Object.entries(isRecord(properties) ? properties : {});
  const encodings = fields.map(([name, schema]) => [name, encodingOf(schema)]);
  return Object.fromEntries(encodings.filter(([, encoding]) => encoding !== undefined));
}
