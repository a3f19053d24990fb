import { hashFilters } from '../filters/hashes.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { secretRules } from '../validators/secrets.ts';

/** Tokens, captchas, passwords and hashes. */
export const secrets: Pack = {
  name: 'secrets',
  rules: secretRules,
  filters: hashFilters,
  locales: { en: () => en },
};
