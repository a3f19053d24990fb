import { ParamError } from '../core/errors.ts';
import { delimited } from './delimited.ts';
import { type Dialect, type Meaning, preset, USUAL_HABITS } from './dialect.ts';

const isStrict = (params: readonly unknown[]): boolean => params.at(-1) === '[s]' || params.at(-1) === '[strict]';

/** The text of the parameters, without the mark of strictness. */
function operand(params: readonly unknown[]): string {
  const parts = isStrict(params) ? params.slice(0, -1) : params;
  if (parts.length === 0) throw new ParamError('expected a value to compare with.');
  return parts.join(':');
}

/** `in:a,b` is one text, while `{ in: ['a', 'b'] }` is a list already. */
function choices(params: readonly unknown[]): readonly unknown[] {
  const parts = isStrict(params) ? params.slice(0, -1) : params;
  const isOneText = parts.length === 1 || parts.some((each) => String(each).includes(','));
  return isOneText ? operand(params).split(',') : parts;
}

function literal(rule: string): Meaning {
  return { rule, params: (written) => (isStrict(written) ? [operand(written)] : [operand(written), 'ignore_case']) };
}

function list(strict: string, anyCase: string): (params: readonly unknown[]) => Meaning {
  return (params) => ({ rule: isStrict(params) ? strict : anyCase, params: choices });
}

export const validatr: Dialect = {
  grammar: delimited({ rules: '|', parameters: ':', arrays: ':' }),
  habits: { ...USUAL_HABITS, skips: (value) => value === undefined, bail: false },
  wording: { placeholders: 'colon', naming: 'raw' },
  names: {
    required: preset('required', 'trim', 'shallow'),
    min: 'min_len',
    max: 'max_len',
    equal: literal('equal_to'),
    notEqual: literal('not_equal_to'),
    in: list('in', 'contains'),
    notIn: list('not_in', 'doesnt_contain_list'),
  },
};
