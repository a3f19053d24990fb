import { type Change, casing, raising } from './letter-case.ts';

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

export const capitalFilters = {
  ucfirst: casing('Raises the first character.', capitalizing(/^\p{Changes_When_Titlecased}/u)),
  ucwords: casing('Raises the first character of each word.', capitalizing(/(?<!\S)\p{Changes_When_Titlecased}/gu)),
};
