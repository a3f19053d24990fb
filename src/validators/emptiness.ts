import { flags } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import { booleanOf, hasContent, isBlankText, isContainer, isFilled } from '../core/values.ts';
import { isFalsy } from './flow.ts';

export const isSent = (value: unknown): boolean => value !== undefined;
export const isDeclined = (value: unknown): boolean => booleanOf(value) === false;

/** Rules that tell apart the ways of being empty: not sent, null, `''`, white space, and a no. */
export const emptinessRules = {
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
  declined: validator({
    summary: 'A no: `false`, `0`, `no` or `off`.',
    accepts: 'whole',
    implicit: true,
    presence: 'required',
    gives: 'boolean',
    test: () => isDeclined,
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
};
