import { flags } from '../core/params.ts';
import { EVERYTHING, validator } from '../core/rule.ts';
import { booleanOf, hasContent, isFilled } from '../core/values.ts';

export const isAccepted = (value: unknown): boolean => booleanOf(value) === true;

export const presenceRules = {
  required: validator({
    summary:
      'Has a value. In a list, so has every member, unless `shallow` is given. With `trim`, white space alone is no value.',
    params: { options: flags('trim', 'shallow') },
    accepts: 'whole',
    implicit: true,
    presence: 'required',
    surely: ({ options }) => ({ number: EVERYTHING, length: options.includes('trim') ? undefined : EVERYTHING }),
    test({ options }) {
      const isThere = options.includes('trim') ? isFilled : hasContent;
      if (options.includes('shallow')) return (value) => isThere(value);
      return (value) => isThere(value) && (!Array.isArray(value) || value.every(isThere));
    },
  }),
  accepted: validator({
    summary: 'A ticked box: `true`, `1`, `yes` or `on`.',
    accepts: 'whole',
    implicit: true,
    presence: 'required',
    gives: 'boolean',
    test: () => isAccepted,
  }),
};
