import { DefinitionError } from '../core/errors.ts';
import { filter } from '../core/filter.ts';
import { literal } from '../core/params.ts';
import { abandon, isThenable } from '../core/promises.ts';
import { contextOf, type FieldContext, withScope } from '../core/scope.ts';
import { isEmpty } from '../core/values.ts';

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

/** Filters that supply a value. */
export const defaultFilters = {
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
};
