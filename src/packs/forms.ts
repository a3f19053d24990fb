import { en } from '../messages/locales/en.ts';
import { derivationsOf } from '../pipeline/derived-forms.ts';
import { handOver } from '../pipeline/inner-form.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { formRules } from '../validators/forms.ts';

/** Forms and schemas as rules, the options `forms`, `aliases` and `finish`, and derived forms. */
export const forms: Pack = {
  name: 'forms',
  rules: formRules,
  features: { handOver, derivationsOf },
  locales: { en: () => en },
};
