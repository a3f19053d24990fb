import { en } from '../messages/locales/en.ts';
import { derivationsOf } from '../pipeline/derived-forms.ts';
import { handOver } from '../pipeline/inner-form.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { inheriting } from '../plan/derive.ts';
import { formRules } from '../validators/forms.ts';

/** Forms within forms, whether in place or by `form` and `form_by`, and a form's `extend`, `pick`, `omit` and `list`. */
export const forms: Pack = {
  name: 'forms',
  rules: formRules,
  features: { inheriting, handOver, derivationsOf },
  locales: { en: () => en },
};
