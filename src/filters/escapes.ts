import { Cleaned, cleanText } from '../core/cleaned.ts';
import { filter } from '../core/filter.ts';
import { escapeHtml } from '../markup/escape.ts';
import { stripTags } from '../markup/plain-text.ts';

const toEntity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Plain text that is also safe between quotes. `&` stays, so a second pass changes nothing. */
function sanitizeString(value: string): string | Cleaned {
  const plain = stripTags(value);
  const encoded = cleanText(plain).replace(/["'<>]/g, toEntity);
  return plain instanceof Cleaned ? new Cleaned(encoded, plain.losses) : encoded;
}

/** Filters that remove or encode markup, and need no library. */
export const escapeFilters = {
  strip_tags: filter({
    summary: 'Plain text, without anything that has the shape of a tag.',
    markup: 'escapes',
    apply: () => stripTags,
  }),
  sanitize_string: filter({
    summary: 'Removes tags, and encodes quotes and angle brackets.',
    markup: 'escapes',
    apply: () => sanitizeString,
  }),
  htmlencode: filter({
    summary: 'Turns `<>&\'"` and control characters into decimal entities.',
    markup: 'escapes',
    apply: () => (value) => value.replace(/[<>&'"\0-\x1f]/g, toEntity),
  }),
  htmlspecialchars: filter({ summary: 'Turns `<>&\'"` into entities.', markup: 'escapes', apply: () => escapeHtml }),
  nl2br: filter({
    summary: 'Puts `<br />` before each line end.',
    markup: 'adds',
    apply: () => (value) => value.replace(/\r\n|\n\r|[\r\n]/g, '<br />$&'),
  }),
};
