import { SUSPECT_CHARACTERS } from '../characters.ts';
import { words } from '../elements.ts';

/** The names of U+00A0 to U+00FF, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
  acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig
  Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
  Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave
  iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

/** Each name, and then its character. */
const OTHERS = `amp& lt< gt> quot" apos' lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ lsaquo‹ rsaquo› ndash– mdash— hellip…
  bull• dagger† permil‰ prime′ euro€ trade™ larr← rarr→ minus− le≤ ge≥ ne≠ OEligŒ oeligœ ScaronŠ scaronš YumlŸ`;

/** The entities that editors write. TinyMCE spells every accent and curly quote so. */
export const COMMON_ENTITIES: ReadonlyMap<string, string> = new Map([
  ...words(LATIN_1).map((name, i): [string, string] => [name, String.fromCharCode(0xa0 + i)]),
  ...words(OTHERS).map((entry): [string, string] => [entry.slice(0, -1), entry.slice(-1)]),
]);

const NUMBER = /^#(?:\d{1,7}|x[\da-f]{1,6})$/i;
const SUSPECT = new RegExp(`[${SUSPECT_CHARACTERS}]`, 'u');

/** The character of a common entity, given without `&` and `;`. Undefined for any other, and for a control. */
export function characterOf(entity: string): string | undefined {
  const named = COMMON_ENTITIES.get(entity);
  if (named !== undefined || !NUMBER.test(entity)) return named;
  const code = Number(`0${entity.slice(1)}`);
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  return character === undefined || SUSPECT.test(character) ? undefined : character;
}
