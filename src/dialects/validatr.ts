import { delimited } from './delimited.ts';
import { type Dialect, type Meaning, preset, USUAL_HABITS } from './dialect.ts';

const isStrict = (params: readonly unknown[]): boolean => params.at(-1) === '[s]' || params.at(-1) === '[strict]';

/** The text of the parameters, without the mark of strictness. */
const operand = (params: readonly unknown[]): string => (isStrict(params) ? params.slice(0, -1) : params).join(':');

function literal(rule: string): Meaning {
  return { rule, params: (written) => (isStrict(written) ? [operand(written)] : [operand(written), 'ignore_case']) };
}

function list(strict: string, anyCase: string): (params: readonly unknown[]) => Meaning {
  return (params) => ({ rule: isStrict(params) ? strict : anyCase, params: (written) => operand(written).split(',') });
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
