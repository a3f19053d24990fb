import { filter } from '../core/filter.ts';
import { listOf, text } from '../core/params.ts';
import { escapeHtml } from '../markup/escape.ts';
import { sanitize } from '../markup/plain-text.ts';
import { basicTags, richText } from '../markup/rich-text/clean.ts';
import libraries from '../platform/libraries.cjs';

const toEntity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Plain text that is also safe between quotes. `&` stays, so a second pass changes nothing. */
export function sanitizeString(value: string): string {
  return sanitize(value).replace(/["'<>]/g, toEntity);
}

export const markupFilters = {
  raw: filter({
    summary: 'Exempts the field from sanitizing. Escape it wherever you show it.',
    markup: 'raw',
    accepts: 'value',
    apply: () => (value) => value,
  }),
  html: filter({
    summary:
      "Keeps what a CMS editor produces, and makes an empty editor's markup `''`. Options change what is allowed.",
    params: { options: listOf(text, 0) },
    markup: 'cleans',
    refuses: true,
    apply({ options }, { htmlDepth }) {
      const clean = richText(options);
      return (value) => clean(value, htmlDepth);
    },
  }),
  basic_tags: filter({
    summary: "Keeps GUMP's short list of tags, with safe attributes only.",
    markup: 'cleans',
    refuses: true,
    apply:
      (_, { htmlDepth }) =>
      (value) =>
        basicTags(value, htmlDepth),
  }),
  strip_tags: filter({ summary: 'Plain text, as the sanitizer makes it.', markup: 'escapes', apply: () => sanitize }),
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
  html_entity_decode: filter({
    summary: 'Decodes entities.',
    // A name needs its semicolon, or the `&copy=2` of a URL would become a sign.
    apply: () => (value) =>
      value.replace(/&#?\w{1,32};/g, (entity) => libraries.he().decode(entity, { isAttributeValue: true })),
  }),
  nl2br: filter({
    summary: 'Puts `<br />` before each line end.',
    markup: 'adds',
    apply: () => (value) => value.replace(/\r\n|\n\r|[\r\n]/g, '<br />$&'),
  }),
};
