import { flags } from '../core/params.ts';
import { EVERYTHING, validator } from '../core/rule.ts';
import { booleanOf, hasContent, isBlankText, isContainer, isFilled } from '../core/values.ts';

export const isSent = (value: unknown): boolean => value !== undefined;
export const isAccepted = (value: unknown): boolean => booleanOf(value) === true;
export const isDeclined = (value: unknown): boolean => booleanOf(value) === false;

export const presenceRules = {
  required: validator({
    summary:
      'Not empty, and in a list no member is. With `trim`, white space alone is empty; with `shallow`, members may be.',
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
  not_empty: validator({
    summary: 'Not empty. White space counts as content.',
    accepts: 'whole',
    implicit: true,
    presence: 'present',
    message: 'required',
    test: () => hasContent,
  }),
  not_blank: validator({
    summary: 'Holds something besides white space.',
    accepts: 'whole',
    implicit: true,
    presence: 'required',
    message: 'required',
    test: () => isFilled,
  }),
  filled: validator({
    summary: 'Not empty, if it is sent.',
    accepts: 'whole',
    implicit: true,
    presence: 'filled',
    message: 'required',
    test: () => (value) => !isSent(value) || isFilled(value),
  }),
  isset: validator({
    summary: "Sent and not null, though it may be `''`. With `scalar`, not a list or an object.",
    params: { options: flags('scalar') },
    accepts: 'whole',
    implicit: true,
    presence: 'present',
    message: 'present',
    test:
      ({ options }) =>
      (value) =>
        isSent(value) && value !== null && !(options.includes('scalar') && isContainer(value)),
  }),
  present: validator({
    summary: 'Sent, though it may be empty.',
    accepts: 'whole',
    implicit: true,
    presence: 'present',
    test: () => isSent,
  }),
  missing: validator({
    summary: 'Not sent at all.',
    accepts: 'whole',
    implicit: true,
    test: () => (value) => !isSent(value),
  }),
  prohibited: validator({
    summary: 'Absent or empty, as a field that only robots fill in should be.',
    aliases: ['is_empty'],
    accepts: 'whole',
    test: () => (value) => !hasContent(value) || isBlankText(value),
  }),
  accepted: validator({
    summary: 'A ticked box: `true`, `1`, `yes` or `on`.',
    accepts: 'whole',
    implicit: true,
    presence: 'required',
    gives: 'boolean',
    test: () => isAccepted,
  }),
  declined: validator({
    summary: 'A no: `false`, `0`, `no` or `off`.',
    accepts: 'whole',
    implicit: true,
    presence: 'required',
    gives: 'boolean',
    test: () => isDeclined,
  }),
};
