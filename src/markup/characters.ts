import type { Losses } from './losses.ts';

/**
 * For a character class: all that this file may change. Controls other than tab and line ends; bidirectional
 * embeddings, overrides and isolates; the byte-order mark; and either half of a surrogate pair.
 */
export const SUSPECT_CHARACTERS: string = String.raw`\0-\x08\v\f\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff\ud800-\udfff`;

const HARMLESS_RUN = runOf(`[^${SUSPECT_CHARACTERS}]`);
const CONTROLS = /[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u202a-\u202e\ufeff]/g;
const LONE_SURROGATES = /\p{Cs}/gu;
const RARE_LINE_ENDS = /[\v\f\x85]+/g;
const ISOLATE = /[\u2066-\u2069]/;
const ISOLATES_AND_LINE_ENDS = /[\u2066-\u2069\n\r\u2029]/g;
const END_OF_ISOLATE = '\u2069';

/**
 * A sticky pattern for a run of one character class, which may be empty. V8 checks its bounds once for each turn of a
 * loop, so taking eight characters a turn nearly halves the time.
 */
export function runOf(characterClass: string): RegExp {
  return new RegExp(`(?:${characterClass.repeat(8)})*${characterClass}*`, 'y');
}

/** Where the run that starts at `start` ends. */
export function endOfRun(run: RegExp, text: string, start: number): number {
  run.lastIndex = start;
  run.test(text);
  return run.lastIndex;
}

/** Whether a text has a suspect character, from `start` on. A whole surrogate pair, such as an emoji, is none. */
export function hasSuspect(text: string, start = 0): boolean {
  for (let index = start; index < text.length; index += 2) {
    index = endOfRun(HARMLESS_RUN, text, index);
    if (index < text.length && !isPairAt(text, index)) return true;
  }
  return false;
}

export function isPairAt(text: string, index: number): boolean {
  return (text.codePointAt(index) ?? 0) > 0xffff;
}

/** Text without control characters and without isolates that reach past their line. Joiners and marks stay. */
export function cleanCharacters(text: string, losses: Losses): string {
  return hasSuspect(text) ? balanceIsolates(dropControls(text, losses), losses) : text;
}

/**
 * Drops controls, but leaves isolates, and turns lone surrogates into U+FFFD. The line ends that slides, spreadsheets
 * and mainframes write become `\n`, unless white space already keeps their words apart.
 */
export function dropControls(text: string, losses: Losses): string {
  const lose = (character: string, standIn: string): string => {
    losses.add('character', nameOf(character));
    return standIn;
  };
  // Surrogates go first, or two halves with a control between them would join up.
  const wellFormed = text.isWellFormed() ? text : text.replace(LONE_SURROGATES, (half) => lose(half, '\ufffd'));
  const visible = wellFormed.replace(CONTROLS, (control) => lose(control, ''));
  return visible.replace(RARE_LINE_ENDS, (run, index: number) =>
    /\s/.test(visible.charAt(index - 1) + visible.charAt(index + run.length)) ? '' : '\n',
  );
}

/**
 * Drops each isolate that has no partner in its paragraph, since it could reorder whatever is shown after it.
 * `pieces` finds the isolates and all that `endsParagraph` is to judge.
 */
export function balanceIsolates(
  text: string,
  losses: Losses,
  pieces: RegExp = ISOLATES_AND_LINE_ENDS,
  endsParagraph: (piece: string) => boolean = () => true,
): string {
  if (!ISOLATE.test(text)) return text;
  const unpaired = new Set<number>();
  let open: number[] = [];
  for (const { 0: piece, index } of text.matchAll(pieces)) {
    if (piece === END_OF_ISOLATE) {
      if (!unpaired.delete(open.pop() ?? -1)) unpaired.add(index);
    } else if (piece.length === 1 && ISOLATE.test(piece)) {
      open.push(index);
      unpaired.add(index);
    } else if (endsParagraph(piece)) {
      open = [];
    }
  }
  return text.replace(pieces, (piece, index: number) => {
    if (!unpaired.has(index)) return piece;
    losses.add('character', nameOf(piece));
    return '';
  });
}

function nameOf(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
