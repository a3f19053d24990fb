import { type Filter, type FilterTraits, filter } from '../core/filter.ts';
import { optional } from '../core/params.ts';
import { locale } from './locale.ts';

type Change = (text: string) => string;

const lowering = (tag?: string): Change =>
  tag === undefined ? (text) => text.toLowerCase() : (text) => text.toLocaleLowerCase(tag);
const raising = (tag?: string): Change =>
  tag === undefined ? (text) => text.toUpperCase() : (text) => text.toLocaleUpperCase(tag);

/** Each stands for two letters, and has a form of its own for the start of a word. */
const DIGRAPHS: Readonly<Record<string, string>> = { Ǆ: 'ǅ', Ǉ: 'ǈ', Ǌ: 'ǋ', Ǳ: 'ǲ' };

/** Gives the letters that `initials` finds the form that starts a word. A Georgian letter has none, and `ﬁ` has `Fi`. */
function capitalizing(initials: RegExp): (tag?: string) => Change {
  return (tag) => {
    // Greek drops its accents in a word that is all capitals, but not from an initial.
    const raise = raising(tag?.startsWith('el') ? undefined : tag);
    const capital = (letter: string): string => {
      const [first = '', ...rest] = raise(letter);
      return (DIGRAPHS[first] ?? first) + rest.join('').toLowerCase();
    };
    return (text) => text.replace(initials, capital);
  };
}

function casing(
  summary: string,
  change: (tag?: string) => Change,
): Filter & FilterTraits<'text', never, 'inert', never, never> {
  return filter({
    summary,
    params: { locale: optional(locale) },
    markup: 'inert',
    apply: ({ locale: tag }) => change(tag),
  });
}

const lowerCase = casing("Lower case. With a locale such as `tr`, by that language's rules.", lowering);
const upperCase = casing("Upper case. With a locale such as `tr`, by that language's rules.", raising);

export const caseFilters = {
  lower_case: lowerCase,
  strtolower: lowerCase,
  upper_case: upperCase,
  strtoupper: upperCase,
  ucfirst: casing('Raises the first character.', capitalizing(/^\p{Changes_When_Titlecased}/u)),
  ucwords: casing('Raises the first character of each word.', capitalizing(/(?<!\S)\p{Changes_When_Titlecased}/gu)),
};
