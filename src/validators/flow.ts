import { flags } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import { hasContent } from '../core/values.ts';

/** PHP's `empty()`, for which zero and false are empty too. */
export const isFalsy = (value: unknown): boolean =>
  !hasContent(value) || value === false || value === 0 || value === '0';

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
  optional: validator({
    summary: "Skips the later rules when the field is empty. With `falsy`, so are `0`, `'0'` and `false`.",
    params: { options: flags('falsy') },
    accepts: 'whole',
    role: 'gate',
    presence: 'may-be-empty',
    test: ({ options }) => (options.includes('falsy') ? isFalsy : (value) => !hasContent(value)),
  }),
};
