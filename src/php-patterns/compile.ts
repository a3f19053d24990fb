import { ParamError } from '../core/errors.ts';
import { translate } from './translate.ts';

const DELIMITER = /^[!-/:-@[\]-`{-~]$/;
const PAIRS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
/** D is how `$` always works here, and S and X change nothing in current PHP. */
const FLAGS = 'imsuxnADUSX';

/**
 * Compiles a PHP pattern, with its delimiters and flags, into a stateless RegExp of the same meaning, or throws a
 * ParamError. Two differences are deliberate: without `m`, `$` is the very end of the text, and without `u` the
 * pattern still reads characters and not bytes.
 */
export function compilePhpRegex(source: string): RegExp {
  try {
    const { body, flags } = unwrap(source.trim());
    return translate(body, flags);
  } catch (error) {
    if (!(error instanceof ParamError || error instanceof SyntaxError)) throw error;
    const reason = error.message.replace(/^Invalid regular expression: .*: /s, '');
    throw new ParamError(`cannot use the pattern ${source}: ${reason}`);
  }
}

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

function unwrap(source: string): { body: string; flags: string } {
  if (!DELIMITER.test(source.charAt(0))) throw new ParamError('it needs delimiters, as in /^[a-z]+$/i');
  // PHP stops at the first delimiter even inside a class. Where that leaves no sense, as in /[/]/, read on.
  const [first] = closers(source, 0, false);
  const [outsideClass] = closers(source, 0, true);
  if (first === undefined) throw new ParamError('its closing delimiter is missing');
  const end = [first, outsideClass].find((index) => index !== undefined && /^[a-z]*$/i.test(source.slice(index + 1)));
  if (end === undefined) {
    throw new ParamError(`only flags may follow the closing ${source[first]}; escape it if it is part of the pattern`);
  }
  const flags = source.slice(end + 1);
  const unknown = [...flags].find((flag) => !FLAGS.includes(flag));
  if (unknown !== undefined) throw new ParamError(`the flag "${unknown}" is not supported`);
  return { body: source.slice(1, end), flags };
}

/** The positions at which the delimiter at `start` could close. Bracket pairs nest. */
function* closers(text: string, start: number, skipClasses: boolean): Generator<number> {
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
