import { BLOCK_ELEMENTS, isAddressAt, MarkupReader } from './reader.ts';

// Controls other than tab and line ends; bidirectional embeddings, overrides and isolates; the byte-order mark.
const CONTROLS = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff]/g;
// The same, and `<`, and either half of a surrogate pair.
const SUSPECT = /[<\0-\x08\v\f\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/;
// Most fields are one line in a common script, and so few ranges make for a much quicker scan.
const UNCOMMON = /[^ -;=-~\xa0-\u2029]/;
const LIVE_BRACKET = /<(?=[\p{L}/!?])/gu;

/**
 * Plain text: no markup and no control characters, with nothing encoded or decoded. Bare addresses aside, no `<` in
 * the result is followed by a letter, `/`, `!` or `?`, and a second pass changes nothing.
 */
export function sanitize(text: string): string {
  return UNCOMMON.test(text) && SUSPECT.test(text) ? toPlainText(text) : text;
}

/** Whether `sanitize` would remove markup, as opposed to only dropping control characters or adding a space. */
export function hasMarkup(text: string): boolean {
  if (!text.includes('<')) return false;
  const reader = new MarkupReader(removeControls(text));
  for (let markup = reader.next(); markup; markup = reader.next()) {
    if (markup.kind !== 'broken') return true;
  }
  return false;
}

/** Drops control characters (but not tab, line ends or joiners), and turns lone surrogates into U+FFFD. */
export function removeControls(text: string): string {
  return text.toWellFormed().replace(CONTROLS, '');
}

// Controls go first, so that they cannot disguise a tag. Brackets go last, because removals can join up new tags.
function toPlainText(text: string): string {
  const visible = removeControls(text);
  return visible.includes('<') ? defuseBrackets(removeMarkup(visible)) : visible;
}

function removeMarkup(text: string): string {
  const reader = new MarkupReader(text);
  const blocks: string[] = [];
  let block = '';
  let from = 0;
  for (let markup = reader.next(); markup; markup = reader.next()) {
    const { kind, name, start } = markup;
    if (kind === 'broken') continue;
    block += text.slice(from, start);
    if (name === 'br' || BLOCK_ELEMENTS.has(name)) {
      blocks.push(block);
      block = '';
    } else if (kind !== 'close' && (name === 'script' || name === 'style')) {
      reader.skipRawText(name);
    }
    from = reader.position;
  }
  blocks.push(block + text.slice(from));
  return joinBlocks(blocks);
}

/** Adds a space at a seam that has no white space, and keeps one side's at a seam with spaces on both. */
function joinBlocks(blocks: readonly string[]): string {
  let joined = '';
  let last = '';
  for (const block of blocks) {
    const piece = last === ' ' ? block.replace(/^ +/, '') : block;
    if (piece === '') continue;
    joined += /\S/.test(last) && /^\S/.test(piece) ? ` ${piece}` : piece;
    last = piece.slice(-1);
  }
  return joined;
}

function defuseBrackets(text: string): string {
  return text.replace(LIVE_BRACKET, (bracket, index: number) => (isAddressAt(text, index) ? bracket : '< '));
}
