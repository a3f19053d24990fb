import { en } from '../messages/locales/en.ts';
import { derivationsOf } from '../pipeline/derived-forms.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { formRules } from '../validators/forms.ts';

/** `form` and `form_by`, and a form's `extend`, `pick`, `omit` and `list`. */
export const forms: Pack = {
  name: 'forms',
  rules: formRules,
  features: { derivationsOf },
  locales: { en: () => en },
};
