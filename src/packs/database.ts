import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { databaseRules } from '../validators/database.ts';

/** `unique` and `exists`. */
export const database: Pack = {
  name: 'database',
  rules: databaseRules,
  locales: { en: () => en },
};
