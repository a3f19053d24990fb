import { cleanCharacters } from '../characters.ts';
import type { Cleaning } from './policy.ts';
import { acceptsImage, acceptsUrl, schemeOf } from './urls.ts';

const URL_KEY = /(?:url|uri|href|src|link|poster|action)s?$/i;
const IMAGE_KEY = /(?:url|src)$/i;
// Printed into an attribute unescaped, `java&#115;cript:` would have a scheme after all, and `"><b>` a tag.
const DISGUISED_URL = /^[^/?#&:]*&|^(?!data:)[^<]*</;
// How WordPress names a theme's colour, under keys such as `link`.
const THEME_PRESET = /^var:preset\|[\w|-]+$/;
const SCRIPT_SCHEMES = ['javascript', 'vbscript', 'data'];
// Tells a URL from a title such as "JavaScript: a history".
const SIGN_OF_CODE = /^[^:]*:\S|[(`=]/;
// What most blocks' settings are: a few numbers, flags and words.
const PLAIN_SETTINGS = /^\{(?:"\w+":(?:[1-9]\d{0,14}|true|false|"[\w -]*")(?:,(?=")|\}$)){1,12}$/;
const OPENS_MARKUP = /<[a-z/!?]/i;

/**
 * An editor's JSON with the URLs and the HTML in its strings cleaned, or undefined if it is no JSON. Strings are
 * replaced where they stand, so all that is clean stays byte for byte, and a repeated key hides nothing.
 */
export function vetJson(json: string, cleaning: Cleaning): string | undefined {
  if (!cleaning.cleanEmbedded) return undefined;
  if (PLAIN_SETTINGS.test(json)) return json;
  if (!isJson(json)) return undefined;
  const isKeyEnd = /\s*:/y;
  let vetted = '';
  let from = 0;
  let key = '';
  for (let start = json.indexOf('"'); start !== -1; start = json.indexOf('"', from)) {
    const end = endOfString(json, start);
    const literal = json.slice(start, end);
    const text: string = literal.includes('\\') ? JSON.parse(literal) : literal.slice(1, -1);
    isKeyEnd.lastIndex = end;
    const isKey = isKeyEnd.test(json);
    const clean = vetString(isKey ? '' : key, cleanCharacters(text, cleaning.losses), cleaning);
    if (isKey) key = clean;
    vetted += json.slice(from, start) + (clean === text ? literal : JSON.stringify(clean));
    from = end;
  }
  return vetted + json.slice(from);
}

function vetString(key: string, text: string, cleaning: Cleaning): string {
  if (URL_KEY.test(key)) return acceptsLink(key, text, cleaning) ? text : '';
  const clean = OPENS_MARKUP.test(text) ? vetHtml(key, text, cleaning) : text;
  // Another block's or attachment's key for a URL cannot be known, so a script is refused under any.
  const isScript = clean.includes(':') && SCRIPT_SCHEMES.includes(schemeOf(clean) ?? '') && SIGN_OF_CODE.test(clean);
  return isScript && !acceptsImage(clean, cleaning) ? '' : clean;
}

function vetHtml(key: string, text: string, cleaning: Cleaning): string {
  const { policy, losses, cleanEmbedded } = cleaning;
  const before = losses.count;
  const html = cleanEmbedded?.(text, cleaning) ?? '';
  return losses.count === before && policy.textKeys.includes(key) ? text : html;
}

function acceptsLink(key: string, url: string, cleaning: Cleaning): boolean {
  if (THEME_PRESET.test(url)) return true;
  if (!DISGUISED_URL.test(url)) return (IMAGE_KEY.test(key) ? acceptsImage : acceptsUrl)(url, cleaning);
  cleaning.losses.add('attribute', key);
  return false;
}

function isJson(json: string): boolean {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}

function endOfString(json: string, start: number): number {
  let index = start + 1;
  while (json[index] !== '"') index += json[index] === '\\' ? 2 : 1;
  return index + 1;
}
