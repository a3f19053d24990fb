import type { IOptions } from 'sanitize-html';
import { Refusal } from '../../core/errors.ts';
import libraries from '../../platform/libraries.cjs';
import { removeControls, sanitize } from '../plain-text.ts';
import { BLOCK_ELEMENTS, isAddressAt, VOID_ELEMENTS } from '../reader.ts';
import { vetAttributes } from './attributes.ts';
import { basicPolicy, editorPolicy, type Policy } from './policy.ts';

/** Safe HTML, which a second pass leaves alone. Throws a `too_deep` Refusal past `maxDepth` open elements. */
type Cleaner = (html: string, maxDepth: number) => string;

/** Elements whose content goes with them. */
const NOT_PROSE = ['script', 'style', 'textarea', 'option', 'xmp', 'title', 'iframe', 'noembed', 'noframes'];

// These read sanitize-html's output, in which `<`, `>` and an attribute's `"` are only ever syntax.
const VISIBLE_TEXT = /(?:^|>)[\s\u200b-\u200d\u2060]*[^<\s\u200b-\u200d\u2060]/;
const VISIBLE_ELEMENT = /<(?:hr|table|meter|progress|[a-z\d]+-)| src(?:set)?="/;
const FRAME_WITHOUT_SOURCE = /<iframe(?: (?!src=)[a-z\d-]+(?:="[^"]*")?)*><\/iframe>/g;

let cleanBasic: Cleaner | undefined;

/** Keeps GUMP's basic tags, with their safe attributes. */
export function basicTags(html: string, maxDepth: number): string {
  cleanBasic ??= cleaner(basicPolicy());
  return cleanBasic(html, maxDepth);
}

/**
 * A cleaner for what a CMS editor produces, which gives `''` for an empty editor. The options are `tags`, `add`,
 * `attributes`, `schemes` and `iframes`, each written `key=a b c`. An unknown or unsafe one throws a ParamError.
 */
export function richText(options: readonly string[]): Cleaner {
  const clean = cleaner(editorPolicy(options));
  return (html, maxDepth) => {
    const safe = clean(html, maxDepth);
    return VISIBLE_TEXT.test(safe) || VISIBLE_ELEMENT.test(safe) ? safe : '';
  };
}

/** A parser would take `x<y` and `<ada@example.com>` for tags, and lose the text. */
function protectText(html: string): string {
  const tail = html.lastIndexOf('>') + 1;
  const closed = html.slice(0, tail);
  const isText = (bracket: string, index: number): string => (isAddressAt(closed, index) ? '&lt;' : bracket);
  return (
    (closed.includes('@') ? closed.replace(/<(?=[^\s<>@]{1,64}@)/g, isText) : closed) +
    html.slice(tail).replaceAll('<', '&lt;')
  );
}

function cleaner(policy: Policy): Cleaner {
  const allowed = new Set(policy.tags);
  const framesAllowed = allowed.has('iframe');
  const settings: IOptions = {
    allowedTags: policy.tags,
    allowedAttributes: policy.attributes,
    allowedClasses: policy.classes,
    allowedSchemes: policy.schemes,
    allowedSchemesByTag: { iframe: ['https'] },
    allowedIframeHostnames: policy.iframeHosts,
    selfClosing: [...VOID_ELEMENTS],
    nonTextTags: NOT_PROSE,
    parseStyleAttributes: false,
    // A frame's text is never shown, and would be escaped anew by every pass.
    textFilter: framesAllowed ? (text, tag) => (tag === 'iframe' ? '' : text) : undefined,
  };

  return (html, maxDepth) => {
    const pass = (input: string): { output: string; isSettled: boolean } => {
      const nesting = new Nesting(allowed);
      const raw = libraries.sanitizeHtml()(input, {
        ...settings,
        onOpenTag(tag, attributes) {
          nesting.open(tag);
          // The parser's time is quadratic in the depth, and only an exception stops it.
          if (nesting.depth > maxDepth && !VOID_ELEMENTS.includes(tag)) throw new Refusal('too_deep', sanitize(html));
          vetAttributes(tag, attributes);
        },
        onCloseTag: () => nesting.close(),
      });
      // Entities can spell control characters, and a URL without them may have a scheme that was never checked.
      const output = removeControls(raw);
      return { output, isSettled: output === raw && !nesting.mayParseDifferently };
    };

    // A first pass leaves no forbidden element and no such entity, so the second always settles.
    const first = pass(protectText(removeControls(html)));
    const safe = first.isSettled ? first.output : pass(first.output).output;
    return framesAllowed ? safe.replace(FRAME_WITHOUT_SOURCE, '') : safe;
  };
}

/** Follows the open elements, to tell the rare output that needs a second pass from the usual kind. */
class Nesting {
  /** Dropping `font` from `<p><font><p>` leaves one paragraph directly in another, which a parser would close. */
  mayParseDifferently = false;
  readonly #allowed: ReadonlySet<string>;
  readonly #open: { tag: string; innermostKept: string | undefined }[] = [];

  constructor(allowed: ReadonlySet<string>) {
    this.#allowed = allowed;
  }

  get depth(): number {
    return this.#open.length;
  }

  open(tag: string): void {
    const parent = this.#open.at(-1);
    const host = parent?.innermostKept;
    const isKept = this.#allowed.has(tag);
    const changesParent = isKept && host !== undefined && host !== parent?.tag;
    // A frame has children only inside `svg` or `math`. With those gone, its content is text.
    if (host === 'iframe' || (changesParent && mayClose(tag, host))) this.mayParseDifferently = true;
    this.#open.push({ tag, innermostKept: isKept ? tag : host });
  }

  close(): void {
    this.#open.pop();
  }
}

function mayClose(tag: string, parent: string): boolean {
  return parent === 'a' ? tag === 'a' : BLOCK_ELEMENTS.has(tag) || tag === 'rt' || tag === 'rp';
}
