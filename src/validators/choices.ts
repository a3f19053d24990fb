import { listOf, text } from '../core/params.ts';
import type { Surely } from '../core/rule.ts';
import { type Site, validator } from '../core/rule.ts';
import { isContainer, membersOf, textOf, trim } from '../core/values.ts';
import { sanitize } from '../markup/plain-text.ts';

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

export function isAmong(values: readonly string[], { profile }: Site): (value: unknown) => boolean {
  const isListed = lister(values);
  const isScalarListed = (value: unknown): boolean => {
    const spelt = textOf(value);
    return spelt !== undefined && isListed(spelt);
  };
  if (profile.kind !== 'list' && profile.kind !== 'container') return isScalarListed;
  return (value) => (isContainer(value) ? membersOf(value).every(isScalarListed) : isScalarListed(value));
}

export const choiceParams = { example: 'draft;live', params: { values: listOf(text) } };

const plainChoices = ({ values }: { values: readonly string[] }): Surely => ({
  plainText: lister(values.filter((each) => sanitize(each) === each)),
});

const anyCase = {
  ...choiceParams,
  surely: plainChoices,
  facts: ({ values }: { values: readonly string[] }) => ({ choices: values.map(trim), spell: speller(values) }),
  test({ values }: { values: readonly string[] }) {
    const spell = speller(values);
    return (value: string) => spell(value) !== undefined;
  },
};

/** Rules that look a value up in a list. */
export const choiceRules = {
  contains: validator({
    ...anyCase,
    summary: 'One of the values, in any case. The message lists them.',
    message: 'in',
  }),
  contains_list: validator({ ...anyCase, summary: 'One of the values, in any case. The message does not list them.' }),
  doesnt_contain_list: validator({
    ...choiceParams,
    summary: 'None of the values, in any case.',
    message: 'not_in',
    test({ values }) {
      const spell = speller(values);
      return (value) => spell(value) === undefined;
    },
  }),
  in: validator({
    ...choiceParams,
    summary: 'Exactly one of the values. With `array`, each member is.',
    aliases: ['enum'],
    accepts: 'value',
    facts: ({ values }) => ({ choices: values }),
    surely: plainChoices,
    test: ({ values }, site) => isAmong(values, site),
  }),
  not_in: validator({
    ...choiceParams,
    summary: 'Exactly none of the values.',
    accepts: 'value',
    test({ values }, site) {
      const isListed = isAmong(values, site);
      return (value) => !isListed(value);
    },
  }),
};
