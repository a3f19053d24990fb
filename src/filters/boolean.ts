import { filter } from '../core/filter.ts';
import { booleanOf } from '../core/values.ts';

export const booleanFilters = {
  boolean: filter({
    summary: 'True for `true`, `1`, `yes` and `on`; otherwise false.',
    accepts: 'value',
    gives: 'boolean',
    markup: 'inert',
    apply: () => (value) => booleanOf(value) === true,
  }),
};
