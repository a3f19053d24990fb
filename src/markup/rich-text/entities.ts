import { hasSuspect } from '../characters.ts';
import { words } from '../elements.ts';
import { Trie } from './trie.ts';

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

export interface Entity {
  /** The length of its spelling, from `&` to `;`. */
  readonly length: number;
  readonly character: string;
  /** How sanitize-html writes it in text, unless that is as it was written. */
  readonly inText: string | undefined;
  /** sanitize-html writes it so in an attribute's value. */
  readonly isKeptInValue: boolean;
}

const ESCAPED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const NUMERIC = /&#(?:\d{1,7}|x[\da-f]{1,6});/iy;
const BARE_AMPERSAND = entityOf('&', '&');

let named: Trie<Entity> | undefined;

/** What the `&` at `start` stands for. Undefined for an uncommon entity, for a control, and where there is doubt. */
export function entityAt(html: string, start: number): Entity | undefined {
  named ??= Trie.of(Array.from(COMMON_ENTITIES, ([name, character]) => [`${name};`, entityOf(`&${name};`, character)]));
  return named.at(html, start + 1) ?? (html[start + 1] === ' ' ? BARE_AMPERSAND : numericAt(html, start));
}

function numericAt(html: string, start: number): Entity | undefined {
  NUMERIC.lastIndex = start;
  const spelling = NUMERIC.exec(html)?.[0];
  if (spelling === undefined) return undefined;
  const code = Number(`0${spelling.slice(2, -1)}`);
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  return character === undefined || hasSuspect(character) ? undefined : entityOf(spelling, character);
}

function entityOf(spelling: string, character: string): Entity {
  const inText = ESCAPED[character] ?? character;
  return {
    length: spelling.length,
    character,
    inText: inText === spelling ? undefined : inText,
    isKeptInValue: spelling === (character === '"' ? '&quot;' : inText),
  };
}

/** A value with its entities decoded, or undefined if `entityAt` does not know one of them. */
export function decodeCommon(value: string): string | undefined {
  let decoded = '';
  let copied = 0;
  for (let index = value.indexOf('&'); index !== -1; index = value.indexOf('&', copied)) {
    const entity = entityAt(value, index);
    if (!entity) return undefined;
    decoded += value.slice(copied, index) + entity.character;
    copied = index + entity.length;
  }
  return decoded + value.slice(copied);
}
