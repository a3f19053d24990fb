import { VOID_ELEMENTS, words } from '../markup/elements.ts';
import { holdsRawText, MarkupReader } from '../markup/reader.ts';

const OPTIONAL_END_TAGS = words(
  'body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr',
);

/**
 * Whether every tag is complete and every element is closed, in order. End tags that HTML makes optional may be left
 * out, and plain text passes. It does not judge which elements may hold which, nor whether the markup is safe.
 */
export function isWellFormedHtml(text: string): boolean {
  const reader = new MarkupReader(text);
  const open: string[] = [];
  for (let markup = reader.next(); markup; markup = reader.next()) {
    const { kind, name } = markup;
    if (kind === 'broken') return false;
    if (kind === 'close') {
      if (!close(open, name)) return false;
    } else if (holdsRawText(name)) {
      // Even `<script />` runs on to an end tag.
      if (!reader.skipRawText(name)) return false;
      open.push(name);
    } else if (kind === 'open' && !VOID_ELEMENTS.includes(name)) {
      open.push(name);
    }
  }
  return open.every((name) => OPTIONAL_END_TAGS.includes(name));
}

/** Closes the innermost `name`, if all that is open inside it may end with it. */
function close(open: string[], name: string): boolean {
  for (let innermost = open.pop(); innermost !== undefined; innermost = open.pop()) {
    if (innermost === name) return true;
    if (!OPTIONAL_END_TAGS.includes(innermost)) return false;
  }
  return false;
}
