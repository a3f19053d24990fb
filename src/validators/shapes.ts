import { listOf, oneOf, text } from '../core/params.ts';
import { type Failure, validator } from '../core/rule.ts';
import { isContainer, isRecord, keysOf } from '../core/values.ts';
import { isFile } from '../uploads/recognize.ts';

const TYPES = {
  string: (value: unknown) => typeof value === 'string',
  number: (value: unknown) => Number.isFinite(value),
  integer: (value: unknown) => Number.isInteger(value),
  boolean: (value: unknown) => typeof value === 'boolean',
  array: (value: unknown) => Array.isArray(value),
  object: isRecord,
  file: isFile,
  date: (value: unknown) => value instanceof Date,
};

/** Rules that let a field hold more than one value. */
export const shapeRules = {
  array: validator({
    summary: 'A list or an object. With parameters, it has no other keys than those.',
    params: { values: listOf(text, 0) },
    accepts: 'whole',
    gives: 'container',
    test({ values }) {
      const strayKey: Failure = { message: 'array_keys' };
      return (value) => {
        if (!isContainer(value)) return false;
        return values.length === 0 || keysOf(value).every((key) => values.includes(String(key))) || strayKey;
      };
    },
  }),
  list: validator({ summary: 'A list.', accepts: 'whole', gives: 'list', message: 'array', test: () => TYPES.array }),
  object: validator({
    summary: 'An object. Under a `*`, its rows keep their keys.',
    accepts: 'whole',
    gives: 'object',
    test: () => TYPES.object,
  }),
  type: validator({
    summary: `Is of one of the types: ${Object.keys(TYPES).join(', ')}. The value is not cast.`,
    example: 'string;number',
    params: { values: listOf(oneOf(...(Object.keys(TYPES) as (keyof typeof TYPES)[]))) },
    accepts: 'whole',
    gives: 'any',
    message: 'invalid',
    test:
      ({ values }) =>
      (value) =>
        values.some((name) => TYPES[name](value)),
  }),
};
