import { structureFilters } from '../filters/structure.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';
import { listRules } from '../validators/lists.ts';
import { shapeRules } from '../validators/shapes.ts';

/** Rules about a list as a whole, and filters that change a field's shape. */
export const lists: Pack = {
  name: 'lists',
  rules: { ...shapeRules, ...listRules },
  filters: structureFilters,
  locales: { en: () => en },
};
