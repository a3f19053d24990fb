import { filter } from '../core/filter.ts';
import libraries from '../platform/libraries/any-ascii.cjs';

/** Pictures, skin tones, and the letters and tags that flags are made of. */
const EMOJI = /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{RI}|[\u{e0020}-\u{e007f}]/gu;

function slug(value: string): string {
  // Spacing Han characters apart gives `ni-hao`, not `nihao`. Emoji would be spelt out by name, so they go.
  const spaced = value.replace(/\p{Script=Han}/gu, ' $& ').replace(EMOJI, ' ');
  const ascii = /[^\0-\x7f]/.test(spaced) ? libraries.anyAscii()(spaced.replaceAll('€', 'eur')) : spaced;
  const words = ascii
    .toLowerCase()
    .replaceAll("'", '')
    .replaceAll('&', ' and ')
    .match(/[a-z\d]+/g);
  return words?.join('-') ?? '';
}

/** Apart from the other text filters, because it needs a library's table of every script. */
export const slugFilters = {
  slug: filter({
    summary: 'Small ASCII words joined by hyphens. Other scripts are transliterated.',
    apply: () => slug,
  }),
};
