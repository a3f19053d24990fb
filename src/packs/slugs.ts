import { slugFilters } from '../filters/slug.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';

/** The `slug` filter, with its tables for every script. */
export const slugs: Pack = {
  name: 'slugs',
  filters: slugFilters,
  locales: { en: () => en },
};
