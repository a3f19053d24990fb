import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { contactRules } from '../validators/contacts.ts';

/** Postcodes and telephone numbers by country. */
export const contacts: Pack = {
  name: 'contacts',
  rules: contactRules,
  locales: { en: () => en },
};
