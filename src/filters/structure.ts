import { filter } from '../core/filter.ts';
import { field, listOf, optional, text } from '../core/params.ts';
import { withScope } from '../core/scope.ts';
import { isEmpty, textOf, trim } from '../core/values.ts';
import { fileHead } from '../uploads/upload.ts';

const supplying = { accepts: 'whole', implicit: true } as const;

/** Filters that change a field's shape, or make its value of other fields. */
export const structureFilters = {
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
