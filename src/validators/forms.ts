import { field, listOf, param, text } from '../core/params.ts';
import { validator } from '../core/rule.ts';

/** The form does the judging, so there is nothing left to test. */
const handingOver = { accepts: 'whole', gives: 'any', test: () => () => true } as const;

const memberName = param('the name of one member, such as type', (written) => {
  const [name, ...deeper] = field.read(written);
  return typeof name === 'string' && deeper.length === 0 ? name : undefined;
});

/** Rules that hand a value to one of the definition's `forms`. */
export const formRules = {
  form: validator({
    ...handingOver,
    summary: 'Cleaned and judged by the form of this name in `forms`.',
    example: 'address',
    params: { form: text },
    message: 'invalid',
    forms: ({ form }) => ({ names: [form] }),
  }),
  form_by: validator({
    ...handingOver,
    summary: "Cleaned and judged by the listed form that the value's `key` names. The key stays in the data.",
    example: 'type;text;image',
    params: { key: memberName, values: listOf(text) },
    message: 'in',
    forms: ({ key, values }) => ({ key, names: values }),
  }),
};
