import { flags } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import { hasContent } from '../core/values.ts';

/** PHP's `empty()`, for which zero and false are empty too. */
const isFalsy = (value: unknown): boolean => !hasContent(value) || value === false || value === 0 || value === '0';

/** Rules that judge nothing themselves, but decide which of a field's other rules run. */
export const flowRules = {
  bail: validator({
    summary: 'Stops the field at its first failure.',
    accepts: 'whole',
    role: 'bail',
    test: () => () => true,
  }),
  nullable: validator({
    summary: 'Lets null through the rules that skip an empty field.',
    accepts: 'whole',
    role: 'skip',
    test: () => (value) => value === null,
  }),
  sometimes: validator({
    summary: 'Skips all rules when the field is not sent.',
    accepts: 'whole',
    role: 'guard',
    presence: 'may-be-absent',
    test: () => (value) => value === undefined,
  }),
  allow_null: validator({
    summary: 'Skips all rules when the value is null.',
    accepts: 'whole',
    role: 'guard',
    presence: 'may-be-empty',
    test: () => (value) => value === null,
  }),
  allow_blank: validator({
    summary: "Skips all rules when the value is `''`.",
    accepts: 'whole',
    role: 'guard',
    presence: 'may-be-empty',
    test: () => (value) => value === '',
  }),
  allow_empty: validator({
    summary: 'Skips all rules when the field is sent empty.',
    accepts: 'whole',
    role: 'guard',
    presence: 'may-be-empty',
    test: () => (value) => value !== undefined && !hasContent(value),
  }),
  allow_falsy: validator({
    summary: "Skips all rules when the field is sent empty, or as `0`, `'0'` or `false`.",
    accepts: 'whole',
    role: 'guard',
    presence: 'may-be-anything',
    test: () => (value) => value !== undefined && isFalsy(value),
  }),
  optional: validator({
    summary: "Skips the later rules when the field is empty. With `falsy`, so are `0`, `'0'` and `false`.",
    params: { options: flags('falsy') },
    accepts: 'whole',
    role: 'gate',
    presence: 'may-be-empty',
    test: ({ options }) => (options.includes('falsy') ? isFalsy : (value) => !hasContent(value)),
  }),
  exclude: validator({
    summary: 'Leaves the field out of the data.',
    accepts: 'whole',
    role: 'exclusion',
    presence: 'may-be-absent',
    test: () => () => true,
  }),
};
