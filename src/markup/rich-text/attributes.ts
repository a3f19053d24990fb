import { words } from '../reader.ts';

const STYLE_PROPERTIES = words(`background-color border-collapse border-color border-style border-width color float
  font-family font-size font-style font-weight height list-style-type margin-left margin-right padding-left
  padding-right text-align text-decoration vertical-align width`);
// Words, lengths and colours. No escapes, no negative lengths, and no function that could fetch anything.
const STYLE_VALUE = /^(?!.*(?<![a-z])-\.?\d)(?:(?:[\w #%.,-]|'[\w -]*'|"[\w -]*")+|(?:rgb|hsl)a?\([\d ,.%/]+\))$/i;
const MAX_STYLE_VALUE = 200;
const IMAGE_CANDIDATE = /^[^\s,](?:\S*[^\s,])?(?: +(?:[1-9]\d{0,4}w|[1-9](?:\.\d{1,3})?x))?$/;
const FRAME_SOURCE = /^(?:https:)?\/\/\S{1,2048}$/i;

/**
 * Amends a tag's attributes, in place, before sanitize-html applies its lists. Besides what those lists cannot say,
 * this keeps from it the values on which its helpers take quadratic time or write to the console.
 */
export function vetAttributes(tag: string, attributes: Record<string, string>): void {
  for (const name in attributes) {
    // Comments are cut out of a URL one at a time, each with a copy of the whole.
    if (name !== 'alt' && name !== 'title' && attributes[name]?.includes('<!--')) delete attributes[name];
  }
  const { style, srcset, src, target, rel = '' } = attributes;
  if (style) attributes.style = safeStyle(style);
  if (srcset && !isPlainSourceSet(srcset)) delete attributes.srcset;
  if (tag === 'iframe' && src && !FRAME_SOURCE.test(src)) delete attributes.src;
  if (tag === 'a' && target) attributes.rel = withNoOpener(rel);
}

function safeStyle(style: string): string {
  const kept: string[] = [];
  for (const declaration of style.split(';')) {
    const colon = declaration.indexOf(':');
    if (colon === -1) continue;
    const property = declaration.slice(0, colon).trim().toLowerCase();
    const value = declaration.slice(colon + 1).trim();
    if (STYLE_PROPERTIES.includes(property) && value.length <= MAX_STYLE_VALUE && STYLE_VALUE.test(value)) {
      kept.push(`${property}:${value}`);
    }
  }
  return kept.join(';');
}

function isPlainSourceSet(srcset: string): boolean {
  if (srcset.includes(',,')) return false;
  return srcset.split(/,\s|(?<= [\d.]{1,5}[wx]),/).every((candidate) => IMAGE_CANDIDATE.test(candidate.trim()));
}

function withNoOpener(rel: string): string {
  const relations = words(rel.toLowerCase()).filter((relation) => relation !== 'opener');
  return (relations.includes('noopener') ? relations : [...relations, 'noopener']).join(' ');
}
