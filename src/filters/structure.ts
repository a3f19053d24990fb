import { DefinitionError } from '../core/errors.ts';
import { filter } from '../core/filter.ts';
import { field, listOf, literal, optional, text } from '../core/params.ts';
import { abandon, isThenable } from '../core/promises.ts';
import { contextOf, type FieldContext, withScope } from '../core/scope.ts';
import { isEmpty, textOf, trim } from '../core/values.ts';
import { fileHead } from '../uploads/upload.ts';

/** A run must not be able to change the definition's own list or object. */
const fresh = (value: unknown): unknown => (typeof value === 'object' ? structuredClone(value) : value);

type Supplier = (context: FieldContext) => unknown;

function suppliedBy(supplier: Supplier, context: FieldContext): unknown {
  const value = supplier(context);
  if (!isThenable(value)) return value;
  abandon(value);
  throw new DefinitionError('a default cannot wait.', { field: context.field, rule: 'default' });
}

const supplying = { accepts: 'whole', implicit: true } as const;

/** Filters that change a field's shape, or supply its value. */
export const structureFilters = {
  default: filter({
    ...supplying,
    summary: 'Supplies `fallback` when the field is empty or absent. If that is a function, it is called each time.',
    example: 'draft',
    params: { fallback: { ...literal, takesFunction: true } },
    markup: 'inert',
    apply({ fallback }) {
      if (typeof fallback !== 'function') return (value) => (isEmpty(value) ? fresh(fallback) : value);
      return withScope((value, scope) => (isEmpty(value) ? suppliedBy(fallback as Supplier, contextOf(scope)) : value));
    },
  }),
  set_to: filter({
    ...supplying,
    summary: 'Replaces whatever was sent.',
    example: 'web',
    params: { replacement: literal },
    markup: 'inert',
    apply:
      ({ replacement }) =>
      () =>
        fresh(replacement),
  }),
  copy_from: filter({
    ...supplying,
    summary: "Takes another field's value, as it was sent.",
    example: 'title',
    params: { other: field },
    apply({ other }, site) {
      const read = site.reader(other);
      return withScope((_, scope) => read(scope));
    },
  }),
  combine: filter({
    ...supplying,
    summary: 'Joins other fields, trimmed, with `glue`, or in place of each `%s` in it.',
    example: '-;year;month;day',
    params: { glue: text, others: listOf(field) },
    apply({ glue, others }, site) {
      const readers = others.map((other) => site.reader(other));
      return withScope((value, scope) => {
        const parts = readers.map((read) => trim(textOf(read(scope)) ?? ''));
        if (parts.every((part) => part === '')) return value;
        return glue.includes('%s') ? glue.replaceAll('%s', () => parts.shift() ?? '') : parts.join(glue);
      });
    },
  }),
  split: filter({
    summary: 'Splits text at `separator` (default `,`) into a list of its trimmed parts that are not empty.',
    params: { separator: optional(text, ',') },
    accepts: 'whole',
    gives: 'list',
    apply:
      ({ separator }) =>
      (value) => {
        const parts = value === null ? undefined : textOf(value)?.split(separator || ',');
        return parts?.map(trim).filter((part) => part !== '') ?? value;
      },
  }),
  to_array: filter({
    summary: 'Makes a single value a list of one, and an empty value an empty list.',
    accepts: 'whole',
    gives: 'list',
    markup: 'inert',
    apply: () => (value) => (Array.isArray(value) ? value : isEmpty(value) ? [] : [value]),
  }),
  file_name: filter({
    summary: 'Replaces a file by its name.',
    accepts: 'whole',
    gives: 'text',
    apply: () => (value) => fileHead(value)?.name ?? value,
  }),
};
