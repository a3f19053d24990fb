import { count, oneOf, optional, text } from '../core/params.ts';
import { type Test, type Traits, type Validator, validator } from '../core/rule.ts';

const ALPHABETS = {
  unicode: { letters: '\\p{L}\\p{M}', digits: '\\p{N}' },
  ascii: { letters: 'A-Za-z', digits: '0-9' },
  latin: { letters: '\\p{Script=Latin}\\u0300-\\u036f', digits: '0-9' },
};

/** Searching for one stranger, unlike matching the whole text, needs no stack however long the text is. */
function madeOf(characterClass: string): Test<string> {
  const stranger = new RegExp(`[^${characterClass}]`, 'u');
  return (value) => value !== '' && !stranger.test(value);
}

function letters<const Names extends readonly string[] = []>(
  what: string,
  { digits = false, also = '', aliases }: { digits?: boolean; also?: string; aliases?: Names },
): Validator & Traits<Names, never, never> {
  return validator({
    summary: `Only ${what}. \`alphabet\` is \`unicode\` (the default), \`latin\` or \`ascii\`.`,
    aliases,
    params: { alphabet: optional(oneOf('unicode', 'latin', 'ascii'), 'unicode') },
    test: ({ alphabet }) => madeOf(ALPHABETS[alphabet].letters + (digits ? ALPHABETS[alphabet].digits : '') + also),
  });
}

const SPACES = ' \\t-\\r';
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

const STRANGERS_TO = {
  'utf-8': /\p{Surrogate}/u,
  ascii: /[^\0-\x7f]/,
  'iso-8859-1': /[^\0-\xff]/,
};

/** Rules about which characters a text is made of. */
export const characterRules = {
  alpha: letters('letters', {}),
  alpha_numeric: letters('letters and digits', { digits: true, aliases: ['alpha_num', 'alnum'] }),
  alpha_dash: letters('letters, `-` and `_`', { also: '_\\-' }),
  alpha_numeric_dash: letters('letters, digits, `-` and `_`', { digits: true, also: '_\\-' }),
  alpha_space: letters('letters and white space', { also: SPACES }),
  alpha_numeric_space: letters('letters, digits and white space', { digits: true, also: SPACES }),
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
    summary: "A person's name: letters, spaces, apostrophes and hyphens.",
    test: () => madeOf(`${ALPHABETS.unicode.letters} '’\\-`),
  }),
  street_address: validator({
    summary: 'Has a letter, a digit and a space.',
    test: () => (value) => /\p{L}/u.test(value) && /\d/.test(value) && /\s/.test(value),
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
