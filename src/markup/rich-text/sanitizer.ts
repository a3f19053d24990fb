import type { IOptions } from 'sanitize-html';
import libraries from '../../platform/libraries.cjs';
import { balanceIsolates, cleanCharacters, dropControls } from '../characters.ts';
import { breaksLine, VOID_ELEMENTS } from '../elements.ts';
import { LIST_ATTRIBUTES, REQUIREMENTS, vetAttribute, withNoOpener } from './attributes.ts';
import { Nesting } from './nesting.ts';
import type { Cleaning, Policy } from './policy.ts';
import { Source } from './source.ts';

/** Thrown past the limit on open elements. The parser's time is quadratic in them, and only an exception stops it. */
export class TooDeep extends Error {}

/** Elements whose content goes with them. */
const NOT_PROSE = ['script', 'style', 'textarea', 'option', 'xmp', 'title', 'iframe', 'noembed', 'noframes'];

// sanitize-html can drop an element for its attributes only by copying all its output so far. So such an element is
// given this attribute alone, which no policy can allow, and all are cut out at the end.
const REFUSED = '_refused';
// These read sanitize-html's output, in which `<`, `>` and an attribute's `"` are only ever syntax.
const REFUSED_ELEMENTS = /<\w+ _refused \/>|<(\w+) _refused>.*?<\/\1>/gs;
const ISOLATES_AND_BREAKS = /[\u2066-\u2069\n\r\u2029]|<[^>]*>/g;

const settingsByPolicy = new WeakMap<Policy, IOptions>();

/** Safe HTML, by way of sanitize-html, which a second pass leaves alone. */
export function sanitizeHtml(html: string, cleaning: Cleaning): string {
  // A first pass leaves no forbidden element, so the second always settles.
  const first = pass(html, cleaning);
  return first.isSettled ? first.output : pass(first.output, cleaning).output;
}

function pass(input: string, cleaning: Cleaning): { output: string; isSettled: boolean } {
  const { policy, losses, maxDepth } = cleaning;
  const source = new Source(input, cleaning);
  const nesting = new Nesting();
  let hasRefused = false;
  let isInToolbar = false;

  const sanitized = libraries.sanitizeHtml()(source.html, {
    ...settingsOf(policy),
    onOpenTag(tag, attributes) {
      const isKept = policy.tags.includes(tag);
      nesting.open(tag, isKept);
      if (nesting.depth > maxDepth && !VOID_ELEMENTS.includes(tag)) throw new TooDeep();
      // Quill saves its menu of languages with each block of code.
      isInToolbar = tag === 'option' ? isInToolbar : tag === 'select' && attributes.class === 'ql-ui';
      if (isKept) hasRefused = !vetElement(tag, attributes, cleaning) || hasRefused;
      else if (!isInToolbar) losses.add('tag', tag);
    },
    onCloseTag: () => nesting.close(),
    // A frame's text is never shown, and would be escaped anew by every pass.
    textFilter: (text, tag) => (tag === 'iframe' ? '' : nesting.keepApart(text)),
  });

  const whole = source.restoreComments(hasRefused ? sanitized.replace(REFUSED_ELEMENTS, '') : sanitized);
  // Entities can spell control characters, and an isolate's partner may have gone with its element.
  const visible = dropControls(whole, losses);
  const output = balanceIsolates(visible, losses, ISOLATES_AND_BREAKS, endsParagraph);
  return { output, isSettled: !hasRefused && !nesting.mayParseDifferently };
}

/** Amends a tag's attributes, in place, before sanitize-html applies its lists. False if the element must go. */
function vetElement(tag: string, attributes: Record<string, string>, cleaning: Cleaning): boolean {
  const { losses } = cleaning;
  const before = losses.count;
  const hadSource = 'src' in attributes || 'url' in attributes;
  for (const name in attributes) {
    // A URL without the controls that its entities spell may have a scheme that was never checked.
    const kept = vetAttribute(tag, name, cleanCharacters(attributes[name] as string, losses), cleaning);
    if (kept === undefined) delete attributes[name];
    else attributes[name] = kept;
  }
  if (tag === 'a' && attributes.target) attributes.rel = withNoOpener(attributes.rel ?? '');

  const isUntouched = losses.count === before;
  // An image that never had a source is an editor's placeholder.
  if ((REQUIREMENTS.get(tag)?.(attributes) ?? true) || (tag === 'img' && isUntouched && !hadSource)) return true;
  if (isUntouched || !hadSource) losses.add('tag', tag);
  for (const name in attributes) delete attributes[name];
  attributes[REFUSED] = '';
  return false;
}

function endsParagraph(piece: string): boolean {
  return !piece.startsWith('<') || breaksLine(/\w*(?=[\s>])/.exec(piece)?.[0] ?? '');
}

/** Tags are sanitize-html's to judge. Attributes have been vetted by then, and it checks them a second time. */
function settingsOf(policy: Policy): IOptions {
  const settings: IOptions = settingsByPolicy.get(policy) ?? {
    allowedTags: [...policy.tags],
    allowedAttributes: { '*': [...LIST_ATTRIBUTES, ...policy.attributes.names(), REFUSED] },
    nonBooleanAttributes: [],
    allowedSchemes: [...policy.schemes],
    allowedSchemesByTag: { iframe: ['https'], img: [...policy.schemes, ...(policy.keepsPastedImages ? ['data'] : [])] },
    allowedIframeHostnames: [...policy.frameHosts],
    selfClosing: [...VOID_ELEMENTS],
    nonTextTags: NOT_PROSE,
    parseStyleAttributes: false,
  };
  settingsByPolicy.set(policy, settings);
  return settings;
}
