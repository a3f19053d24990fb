import { encodingFilters } from '../filters/encodings.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { formatRules } from '../validators/formats.ts';
import { moneyRules } from '../validators/money.ts';
import { placeRules } from '../validators/places.ts';

/** Identifiers, colours, cards, places and encodings. */
export const formats: Pack = {
  name: 'formats',
  rules: { ...formatRules, ...moneyRules, ...placeRules },
  filters: encodingFilters,
  locales: { en: () => en },
};
