import { count, field, flags, listOf, text } from '../core/params.ts';
import { ANY, eachMatch } from '../core/paths.ts';
import { type Test, validator } from '../core/rule.ts';
import type { RunAccess } from '../core/scope.ts';
import { withScope } from '../core/scope.ts';
import { type Container, isContainer, keysOf, member, membersOf, textOf } from '../core/values.ts';
import { choiceParams, isAmong } from './choices.ts';
import { looseKey } from './equality.ts';
import { repeats } from './repeats.ts';

function container(test: (value: Container) => boolean): Test {
  return (value) => isContainer(value) && test(value);
}

const sizeOf = (value: Container): number => (Array.isArray(value) ? value : keysOf(value)).length;

function distinctionKey(options: readonly string[]): (value: unknown) => unknown {
  if (options.includes('ignore_case')) return (value) => textOf(value)?.toLowerCase();
  return options.includes('strict') ? (value) => value : looseKey;
}

const ofList = { accepts: 'whole', gives: 'container' } as const;
const withValues = { ...ofList, example: 'a;b', params: { values: listOf(text) } };

/** Rules about a list or an object as a whole. */
export const listRules = {
  valid_array_size_greater: validator({
    ...ofList,
    summary: 'At least `min` members.',
    aliases: ['min_items'],
    example: '1',
    params: { min: count },
    message: 'min_items',
    facts: ({ min }) => ({ minItems: min }),
    test: ({ min }) => container((value) => sizeOf(value) >= min),
  }),
  valid_array_size_lesser: validator({
    ...ofList,
    summary: 'At most `max` members.',
    aliases: ['max_items'],
    example: '10',
    params: { max: count },
    message: 'max_items',
    facts: ({ max }) => ({ maxItems: max }),
    test: ({ max }) => container((value) => sizeOf(value) <= max),
  }),
  valid_array_size_equal: validator({
    ...ofList,
    summary: 'Exactly `size` members.',
    aliases: ['exact_items'],
    example: '2',
    params: { size: count },
    message: 'exact_items',
    facts: ({ size }) => ({ minItems: size, maxItems: size }),
    test: ({ size }) => container((value) => sizeOf(value) === size),
  }),
  contains_all: validator({
    ...withValues,
    summary: 'A list that has all the values among its members.',
    test: ({ values }) =>
      container((value) => {
        const members = new Set(membersOf(value).map(looseKey));
        return values.every((each) => members.has(looseKey(each)));
      }),
  }),
  doesnt_contain: validator({
    ...withValues,
    summary: 'A list that has none of the values among its members.',
    message: 'doesnt_contain_text',
    test({ values }) {
      const banned = new Set(values.map(looseKey));
      return container((value) => !membersOf(value).some((each) => banned.has(looseKey(each))));
    },
  }),
  required_array_keys: validator({
    ...withValues,
    summary: 'Has all the keys.',
    message: 'contains_all',
    test: ({ values }) => container((value) => values.every((key) => member(value, key) !== undefined)),
  }),
  in_array_keys: validator({
    ...withValues,
    summary: 'Has at least one of the keys.',
    message: 'contains_text',
    test: ({ values }) => container((value) => values.some((key) => member(value, key) !== undefined)),
  }),
  distinct: validator({
    summary:
      "Is not repeated among the rows of a `*`. On a list, no member is repeated. `'10'` and `'1e1'` count as the same, unless `strict` is given. `ignore_case` ignores case.",
    params: { options: flags('strict', 'ignore_case') },
    accepts: 'whole',
    test({ options }, { pattern }) {
      const keyOf = distinctionKey(options);
      if (!pattern.includes(ANY)) return (value) => repeats(value, [ANY], keyOf).size === 0;
      const repeatsIn = (run: RunAccess): ReadonlySet<unknown> => repeats(run.values, pattern, keyOf);
      return withScope((value, { run }) => {
        const repeated = run.memo(repeatsIn, repeatsIn);
        return repeated.size === 0 || !repeated.has(keyOf(value));
      });
    },
  }),
  in_array: validator({
    summary: "Spelt as one of another field's values. `roles` and `roles.*` name the same ones.",
    example: 'roles.*',
    params: { other: { ...field, spansRows: true } },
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
  enum_multi: validator({
    ...choiceParams,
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
};
