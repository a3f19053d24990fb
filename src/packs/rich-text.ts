import { richTextFilters } from '../filters/rich-text.ts';
import { en } from '../messages/locales/en.ts';
import type { Pack } from '../pipeline/toolkit.ts';

/** `html` and the other filters that need a parser of HTML. */
export const richText: Pack = {
  name: 'richText',
  filters: richTextFilters,
  locales: { en: () => en },
};
