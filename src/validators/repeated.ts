import { field, flags, listOf, optional } from '../core/params.ts';
import type { Pattern } from '../core/paths.ts';
import { validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import { deepEqual, spelledAlike, strictlyEqual } from './equality.ts';

function confirmationOf(pattern: Pattern): Pattern {
  const name = pattern.at(-1);
  return typeof name === 'string' ? pattern.with(-1, `${name}_confirmation`) : pattern;
}

/** Rules that compare a value with another field, as a password is with its confirmation. */
export const repeatedRules = {
  equalsfield: validator({
    summary: "Spelt as another field: 1234 equals `'1234'`, but not `'01234'`. With `sent`, both must be sent.",
    aliases: ['matches', 'match_field'],
    example: 'password',
    params: { other: field, options: flags('sent') },
    accepts: 'whole',
    message: 'same',
    facts: ({ other }) => ({ repeatedIn: other }),
    test({ other, options: how }, site) {
      const read = site.reader(other);
      const alike = how.includes('sent')
        ? (a: unknown, b: unknown) => a !== undefined && b !== undefined && spelledAlike(a, b)
        : spelledAlike;
      return withScope((value, scope) => deepEqual(value, read(scope), alike));
    },
  }),
  same: validator({
    summary: 'The same type and value as another field.',
    aliases: ['not_different'],
    example: 'password',
    params: { other: field },
    accepts: 'whole',
    facts: ({ other }) => ({ repeatedIn: other }),
    test({ other }, site) {
      const read = site.reader(other);
      return withScope((value, scope) => deepEqual(value, read(scope), strictlyEqual));
    },
  }),
  confirmed: validator({
    summary: 'Repeated in `NAME_confirmation`, or in the given field, which needs no rule of its own.',
    params: { other: optional(field) },
    accepts: 'whole',
    facts: ({ other }, { pattern }) => ({ repeatedIn: other ?? confirmationOf(pattern) }),
    test({ other }, site) {
      const read = other && site.reader(other);
      return withScope((value, scope) => {
        const repeated = read ? read(scope) : scope.run.read(scope.path.with(-1, `${scope.path.at(-1)}_confirmation`));
        return deepEqual(value, repeated, strictlyEqual);
      });
    },
  }),
  different: validator({
    summary: 'Not the same as any of the other fields that are sent.',
    example: 'old_password',
    params: { others: listOf(field) },
    accepts: 'whole',
    test({ others }, site) {
      const readers = others.map((other) => site.reader(other));
      return withScope((value, scope) =>
        readers
          .map((read) => read(scope))
          .every((theirs) => theirs === undefined || !deepEqual(value, theirs, strictlyEqual)),
      );
    },
  }),
};
