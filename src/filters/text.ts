import { filter } from '../core/filter.ts';
import { count, oneOf, optional, text } from '../core/params.ts';
import { squish } from './trim.ts';

const NOISE_WORDS = `about after all also an and another any are as at be because been before being between both but by
came can come could did do each for from get got had has have he her here him himself his how if in into is it it's its
like make many me might more most much must my never now of on only or other our out over said same see should since
some still such take than that the their them then there these they this those through to too under up very was way we
well were what where which while who with would you your $ _`;

const WORD_CHARACTERS: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '’': "'",
  '–': '-',
  '…': '...',
};

let graphemes: Intl.Segmenter | undefined;

/** The most whole graphemes that fit in `max` code points. Only one boundary is sought, as finding all is quadratic. */
function head(text: string, max: number): string {
  let end = 0;
  for (let points = 0; points < max && end < text.length; points++)
    end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
  if (end === text.length) return text;
  graphemes ??= new Intl.Segmenter();
  return text.slice(0, graphemes.segment(text.slice(0, end + 2)).containing(end)?.index);
}

export const textFilters = {
  normalize: filter({
    summary: 'A Unicode normal form. By default NFC.',
    params: { form: optional(oneOf('NFC', 'NFD', 'NFKC', 'NFKD'), 'NFC') },
    // Sorting a run of marks is quadratic. Unicode's stream-safe format breaks runs at 30 with this joiner.
    apply:
      ({ form }) =>
      (value) =>
        value.replace(/[\p{M}\uff9e\uff9f]{30}(?=[\p{M}\uff9e\uff9f])/gu, '$&\u034f').normalize(form),
  }),
  truncate: filter({
    summary:
      'At most `max` characters, counting the `ending` that marks a cut. It never cuts inside an emoji, or between a letter and its accent.',
    example: '160;…',
    params: { max: count, ending: optional(text, '') },
    apply({ max, ending }) {
      const mark = head(ending, max);
      const room = max - [...mark].length;
      return (value) => (value.length <= max || head(value, max) === value ? value : head(value, room) + mark);
    },
  }),
  prepend: filter({
    summary: 'Puts a text before a value that is not empty.',
    example: '#',
    params: { addition: text },
    apply:
      ({ addition }) =>
      (value) =>
        value && addition + value,
  }),
  append: filter({
    summary: 'Puts a text after a value that is not empty.',
    example: '.html',
    params: { addition: text },
    apply:
      ({ addition }) =>
      (value) =>
        value && value + addition,
  }),
  ms_word_characters: filter({
    summary: 'Turns curly quotes, en dashes and ellipses into their ASCII forms.',
    apply: () => (value) => value.replace(/[“”‘’–…]/g, (character) => WORD_CHARACTERS[character] as string),
  }),
  rmpunctuation: filter({
    summary: "Removes punctuation except `.`, `'`, `%` and `-`.",
    apply: () => (value) => value.replace(/(?![.'%-])\p{P}/gu, ''),
  }),
  noise_words: filter({
    summary: 'Removes common English words, and single letters and digits.',
    apply() {
      const noise = new Set(NOISE_WORDS.split(/\s/));
      const isSignal = (word: string): boolean => !noise.has(word.toLowerCase()) && !/^[a-z\d]$/i.test(word);
      return (value) => squish(value).split(' ').filter(isSignal).join(' ');
    },
  }),
  sanitize_email: filter({
    summary: 'Keeps only the characters that an ASCII address can have.',
    apply: () => (value) => value.replace(/[^\w!#$%&'*+=?^`{|}~@.[\]-]/g, ''),
  }),
};
