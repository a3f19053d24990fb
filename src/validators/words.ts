import { ParamError } from '../core/errors.ts';
import { count, listOf, text } from '../core/params.ts';
import { type Failure, type Site, type Test, validator } from '../core/rule.ts';
import { lengthOf } from '../core/values.ts';
import { visibleLines } from '../markup/visible-text.ts';

function countWords(value: string): number {
  return value.split(/[^\p{L}\p{M}'’-]+/u).filter((word) => /\p{L}/u.test(word)).length;
}

/** Breaks between blocks are not counted, as they are not by the counters that editors show. */
function visibleLength(html: string): number {
  return lengthOf(visibleLines(html).join(''));
}

function wordsBetween(min: number, max: number, { profile }: Site): Test<string> {
  const tooFew: Failure = { message: 'min_words', args: { min } };
  const tooMany: Failure = { message: 'max_words', args: { max } };
  return (value) => {
    const words = countWords(profile.isRichText ? visibleLines(value).join(' ') : value);
    return words < min ? tooFew : words <= max || tooMany;
  };
}

/** Rules that count what a reader sees. */
export const wordRules = {
  min_text_len: validator({
    summary: 'At least `min` characters that a reader sees. Tags do not count, and an entity counts as one.',
    example: '20',
    params: { min: count },
    message: 'min_len',
    facts: ({ min }) => ({ minLength: min }),
    test:
      ({ min }) =>
      (value) =>
        visibleLength(value) >= min,
  }),
  max_text_len: validator({
    summary: 'At most `max` characters that a reader sees. Tags do not count, and an entity counts as one.',
    example: '280',
    params: { max: count },
    message: 'max_len',
    surely: ({ max }) => ({ length: [0, max] }),
    test:
      ({ max }) =>
      (value) =>
        value.length <= max || visibleLength(value) <= max,
  }),

  word_count: validator({
    summary: 'A number of words within limits, either of which may be left out. A word is a run of letters.',
    example: 'min;2;max;50',
    params: { limits: listOf(text) },
    message: 'invalid',
    test({ limits }, site) {
      const words = limits.flatMap((each) => each.split(','));
      const bounds = { min: 0, max: Number.POSITIVE_INFINITY };
      for (let i = 0; i < words.length; i += 2) {
        const name = words[i]?.trim();
        if (name !== 'min' && name !== 'max') throw new ParamError(`expected "min" or "max", but got "${name}".`);
        bounds[name] = count.read(words[i + 1]);
      }
      return wordsBetween(bounds.min, bounds.max, site);
    },
  }),
  min_words: validator({
    summary: 'At least `min` words.',
    example: '2',
    params: { min: count },
    test: ({ min }, site) => wordsBetween(min, Number.POSITIVE_INFINITY, site),
  }),
  max_words: validator({
    summary: 'At most `max` words.',
    example: '50',
    params: { max: count },
    test: ({ max }, site) => wordsBetween(0, max, site),
  }),
  words: validator({
    summary: 'Exactly `size` words.',
    example: '3',
    params: { size: count },
    message: 'invalid',
    test: ({ size }, site) => wordsBetween(size, size, site),
  }),
};
