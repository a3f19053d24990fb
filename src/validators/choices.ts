import { field, flags, listOf, literal, optional, text } from '../core/params.ts';
import { ANY, eachMatch, type Pattern } from '../core/paths.ts';
import type { Surely } from '../core/rule.ts';
import { type Site, validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import { isContainer, membersOf, textOf, trim } from '../core/values.ts';
import { sanitize } from '../markup/plain-text.ts';
import { deepEqual, looseKey, spelledAlike, strictlyEqual } from './equality.ts';

const fold = (value: string): string => trim(value).toLowerCase();

/** Finds the listed spelling of a value, ignoring case and the white space around both. */
function speller(values: readonly string[]): (value: string) => string | undefined {
  const exact = values.map(trim);
  const folded = new Map(exact.toReversed().map((each) => [fold(each), each]));
  const isListed = lister(exact);
  return (value) => (isListed(value) ? value : folded.get(fold(value)));
}

/** Comparing with a few texts is quicker than hashing the value. */
function lister(values: readonly string[]): (value: string) => boolean {
  const set = new Set(values);
  if (values.length > 8) return (value) => set.has(value);
  return (value) => {
    for (let i = 0; i < values.length; i++) if (values[i] === value) return true;
    return false;
  };
}

function isAmong(values: readonly string[], { profile }: Site): (value: unknown) => boolean {
  const isListed = lister(values);
  const isScalarListed = (value: unknown): boolean => {
    const spelt = textOf(value);
    return spelt !== undefined && isListed(spelt);
  };
  if (profile.kind !== 'list' && profile.kind !== 'container') return isScalarListed;
  return (value) => (isContainer(value) ? membersOf(value).every(isScalarListed) : isScalarListed(value));
}

const options = { example: 'draft;live', params: { values: listOf(text) } };

const plainChoices = ({ values }: { values: readonly string[] }): Surely => ({
  plainText: lister(values.filter((each) => sanitize(each) === each)),
});

const anyCase = {
  ...options,
  surely: plainChoices,
  facts: ({ values }: { values: readonly string[] }) => ({ choices: values.map(trim), spell: speller(values) }),
  test({ values }: { values: readonly string[] }) {
    const spell = speller(values);
    return (value: string) => spell(value) !== undefined;
  },
};

const literalParams = { example: 'abc', params: { expected: literal, options: flags('strict', 'ignore_case') } };

function isLiteral(expected: unknown, how: readonly string[]): (value: unknown) => boolean {
  if (how.includes('strict')) return (value) => deepEqual(value, expected, strictlyEqual);
  if (!how.includes('ignore_case')) return (value) => deepEqual(value, expected, spelledAlike);
  const folded = String(expected).toLowerCase();
  return (value) => textOf(value)?.toLowerCase() === folded;
}

function confirmationOf(pattern: Pattern): Pattern {
  const name = pattern.at(-1);
  return typeof name === 'string' ? pattern.with(-1, `${name}_confirmation`) : pattern;
}

/** Rules that compare a value with a list, a literal or another field. */
export const choiceRules = {
  contains: validator({
    ...anyCase,
    summary: 'One of the values, in any case. The message lists them.',
    message: 'in',
  }),
  contains_list: validator({ ...anyCase, summary: 'One of the values, in any case. The message does not list them.' }),
  doesnt_contain_list: validator({
    ...options,
    summary: 'None of the values, in any case.',
    message: 'not_in',
    test({ values }) {
      const spell = speller(values);
      return (value) => spell(value) === undefined;
    },
  }),
  in: validator({
    ...options,
    summary: 'Exactly one of the values. With `array`, each member is.',
    aliases: ['enum'],
    accepts: 'value',
    facts: ({ values }) => ({ choices: values }),
    surely: plainChoices,
    test: ({ values }, site) => isAmong(values, site),
  }),
  not_in: validator({
    ...options,
    summary: 'Exactly none of the values.',
    accepts: 'value',
    test({ values }, site) {
      const isListed = isAmong(values, site);
      return (value) => !isListed(value);
    },
  }),
  enum_multi: validator({
    ...options,
    summary: 'A list whose members are all among the values.',
    accepts: 'whole',
    gives: 'list',
    message: 'in',
    facts: ({ values }) => ({ choices: values }),
    test({ values }, site) {
      const isListed = isAmong(values, site);
      return (value) => Array.isArray(value) && isListed(value);
    },
  }),
  equal_to: validator({
    ...literalParams,
    summary: 'Spelt as the literal. `strict` compares types too, and `ignore_case` ignores case.',
    aliases: ['equals'],
    accepts: 'value',
    test: ({ expected, options: how }) => isLiteral(expected, how),
  }),
  not_equal_to: validator({
    ...literalParams,
    summary: 'The opposite of `equal_to`.',
    aliases: ['not_equals'],
    accepts: 'value',
    message: 'not_in',
    test({ expected, options: how }) {
      const isIt = isLiteral(expected, how);
      return (value) => !isIt(value);
    },
  }),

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
  in_array: validator({
    summary: "Spelt as one of another field's values. `roles` and `roles.*` name the same ones.",
    example: 'roles.*',
    params: { other: field },
    accepts: 'value',
    facts: () => ({ isPicked: true }),
    test({ other }) {
      // Only a number is compared as one: the text '1e2' is not among ['100'].
      const keysIn = (values: unknown): Set<unknown> => {
        const keys = new Set<unknown>();
        eachMatch(values, other, (found) => {
          for (const each of isContainer(found) && other.at(-1) !== ANY ? membersOf(found) : [found]) {
            keys.add(textOf(each)).add(typeof each === 'string' ? undefined : looseKey(each));
          }
        });
        return keys;
      };
      return withScope((value, { run }) => {
        const keys = run.memo(other, () => keysIn(run.values));
        return [textOf(value), looseKey(value)].some((key) => key !== undefined && keys.has(key));
      });
    },
  }),
};
