import { count } from '../core/params.ts';
import { validator } from '../core/rule.ts';

const digitsBetween = (value: string, min: number, max: number): boolean =>
  value.length >= min && value.length <= max && !/\D/.test(value);

/** Rules that count digits, as in a PIN. */
export const digitRules = {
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
