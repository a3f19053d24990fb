import { bracketed } from './bracketed.ts';
import { type Dialect, preset, USUAL_HABITS } from './dialect.ts';

/** CodeIgniter 3, Cora, and the keyed notation of libraries in their style. */
export const codeigniter: Dialect = {
  grammar: bracketed('[', ']'),
  habits: { ...USUAL_HABITS, stopsAfterImplicit: true },
  wording: { placeholders: 'printf', naming: 'raw' },
  rename: (name) => name.replace(/^callback_/, ''),
  names: {
    required: preset('required', 'trim'),
    matches: { rule: 'equalsfield', implicit: true },
    differs: 'different',
    regex_match: 'regex',
    in_list: 'in',
    alpha: preset('alpha', 'ascii'),
    alpha_numeric: preset('alpha_numeric', 'ascii'),
    alpha_dash: preset('alpha_numeric_dash', 'ascii'),
    alpha_numeric_spaces: preset('alpha_numeric_space', 'ascii'),
    numeric: preset('numeric', 'plain'),
    decimal: preset('float', 'point'),
    integer: preset('integer', 'padded'),
    greater_than_equal_to: 'min_numeric',
    less_than_equal_to: 'max_numeric',
    valid_base64: 'base64',
    is_unique: { rule: 'unique', params: ([place]) => String(place).split('.') },
  },
};
