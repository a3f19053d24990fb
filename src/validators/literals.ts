import { flags, literal } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import { textOf } from '../core/values.ts';
import { deepEqual, spelledAlike, strictlyEqual } from './equality.ts';

const literalParams = { example: 'abc', params: { expected: literal, options: flags('strict', 'ignore_case') } };

function isLiteral(expected: unknown, how: readonly string[]): (value: unknown) => boolean {
  if (how.includes('strict')) return (value) => deepEqual(value, expected, strictlyEqual);
  if (!how.includes('ignore_case')) return (value) => deepEqual(value, expected, spelledAlike);
  const folded = String(expected).toLowerCase();
  return (value) => textOf(value)?.toLowerCase() === folded;
}

/** Rules that compare a value with a literal. */
export const literalRules = {
  equal_to: validator({
    ...literalParams,
    summary: 'Spelt as the literal. `strict` compares types too, and `ignore_case` ignores case.',
    aliases: ['equals'],
    accepts: 'value',
    test: ({ expected, options: how }) => isLiteral(expected, how),
  }),
  not_equal_to: validator({
    ...literalParams,
    summary: 'The opposite of `equal_to`.',
    aliases: ['not_equals'],
    accepts: 'value',
    message: 'not_in',
    test({ expected, options: how }) {
      const isIt = isLiteral(expected, how);
      return (value) => !isIt(value);
    },
  }),
};
