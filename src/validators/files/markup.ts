import { measure } from './picture.ts';
import type { Content } from './types.ts';
import { UNKNOWN_TYPE } from './types.ts';

/** Blanks, comments, processing instructions and a doctype: all that may come before the first element. */
const PROLOG_ITEM = /\s+|<!--(?:-?>|.*?--!?>)|<\?.*?\?>|<!doctype[^[>]*(?:\[.*?\]\s*)?>/gisy;
const TAG_NAME = /^<((?:[\p{L}_][\p{L}\d_.-]*:)?([\p{L}_][\p{L}\d_.-]*))(?=[\s/>]|$)/u;
const WHOLE_TAG = /^<(?:"[^"]*"|'[^']*'|[^"'>])*>/;

const HTML_PAGE = /^(?:html|head|body|meta|title|link|base|script|style|frameset)$/i;
const HTML_FRAGMENT = new RegExp(
  '^(?:a|article|aside|audio|b|blockquote|br|button|center|details|div|em|embed|font|footer|form|h[1-6]|header|hr|i|' +
    'iframe|img|input|main|math|nav|object|ol|p|picture|pre|section|select|span|strong|table|textarea|ul|video)$',
  'i',
);
const MARKDOWN_HEADING = /^#{1,6} /m;

const XML = ['application/xml', 'text/xml'];
const XML_ROOTS: readonly (readonly [root: string, type: string])[] = [
  ['feed', 'application/atom+xml'],
  ['gpx', 'application/gpx+xml'],
  ['kml', 'application/vnd.google-earth.kml+xml'],
  ['rss', 'application/rss+xml'],
];

/**
 * Tells HTML, SVG and XML by their first element, and gives nothing for other text. HTML and SVG can run scripts, so
 * they go by no more general name: a rule that allows text or XML does not let them in.
 */
export async function inspectMarkup(text: string, ending: string, isWhole: boolean): Promise<Content | undefined> {
  const prolog = text.match(PROLOG_ITEM) ?? [];
  const body = text.slice(prolog.join('').length);
  const isDeclaredXml = prolog.some((item) => /^<\?xml\s/.test(item));
  const [, tag, name = ''] = TAG_NAME.exec(body) ?? [];

  if (name.toLowerCase() === 'svg') return inspectSvg(body, tag as string, ending);
  if (name.toLowerCase() === 'html' || prolog.some((item) => /^<!doctype\s+html/i.test(item))) {
    const isXhtml = isDeclaredXml || body.includes('http://www.w3.org/1999/xhtml');
    return { types: isXhtml ? ['text/html', 'application/xhtml+xml'] : ['text/html'] };
  }
  if (tag === undefined) {
    // A prolog that outlasts what was read could be hiding any element.
    const isUndecided = !isWhole && /^(?:$|<$|<[!?])/.test(body);
    return isUndecided || isDeclaredXml ? { types: [UNKNOWN_TYPE] } : undefined;
  }
  if (!isDeclaredXml && HTML_PAGE.test(tag)) return { types: ['text/html'] };
  if (!isDeclaredXml && HTML_FRAGMENT.test(tag)) {
    return { types: MARKDOWN_HEADING.test(body) ? ['text/html', 'text/markdown'] : ['text/html'] };
  }
  if (!isDeclaredXml && !isClosed(body, tag, ending)) return undefined;
  return { types: [...XML_ROOTS.filter(([root]) => root === name).map(([, type]) => type), ...XML] };
}

async function inspectSvg(body: string, tag: string, ending: string): Promise<Content> {
  if (!isClosed(body, tag, ending)) return { types: [UNKNOWN_TYPE] };
  const attributes = WHOLE_TAG.exec(body)?.[0].slice(1 + tag.length) ?? '>';
  const picture = await measure(new TextEncoder().encode(`<svg ${attributes}`));
  const size = picture && { width: picture.width, height: picture.height };
  return { types: ['image/svg+xml'], image: { format: 'svg', ...size } };
}

/** Whether the element that `body` opens is empty, or its end tag is the last one in the file. */
function isClosed(body: string, tag: string, ending: string): boolean {
  if (WHOLE_TAG.exec(body)?.[0].endsWith('/>')) return true;
  const lastTag = ending.slice(ending.lastIndexOf('</'));
  return /^<\/([^\s>]+)\s*>/.exec(lastTag)?.[1] === tag;
}
