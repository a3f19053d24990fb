import { Cleaned, cleanText } from '../../core/cleaned.ts';
import { Refusal } from '../../core/errors.ts';
import { Losses } from '../losses.ts';
import { sanitize } from '../plain-text.ts';
import { BASIC } from './allowances.ts';
import { draftOf } from './draft.ts';
import { policyFor } from './options.ts';
import { type Cleaning, type Policy, policyOf } from './policy.ts';
import { sanitizeHtml, TooDeep } from './sanitizer.ts';
import { scan } from './scanner.ts';

/** Safe HTML, which a second pass leaves alone. Throws a `too_deep` Refusal past `maxDepth` open elements. */
type Cleaner = (html: string, maxDepth: number) => string | Cleaned;

// These read clean HTML, in which `<`, `>` and an attribute's `"` are only ever syntax.
const VISIBLE_TEXT = /(?:^|>)[\s\u200b-\u200d\u2060]*[^<\s\u200b-\u200d\u2060]/;
const VISIBLE_ELEMENT = /<(?:hr|table|input|meter|progress|[a-z\d]+-)| (?:src|srcset|url|class="page-break)\b/;
const DRAWN_BY_SCRIPT = / data-(?:latex|value|oembed-url|trix-attachment|lexical-equation|lexical-tweet-id)="/;
// A block such as a list of the latest posts is nothing but its comment.
const VISIBLE_COMMENT = /<!--(?!\s+\/?wp:(?:paragraph|heading|list|list-item)\s)/;

let basicPolicy: Policy | undefined;
let standardPolicy: Policy | undefined;

/** Keeps GUMP's basic tags, with their safe attributes. */
export function basicTags(html: string, maxDepth: number): string | Cleaned {
  basicPolicy ??= policyOf([BASIC]);
  return clean(html, basicPolicy, maxDepth);
}

/**
 * A cleaner for what a CMS editor produces, which gives `''` for an empty editor. Each option is written `key=a b c`.
 * An unknown or unsafe one throws a ParamError.
 */
export function richText(options: readonly string[]): Cleaner {
  standardPolicy ??= policyFor([]);
  const policy = options.length === 0 ? standardPolicy : policyFor(options);
  return (html, maxDepth) => {
    const result = clean(policy.drawings.reduce(undraw, html), policy, maxDepth);
    if (showsAnything(cleanText(result))) return result;
    return result instanceof Cleaned ? new Cleaned('', result.losses) : '';
  };
}

/** Puts each drawing's source in its place. The result is cleaned like any input. */
function undraw(html: string, drawing: RegExp): string {
  return html.replace(drawing, (_, start: string, source: string) => start + source.replaceAll('<', '&lt;'));
}

function showsAnything(html: string): boolean {
  return (
    VISIBLE_TEXT.test(html) || VISIBLE_ELEMENT.test(html) || DRAWN_BY_SCRIPT.test(html) || VISIBLE_COMMENT.test(html)
  );
}

function clean(html: string, policy: Policy, maxDepth: number): string | Cleaned {
  try {
    const accepted = scan(html, startCleaning(policy, maxDepth)) ?? scanDraft(html, policy, maxDepth);
    if (accepted !== undefined) return accepted;
    const cleaning = startCleaning(policy, maxDepth);
    return cleaning.losses.with(sanitizeHtml(html, cleaning));
  } catch (thrown) {
    throw thrown instanceof TooDeep ? new Refusal('too_deep', cleanText(sanitize(html))) : thrown;
  }
}

/** What `sanitizeHtml` would give and report, if the scanner accepts the text once it has lost its wrapping. */
export function scanDraft(html: string, policy: Policy, maxDepth: number): string | Cleaned | undefined {
  const cleaning = startCleaning(policy, maxDepth);
  const draft = draftOf(html, cleaning);
  const accepted = draft === undefined ? undefined : scan(draft, startCleaning(policy, maxDepth));
  return accepted === undefined ? undefined : cleaning.losses.with(accepted);
}

/** The state in which either the scanner or the sanitizer takes up a text. */
export function startCleaning(policy: Policy, maxDepth: number): Cleaning {
  return { policy, maxDepth, losses: new Losses(), cleanEmbedded };
}

/** What the scanner accepts is safe as it is spelled, and so an editor gets its own bytes back. */
function cleanEmbedded(html: string, outer: Cleaning): string {
  const inner = { ...outer, cleanEmbedded: undefined };
  return scan(html, { ...inner, losses: new Losses() }) === undefined ? sanitizeHtml(html, inner) : html;
}
