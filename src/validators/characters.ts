import { count, oneOf, optional, text } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import { ALPHABETS, JOINERS, madeOf } from './letters.ts';

const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

/** Apostrophes, hyphens, middle dots, and what stands for them in Hebrew, Japanese and Tibetan. */
const NAME_MARKS =
  "'‘’\\u05f3\\u05f4\\-\\u00ad\\u2010\\u2011\\u2013\\u05be\\u30a0\\uff1d\\u00b7\\u2027\\u30fb\\uff65\\u0f0b";
/** A full stop ends an initial or a shortened word, unlike that of `example.com`. A comma sets off a suffix. */
const MISPLACED_IN_NAME = /(?<![\p{L}\p{M}])\.|\.\p{Ll}(?!\.)|,(?!\p{Zs}?(?:[JS]n?r|I{2,3}|IV)\b)/u;

const STRANGERS_TO = {
  'utf-8': /\p{Surrogate}/u,
  ascii: /[^\0-\x7f]/,
  'iso-8859-1': /[^\0-\xff]/,
};

/** Rules about which characters a text is made of. */
export const characterRules = {
  alnum_with: validator({
    summary: 'Only letters, digits and the given characters.',
    example: '.@',
    params: { characters: text },
    test({ characters }) {
      const escaped = [...characters].map((each) => `\\u{${each.codePointAt(0)?.toString(16)}}`).join('');
      return madeOf(ALPHABETS.unicode.letters + ALPHABETS.unicode.digits + escaped);
    },
  }),
  latin: validator({
    summary: 'Only letters of the Latin script, with or without accents.',
    test: () => madeOf(ALPHABETS.latin.letters),
  }),
  ascii: validator({ summary: 'Only ASCII characters.', test: () => (value) => !STRANGERS_TO.ascii.test(value) }),
  encoding: validator({
    summary: 'Can be written in the encoding: `utf-8`, `ascii` or `iso-8859-1`.',
    example: 'utf-8',
    params: { encoding: oneOf('utf-8', 'ascii', 'iso-8859-1') },
    test:
      ({ encoding }) =>
      (value) =>
        !STRANGERS_TO[encoding].test(value),
  }),
  hex: validator({ summary: 'Only hexadecimal digits.', test: () => madeOf('0-9a-fA-F') }),
  lowercase: validator({ summary: 'No capital letter.', test: () => (value) => value === value.toLowerCase() }),
  uppercase: validator({ summary: 'No small letter.', test: () => (value) => value === value.toUpperCase() }),
  no_whitespace: validator({ summary: 'No space, tab or line end.', test: () => (value) => !/\s/.test(value) }),
  special_char: validator({
    summary: 'At least `min` (default 1) different characters of the set (default: ASCII punctuation).',
    params: { min: optional(count, 1), characters: optional(text, PUNCTUATION) },
    test({ min, characters }) {
      const set = [...new Set(characters)];
      return (value) => set.filter((each) => value.includes(each)).length >= min;
    },
  }),
  valid_name: validator({
    summary:
      "A person's name: letters, with any script's spaces, apostrophes, hyphens, joiners and middle dots. Initials and suffixes such as `, Jr.` may have their punctuation.",
    test() {
      const hasNoStranger = madeOf(`${ALPHABETS.unicode.letters}\\p{Zs}${JOINERS}${NAME_MARKS}.,`);
      return (value) => hasNoStranger(value) && /\p{L}/u.test(value) && !MISPLACED_IN_NAME.test(value);
    },
  }),
  street_address: validator({
    summary: 'Has a letter, a digit and a space.',
    test: () => (value) => /\p{L}/u.test(value) && /\p{Nd}/u.test(value) && /\s/.test(value),
  }),
  strong_password: validator({
    summary: 'At least 8 characters, with a small letter, a capital, a digit and a symbol.',
    facts: () => ({ secret: true, minLength: 8 }),
    test() {
      const wanted = [/^.{8}/u, /\p{Ll}/u, /\p{Lu}/u, /\d/, /[\p{P}\p{S}]/u];
      return (value) => wanted.every((each) => each.test(value)) && !/\p{Cc}/u.test(value);
    },
  }),
};
