import { ParamError } from '../core/errors.ts';
import { count, listOf, text } from '../core/params.ts';
import { type Failure, type Site, type Test, UNBOUNDED, validator } from '../core/rule.ts';
import { lengthOf } from '../core/values.ts';
import { visibleLines } from '../markup/visible-text.ts';

// A character is one or two UTF-16 units, so `length` alone settles most cases without counting.
const isAtMost = (value: string, max: number): boolean => value.length <= max || lengthOf(value) <= max;
const isAtLeast = (value: string, min: number): boolean => value.length >= 2 * min || lengthOf(value) >= min;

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

const digitsBetween = (value: string, min: number, max: number): boolean =>
  value.length >= min && value.length <= max && !/\D/.test(value);

export const lengthRules = {
  min_len: validator({
    summary: 'At least `min` characters.',
    aliases: ['min_length'],
    example: '3',
    params: { min: count },
    facts: ({ min }) => ({ minLength: min }),
    surely: ({ min }) => ({ length: [2 * min, UNBOUNDED] }),
    test:
      ({ min }) =>
      (value) =>
        isAtLeast(value, min),
  }),
  max_len: validator({
    summary: 'At most `max` characters.',
    aliases: ['max_length'],
    example: '120',
    params: { max: count },
    facts: ({ max }) => ({ maxLength: max }),
    surely: ({ max }) => ({ length: [0, max] }),
    test:
      ({ max }) =>
      (value) =>
        isAtMost(value, max),
  }),
  exact_len: validator({
    summary: 'Exactly `size` characters.',
    aliases: ['exact_length', 'length'],
    example: '4',
    params: { size: count },
    facts: ({ size }) => ({ minLength: size, maxLength: size }),
    test:
      ({ size }) =>
      (value) =>
        lengthOf(value) === size,
  }),
  between_len: validator({
    summary: 'From `min` to `max` characters.',
    aliases: ['length_between'],
    example: '3;10',
    params: { min: count, max: count },
    facts: ({ min, max }) => ({ minLength: min, maxLength: max }),
    surely: ({ min, max }) => ({ length: [2 * min, max] }),
    test:
      ({ min, max }) =>
      (value) =>
        isAtLeast(value, min) && isAtMost(value, max),
  }),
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

  digits: validator({
    summary: 'Exactly `digits` digits and nothing else.',
    example: '5',
    params: { digits: count },
    test:
      ({ digits }) =>
      (value) =>
        digitsBetween(value, digits, digits),
  }),
  digits_between: validator({
    summary: 'From `min` to `max` digits and nothing else.',
    example: '4;6',
    params: { min: count, max: count },
    test:
      ({ min, max }) =>
      (value) =>
        digitsBetween(value, min, max),
  }),
  min_digits: validator({
    summary: 'At least `min` digits and nothing else.',
    example: '4',
    params: { min: count },
    test:
      ({ min }) =>
      (value) =>
        digitsBetween(value, min, Number.POSITIVE_INFINITY),
  }),
  max_digits: validator({
    summary: 'At most `max` digits and nothing else.',
    example: '6',
    params: { max: count },
    test:
      ({ max }) =>
      (value) =>
        digitsBetween(value, 0, max),
  }),
};
