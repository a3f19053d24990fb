import type { IOptions } from 'sanitize-html';
import libraries from '../../platform/libraries/sanitize-html.cjs';
import { balanceIsolates, dropControls, hasSuspect } from '../characters.ts';
import { breaksLine, VOID_ELEMENTS } from '../elements.ts';
import { type Attributes, LIST_ATTRIBUTES, vetElement } from './attributes.ts';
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
  const first = new Pass(cleaning);
  const output = first.run(html);
  // A first pass leaves no forbidden element, so the second always settles.
  return first.isSettled ? output : new Pass(cleaning).run(output);
}

/** One call of sanitize-html, and what must be known about it afterwards. */
class Pass {
  private readonly nesting = new Nesting();
  private hasRefused = false;
  private isInMenu = false;

  constructor(private readonly cleaning: Cleaning) {}

  get isSettled(): boolean {
    return !this.hasRefused && !this.nesting.mayParseDifferently;
  }

  run(input: string): string {
    const { nesting, cleaning } = this;
    const source = new Source(input, cleaning);
    const sanitized = libraries.sanitizeHtml()(source.html, {
      ...settingsOf(cleaning.policy),
      onOpenTag: (tag, attributes) => this.open(tag, attributes),
      onCloseTag: () => nesting.close(),
      // A frame's text is never shown, and would be escaped anew by every pass.
      textFilter: (text, tag) => (tag === 'iframe' ? '' : nesting.keepApart(text)),
    });
    const output = source.restoreComments(this.hasRefused ? sanitized.replace(REFUSED_ELEMENTS, '') : sanitized);
    // Entities can spell control characters, and an isolate's partner may have gone with its element.
    if (!hasSuspect(output)) return output;
    return balanceIsolates(dropControls(output, cleaning.losses), cleaning.losses, ISOLATES_AND_BREAKS, endsParagraph);
  }

  private open(tag: string, attributes: Attributes): void {
    const { policy, losses, maxDepth } = this.cleaning;
    const isKept = policy.tags.includes(tag);
    this.nesting.open(tag, isKept);
    if (this.nesting.depth > maxDepth && !VOID_ELEMENTS.includes(tag)) throw new TooDeep();
    // Quill saves its menu of languages with each block of code.
    if (tag !== 'option') this.isInMenu = tag === 'select' && attributes.class === 'ql-ui';
    if (!isKept && !this.isInMenu) losses.add('tag', tag);
    if (isKept && !vetElement(tag, attributes, this.cleaning)) this.refuse(attributes);
  }

  private refuse(attributes: Attributes): void {
    for (const name in attributes) delete attributes[name];
    attributes[REFUSED] = '';
    this.hasRefused = true;
  }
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
