import type { Cleaned } from '../core/cleaned.ts';
import { balanceIsolates, cleanCharacters, endOfRun, hasSuspect, runOf } from './characters.ts';
import { breaksLine } from './elements.ts';
import { findHtml, findMarkup, hidesContent } from './find-html.ts';
import { Losses } from './losses.ts';
import { isAddressAt, type Markup } from './reader.ts';

// Most text is one line in a common script, and so few ranges make for a quicker scan.
const COMMON_RUN = runOf(String.raw`[ -;=-~\xa0-\u2029]`);
// Only an ASCII letter opens a tag, but a change of case turns these few others into one: `<ſcript` into `<SCRIPT`.
const LIVE_BRACKET = /<(?=[a-zA-Z/!?ßİıſǰ\u1e96-\u1e9a\u212a\ufb00-\ufb06])/g;

/**
 * Plain text: no HTML and no control characters, with nothing encoded or decoded. Other brackets are prose, and stay.
 * Bare addresses aside, no `<` in the result could open a tag or a comment, and a second pass changes nothing.
 */
export function sanitize(text: string): string | Cleaned {
  return isPlain(text) ? text : toPlainText(text, findHtml);
}

/** As `sanitize`, but whatever has the shape of a tag goes, `<String>` too. */
export function stripTags(text: string): string | Cleaned {
  return isPlain(text) ? text : toPlainText(text, findMarkup);
}

/** What `sanitize` does to characters, with markup left as typed. */
export function removeControls(text: string): string | Cleaned {
  if (!hasSuspect(text)) return text;
  const losses = new Losses();
  return losses.with(cleanCharacters(text, losses));
}

/** Whether `sanitize` would remove markup, as opposed to only dropping control characters or adding a space. */
export function hasMarkup(text: string): boolean {
  return text.includes('<') && findHtml(cleanCharacters(text, new Losses())).length > 0;
}

/** Whether a text has neither a bracket nor a character that might have to go. */
function isPlain(text: string): boolean {
  const end = endOfRun(COMMON_RUN, text, 0);
  return end === text.length || !(text.includes('<', end) || hasSuspect(text, end));
}

// Controls go first, so that they cannot disguise a tag. Brackets go last, because removals can join up new tags.
function toPlainText(text: string, find: (text: string) => Markup[]): string | Cleaned {
  const losses = new Losses();
  const visible = cleanCharacters(text, losses);
  if (!visible.includes('<')) return losses.with(visible);
  const found = find(visible);
  for (const { kind, name } of found) losses.add(kind === 'aside' ? 'comment' : 'tag', name);
  return losses.with(defuseBrackets(balanceIsolates(joinLines(linesAround(found, visible)), losses)));
}

/** What is left of a text without the given markup, split wherever that markup starts a new line or cell. */
export function linesAround(found: readonly Markup[], text: string): string[] {
  const lines: string[] = [];
  let line = '';
  let from = 0;
  let codeElement: string | undefined;
  for (const { kind, name, start, end } of found) {
    if (name !== codeElement || kind !== 'close') line += text.slice(from, start);
    if (breaksLine(name)) {
      lines.push(line);
      line = '';
    }
    codeElement = kind !== 'close' && hidesContent(name) ? name : undefined;
    from = end;
  }
  lines.push(line + text.slice(from));
  return lines;
}

/** Adds a space at a seam that has no white space, and keeps one side's at a seam with spaces on both. */
function joinLines(lines: readonly string[]): string {
  let joined = '';
  let last = '';
  for (const line of lines) {
    const piece = last === ' ' ? line.replace(/^ +/, '') : line;
    if (piece === '') continue;
    joined += /\S/.test(last) && /^\S/.test(piece) ? ` ${piece}` : piece;
    last = piece.slice(-1);
  }
  return joined;
}

function defuseBrackets(text: string): string {
  return text.replace(LIVE_BRACKET, (bracket, index: number) => (isAddressAt(text, index) ? bracket : '< '));
}
