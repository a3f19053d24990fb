import { capitalFilters } from '../filters/capitals.ts';
import { escapeFilters } from '../filters/escapes.ts';
import { textFilters } from '../filters/text.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { characterRules } from '../validators/characters.ts';
import { literalRules } from '../validators/literals.ts';
import { textRules } from '../validators/text.ts';
import { wordRules } from '../validators/words.ts';

/** More rules and filters for text: words, kinds of character, beginnings and ends, fixed values. */
export const text: Pack = {
  name: 'text',
  rules: { ...wordRules, ...characterRules, ...textRules, ...literalRules },
  filters: { ...textFilters, ...capitalFilters, ...escapeFilters },
  locales: { en: () => en },
};
