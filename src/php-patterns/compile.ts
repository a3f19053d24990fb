import { ParamError } from '../core/errors.ts';
import { closers, DELIMITER } from './delimiters.ts';
import { translate } from './translate.ts';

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
