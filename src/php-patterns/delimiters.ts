// Where a PHP pattern ends. A dialect needs this without the translator.

export const DELIMITER = /^[!-/:-@[\]-`{-~]$/;
const PAIRS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/**
 * If a delimited regex starts at `start`, the index just past its flags. It ends at the first closing delimiter,
 * unescaped and outside a character class, whose flags are followed by a boundary or the end of the text.
 */
export function regexEnd(text: string, start: number, isBoundary: (index: number) => boolean): number | undefined {
  for (const closer of closers(text, start, true)) {
    let end = closer + 1;
    while (/[a-z]/i.test(text.charAt(end))) end++;
    if (end === text.length || isBoundary(end)) return end;
  }
  return undefined;
}

/** The positions at which the delimiter at `start` could close. Bracket pairs nest. */
export function* closers(text: string, start: number, skipClasses: boolean): Generator<number> {
  const open = text.charAt(start);
  if (!DELIMITER.test(open)) return;
  const close = PAIRS[open] ?? open;
  let depth = 0;
  for (let index = start + 1; index < text.length; index++) {
    const char = text[index];
    if (char === '\\') index++;
    else if (char === '[' && skipClasses) index = classEnd(text, index);
    else if (char === close && depth === 0) yield index;
    else if (char === close) depth--;
    else if (char === open) depth++;
  }
}

/** The position of the `]` that closes the class at `start`. One that comes first in the class is a member. */
function classEnd(text: string, start: number): number {
  const first = start + (text[start + 1] === '^' ? 2 : 1);
  let index = first;
  while (index < text.length && (text[index] !== ']' || index === first)) {
    const posix = text[index] === '[' ? /^\[:\^?[a-z]+:\]/.exec(text.slice(index, index + 12)) : null;
    index += posix?.[0].length ?? (text[index] === '\\' ? 2 : 1);
  }
  return index;
}
