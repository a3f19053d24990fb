import { type Bound, compareTo } from '../core/decimal.ts';
import { number } from '../core/params.ts';
import { type Surely, UNBOUNDED, validator } from '../core/rule.ts';

export function within(min: Bound, max: Bound): (value: unknown) => boolean {
  return (value) => compareTo(value, min) >= 0 && compareTo(value, max) <= 0;
}

/** Doubles can stand in for the bounds only if they lose none of their digits. */
export function numbersWithin(min: Bound | undefined, max: Bound | undefined): Surely {
  if (min?.survivesAsDouble === false || max?.survivesAsDouble === false) return {};
  const range = [min?.nearest ?? -UNBOUNDED, max?.nearest ?? UNBOUNDED] as const;
  return { number: range, digits: range };
}

export const comparison = { accepts: 'value', gives: 'numeric', example: '10' } as const;

/** Comparisons are exact, whatever the number of digits, and leave the value as it came. */
export const rangeRules = {
  min_numeric: validator({
    ...comparison,
    summary: 'A number of at least `min`.',
    aliases: ['min_value', 'greater_than_or_equal', 'numeric_min'],
    params: { min: number },
    facts: ({ min }) => ({ minimum: min.nearest }),
    surely: ({ min }) => numbersWithin(min, undefined),
    test:
      ({ min }) =>
      (value) =>
        compareTo(value, min) >= 0,
  }),
  max_numeric: validator({
    ...comparison,
    summary: 'A number of at most `max`.',
    aliases: ['max_value', 'less_than_or_equal', 'numeric_max'],
    params: { max: number },
    facts: ({ max }) => ({ maximum: max.nearest }),
    surely: ({ max }) => numbersWithin(undefined, max),
    test:
      ({ max }) =>
      (value) =>
        compareTo(value, max) <= 0,
  }),
  between_numeric: validator({
    ...comparison,
    summary: 'A number from `min` to `max`.',
    aliases: ['range', 'numeric_between'],
    example: '1;10',
    params: { min: number, max: number },
    facts: ({ min, max }) => ({ minimum: min.nearest, maximum: max.nearest }),
    surely: ({ min, max }) => numbersWithin(min, max),
    test: ({ min, max }) => within(min, max),
  }),
};
