import { bracketed } from './bracketed.ts';
import { type Dialect, FieldParam, preset, skipsNothing, USUAL_HABITS } from './dialect.ts';

export const simpleValidator: Dialect = {
  grammar: bracketed('(', ')', (text) => (/^:\w[\w.*[\]-]*$/.test(text) ? new FieldParam(text.slice(1)) : text)),
  habits: { ...USUAL_HABITS, skips: skipsNothing, bail: false },
  wording: { placeholders: 'colon', naming: 'raw' },
  names: {
    required: preset('required', 'trim', 'shallow'),
    alpha: preset('alpha', 'latin'),
    alpha_numeric: preset('alpha_numeric', 'latin'),
    equals: ([other]) =>
      other instanceof FieldParam ? { rule: 'equalsfield', params: () => [other.field] } : { rule: 'equal_to' },
  },
};
