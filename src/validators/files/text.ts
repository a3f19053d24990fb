import { DecodeError, decodeStream } from '../../decoding/decode.ts';
import { inspectMarkup } from './markup.ts';
import { latin1, type Source } from './source.ts';
import type { Content } from './types.ts';

const BINARY = /[\0-\x07\x0e-\x19\x1c-\x1f]/;
const TAIL_BYTES = 4096;

/** Formats that are written in text, but are not for reading as plain text. */
const SIGNATURES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^\s*%PDF-\d/, ['application/pdf']],
  [/^%!PS/, ['application/postscript']],
  [/^\{\\rtf/, ['application/rtf', 'text/rtf']],
  [/^(?:#!.*\n)?\s*<\?(?:php|=)/i, ['application/x-httpd-php', 'text/x-php']],
  [/^BEGIN:VCALENDAR/i, ['text/calendar']],
  [/^BEGIN:VCARD/i, ['text/vcard', 'text/x-vcard']],
  [/^WEBVTT(?:\s|$)/, ['text/vtt']],
];

const CSV = ['text/csv', 'application/csv', 'text/x-csv'];
const TSV = ['text/tab-separated-values'];
const MARKDOWN = ['text/markdown', 'text/x-markdown'];

/** Gives nothing for a file that is not text. It is judged by its start, and by its last characters. */
export async function inspectText(source: Source, head: Uint8Array): Promise<Content | undefined> {
  const isWhole = head.length === source.size;
  // Any bytes are valid windows-1252, which stands here for all the older encodings that extend ASCII.
  const text = (await decodeHead(head, isWhole)) ?? (await decodeHead(head, isWhole, 'windows-1252'));
  if (text === undefined || BINARY.test(text)) return undefined;

  const types = SIGNATURES.find(([signature]) => signature.test(text))?.[1];
  if (types !== undefined) return { types };
  // Only ASCII is looked for in the ending, and without its NULs that is the same in every encoding.
  const ending = isWhole ? text : latin1(await source.tail(TAIL_BYTES)).replaceAll('\0', '');
  const markup = await inspectMarkup(text, ending, isWhole);
  if (markup !== undefined) return markup;
  if (isJson(text, ending, isWhole)) return { types: ['application/json', 'text/json', 'text/plain'] };
  // Any lines at all are a table of one column, and a Markdown document, so only the order can differ.
  return { types: [...new Set([...likeliestTypes(text), 'text/plain', ...CSV, ...TSV, ...MARKDOWN])] };
}

async function decodeHead(head: Uint8Array, isWhole: boolean, charset?: string): Promise<string | undefined> {
  async function* chunks(): AsyncIterable<Uint8Array> {
    yield head;
  }
  let text = '';
  try {
    for await (const piece of decodeStream(chunks(), charset)) {
      text += piece;
      // The head of a longer file may stop inside a character, which the end of the stream would refuse.
      if (!isWhole) break;
    }
    return text;
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

function isJson(text: string, ending: string, isWhole: boolean): boolean {
  const brackets = `${text.trimStart()[0]}${ending.trimEnd().at(-1)}`;
  if (brackets !== '{}' && brackets !== '[]') return false;
  if (!isWhole) {
    const structure = text.replace(/"(?:[^"\\]|\\.?)*"?/gs, '').replace(/true|false|null|[a-z]{1,4}$/g, '');
    return !/[^\s\d{}[\]:,.eE+-]|[}\]]\s*[{[]/.test(structure);
  }
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A table has as many delimiters in each of its first rows as in its header. */
function likeliestTypes(text: string): readonly string[] {
  const rows = text
    .replace(/"[^"]*"/g, '""')
    .split(/[\r\n]+/, 5)
    .filter(Boolean);
  const delimiter = ['\t', ';', ','].find((candidate) => {
    const widths = rows.map((row) => row.split(candidate).length);
    return rows.length > 1 && widths.every((width) => width > 1 && width === widths[0]);
  });
  if (delimiter === undefined) return [];
  return delimiter === '\t' ? TSV : CSV;
}
