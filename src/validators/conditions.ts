import { isNumeric } from '../core/decimal.ts';
import { ParamError } from '../core/errors.ts';
import { field, listOf, type Params, type Parsed, text } from '../core/params.ts';
import type { Site } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { booleanOf, hasContent, isFilled, textOf } from '../core/values.ts';
import { looseKey } from './equality.ts';
import { askingAbout } from './other-field.ts';

/** A question about other fields. The required, present, missing, prohibited and exclude families share these. */
export interface Condition<Declared extends Params> {
  /** Completes a summary: "Required …". */
  readonly when: string;
  readonly example: string;
  readonly params: Declared;
  holds(params: Parsed<Declared>, site: Site): (scope: Scope) => boolean;
}

function condition<Declared extends Params>(record: Condition<Declared>): Condition<Declared> {
  return record;
}

const comparison = { other: field, values: listOf(text) };

/** Laravel's comparison: loose, except that a boolean matches only `true` or `false`, and null only `null`. */
function matcher({ other, values }: Parsed<typeof comparison>, site: Site): (value: unknown) => boolean {
  const profile = site.profileOf(other);
  const keys = new Set(values.map(looseKey));
  // Only a number has several spellings, so among words a text need only be looked for.
  const hasNumbers = values.some(isNumeric);
  const isListed = (value: unknown): boolean =>
    typeof value === 'string' && !hasNumbers ? values.includes(value) : keys.has(looseKey(value));
  const takesNull = values.some((each) => each.toLowerCase() === 'null');
  return (value) => {
    if (value === undefined || value === null) return takesNull;
    // Once cast, `on`, `1` and `true` are one value, so they must be one here too.
    const meaning = site.cast && profile?.kind === 'boolean' ? booleanOf(value) : undefined;
    if (meaning !== undefined) return values.some((each) => booleanOf(each) === meaning);
    if (typeof value === 'boolean') return values.includes(String(value));
    if (profile?.kind === 'boolean' && values.includes(String(booleanOf(value) ?? hasContent(value)))) return true;
    if (isListed(value)) return true;
    // A choice that passed in another case must count as that choice, or 'LIVE' would dodge what 'live' demands.
    const spelt = typeof value === 'string' ? profile?.spell?.(value) : undefined;
    return spelt !== undefined && spelt !== value && isListed(spelt);
  };
}

function comparing(when: string, decide: (isMatch: boolean, value: unknown) => boolean): Condition<typeof comparison> {
  return {
    when,
    example: 'status;live',
    params: comparison,
    holds(params, site) {
      const isMatch = matcher(params, site);
      return askingAbout(params.other, site, (value) => decide(isMatch(value), value));
    },
  };
}

export const ifEquals = comparing('when the other field has one of the values', (isMatch) => isMatch);
export const unlessEquals = comparing('unless the other field has one of the values', (isMatch) => !isMatch);
export const ifSentAndEquals = comparing(ifEquals.when, (isMatch, value) => isMatch && value !== undefined);

const others = { others: listOf(field) };

function looking(
  when: string,
  quantifier: 'some' | 'every',
  test: (value: unknown) => boolean,
  // An unticked box is `false` in the data, but nobody sent it or filled it in.
  ifUnticked = test(undefined),
): Condition<typeof others> {
  return {
    when,
    example: 'street;city',
    params: others,
    holds({ others: patterns }, site) {
      const questions = patterns.map((pattern) => {
        const [read, ask] = [site.reader(pattern), askingAbout(pattern, site, test)];
        return (scope: Scope) => (scope.run.isPost && read(scope) === false ? ifUnticked : ask(scope));
      });
      return (scope) => questions[quantifier]((ask) => ask(scope));
    },
  };
}

const isSent = (value: unknown): boolean => value !== undefined;
const isUnfilled = (value: unknown): boolean => !isFilled(value);

export const anyFilled = looking('when any of the other fields is filled', 'some', isFilled);
export const allFilled = looking('when all the other fields are filled', 'every', isFilled);
export const anyUnfilled = looking('when any of the other fields is empty', 'some', isUnfilled);
export const allUnfilled = looking('when all the other fields are empty', 'every', isUnfilled);
export const anySent = looking('when any of the other fields is sent', 'some', isSent);
export const allSent = looking('when all the other fields are sent', 'every', isSent);
export const ifAccepted = looking('when another field says yes', 'some', (value) => booleanOf(value) === true);
export const ifDeclined = looking('when another field says no', 'some', (value) => booleanOf(value) === false, true);

const FIELD_TESTS: ReadonlyMap<string, (value: unknown, wanted: string | undefined) => boolean> = new Map([
  ['field', hasContent],
  ['empty_field', (value: unknown) => isSent(value) && !hasContent(value)],
  ['field_set', (value: unknown) => isSent(value) && value !== null],
  ['field_not_set', (value: unknown) => !isSent(value) || value === null],
  ['field_value', (value: unknown, wanted?: string) => isSent(value) && textOf(value) === wanted],
  ['field_value_not', (value: unknown, wanted?: string) => isSent(value) && textOf(value) !== wanted],
]);

/** JetFire's conditions, which tell an absent field from an empty one. */
export const described = condition({
  when: `when the condition holds: ${[...FIELD_TESTS.keys()].map((name) => `\`${name}\``).join(', ')}, or two equal literals`,
  example: 'field_value;status;live',
  params: { condition: text, operands: listOf({ ...text, isField: 'maybe' as const }) },
  holds({ condition: name, operands: [subject, wanted] }, site) {
    const test = FIELD_TESTS.get(name);
    if (test === undefined) return () => name === subject;
    if (name.startsWith('field_value') && wanted === undefined)
      throw new ParamError(`${name} needs a field and a value.`);
    return askingAbout(field.read(subject), site, (value) => test(value, wanted));
  },
});
