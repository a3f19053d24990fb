import { DecodeError } from '../decoding/decode.ts';
import { parseExactJson } from '../decoding/json.ts';
import { UsageError } from './usage-error.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'you may not read this file.',
};

/** A fault in reading a file, as an error that names the file. */
export function aboutFile(name: string, fault: unknown): UsageError {
  if (fault instanceof UsageError) return fault;
  const { code = '', message } = fault as NodeJS.ErrnoException;
  const hint = fault instanceof DecodeError && fault.reason === 'bytes' ? ' For input, --charset declares one.' : '';
  return new UsageError(`${name}: ${REASONS[code] ?? message}${hint}`);
}

/** Parses JSON, or throws a UsageError that says where it goes wrong. `firstLine` is the text's place in its file. */
export function readJson(text: string, name: string, firstLine = 1): unknown {
  try {
    return parseExactJson(text);
  } catch (fault) {
    const { message } = fault as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const before = text.slice(0, Number(position ?? 0)).split(/\r\n|\r|\n/).length - 1;
    const place = position === undefined && /[\r\n]/.test(text.trim()) ? '' : `, line ${firstLine + before}`;
    throw new UsageError(`${name}${place}: this is not valid JSON. ${message.replace(/\s+/g, ' ')}`);
  }
}
