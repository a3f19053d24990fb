const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const MAY_BE_INEXACT = /\d{16}/;

/** The index just past the string literal that opens at `start`. */
export function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at + 1;
}

/** Valid JSON, with each whole number that a double cannot hold put in quotes. */
function quoteHugeIntegers(text: string): string {
  const token = /"|-?\d[\d.eE+-]*/g;
  let [quoted, copied] = ['', 0];
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = stringEnd(text, match.index);
    else if (found.length > 15 && !/[.eE]/.test(found) && !Number.isSafeInteger(Number(found))) {
      quoted += `${text.slice(copied, match.index)}"${found}"`;
      copied = token.lastIndex;
    }
  }
  return quoted + text.slice(copied);
}

/** `JSON.parse`, except that a whole number past 2^53 comes as text, so that an id keeps its last digits. */
export function parseExactJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  const exact = MAY_BE_INEXACT.test(text) ? quoteHugeIntegers(text) : text;
  return exact.length === text.length ? value : JSON.parse(exact);
}
