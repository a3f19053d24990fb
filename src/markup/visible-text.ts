import { findHtml } from './find-html.ts';
import { linesAround } from './plain-text.ts';

const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;
const SPACE_ENTITY = /^&(?:nbsp|ensp|emsp|thinsp|#160|#xa0|#32|#x20);$/i;
const APOSTROPHE_ENTITY = /^&(?:apos|rsquo|#0?39|#x27|#8217);$/i;
const LETTER_ENTITY = /^&(?:[a-z]{1,2}(?:acute|grave|circ|uml|tilde|cedil|ring|slash|caron|lig));$/i;
const INVISIBLE = /[\xad\u200b\u200e\u200f\u2060\u2066-\u2069\ufeff]/g;

/**
 * The lines of a piece of HTML as a reader sees them, for counting: no tags, no invisible characters, one space for
 * each run of them, and one character of the same sort for each entity.
 */
export function visibleLines(html: string): string[] {
  return linesAround(findHtml(html), html).map((line) =>
    line
      .replace(INVISIBLE, '')
      .replace(/[ \t\n\r\f]+/g, ' ')
      .replace(ENTITY, standInFor)
      .trim(),
  );
}

function standInFor(entity: string): string {
  if (SPACE_ENTITY.test(entity)) return ' ';
  if (APOSTROPHE_ENTITY.test(entity)) return "'";
  return LETTER_ENTITY.test(entity) ? 'e' : '&';
}
