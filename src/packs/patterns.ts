import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { patternRules } from '../validators/patterns.ts';

/** `regex` and `not_regex`. */
export const patterns: Pack = {
  name: 'patterns',
  rules: patternRules,
  locales: { en: () => en },
};
