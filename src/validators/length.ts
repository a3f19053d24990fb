import { count } from '../core/params.ts';
import { UNBOUNDED, validator } from '../core/rule.ts';
import { lengthOf } from '../core/values.ts';

// A character is one or two UTF-16 units, so `length` alone settles most cases without counting.
const isAtMost = (value: string, max: number): boolean => value.length <= max || lengthOf(value) <= max;
const isAtLeast = (value: string, min: number): boolean => value.length >= 2 * min || lengthOf(value) >= min;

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
};
