import { Buffer } from 'node:buffer';
import { inField, isWide, valueDecoder } from '../decoding/decode.ts';
import { percentDecode } from '../decoding/urlencoded.ts';
import { BodyError, quoted } from './errors.ts';
import { parseHeader } from './header.ts';

/** One part of a multipart form. Its names hold a byte in each character, as the form's charset may come last. */
export interface Part {
  readonly name: string;
  /** Absent for a text value. */
  readonly filename: string | undefined;
  readonly filenameCharset: string | undefined;
  readonly type: string;
  readonly charset: string | undefined;
  readonly chunks: Uint8Array[];
  /** Opens the content, if that is on disk and not in `chunks`. */
  spooled?: () => Promise<Blob>;
  size: number;
}

export const CHARSET_FIELD = '_charset_';
const HEADER_LINE = /^([^:\r\n]+):([^\r\n]*)$/;
const PRINTABLE_ASCII = /^[ -~]*$/;
const UNENCODED = /^(?:7bit|8bit|binary)$/;
const EXTENDED_VALUE = /^([\w-]+)'[\w-]*'(.*)$/;

export function malformed(cause: string): BodyError {
  return new BodyError('malformed_multipart', `The multipart body is malformed: ${cause}.`);
}

/** The first header of each name. A line that starts with white space continues the one before it. */
function headersOf(lines: readonly string[]): Map<string, string> {
  const headers = new Map<string, string>();
  for (const line of lines.join('\r\n').split(/\r\n(?![ \t])/)) {
    const [, name, value = ''] = HEADER_LINE.exec(line.replaceAll('\r\n', '')) ?? [];
    if (name !== undefined && !headers.has(name.toLowerCase())) headers.set(name.toLowerCase(), value);
  }
  return headers;
}

export function describePart(lines: readonly string[]): Part {
  const headers = headersOf(lines);
  const disposition = parseHeader(headers.get('content-disposition'));
  const name = disposition.parameters.get('name');
  if (disposition.value !== 'form-data' || name === undefined) {
    throw malformed('a part has no Content-Disposition of form-data with a name');
  }
  const encoding = parseHeader(headers.get('content-transfer-encoding') ?? 'binary').value;
  if (!UNENCODED.test(encoding)) {
    const problem = `The Content-Transfer-Encoding ${quoted(encoding)} is not supported. Send each part as it is.`;
    throw new BodyError('unsupported_encoding', problem);
  }

  const { value: type, parameters } = parseHeader(headers.get('content-type'));
  const [, filenameCharset, escaped] = EXTENDED_VALUE.exec(disposition.parameters.get('filename*') ?? '') ?? [];
  const filename =
    escaped === undefined
      ? (disposition.parameters.get('filename') ?? (type === 'application/octet-stream' ? '' : undefined))
      : Buffer.from(percentDecode(escaped)).toString('latin1');
  return { name, filename, filenameCharset, type, charset: parameters.get('charset'), chunks: [], size: 0 };
}

/** A part's name, if no charset that the form may yet declare would change it. */
export function certainName({ name }: Part): string | undefined {
  return PRINTABLE_ASCII.test(name) ? unescaped(name) : undefined;
}

/** A text value's charset is its part's, else the one in the `_charset_` field, else the request's, else UTF-8. */
export async function toFormData(parts: readonly Part[], requestCharset: string | undefined): Promise<FormData> {
  const charsetField = parts.find((part) => part.name === CHARSET_FIELD && part.filename === undefined);
  const formCharset = Buffer.concat(charsetField?.chunks ?? []).toString('latin1') || requestCharset || 'utf-8';
  const decodeValue = valueDecoder(formCharset);
  const decodeName = isWide(formCharset) ? valueDecoder() : decodeValue;

  const form = new FormData();
  for (const part of parts) {
    if (part.filename === '' && part.size === 0) continue;
    let name = part.name;
    try {
      name = readName(part.name, decodeName);
      if (part.filename === undefined) {
        const decode = part.charset ? valueDecoder(part.charset) : decodeValue;
        form.append(name, decode(Buffer.concat(part.chunks)));
      } else {
        const path = readName(part.filename, part.filenameCharset ? valueDecoder(part.filenameCharset) : decodeName);
        // Emptied as it is copied, so that only one file at a time is held twice.
        const content = part.spooled ? [await part.spooled()] : part.chunks.splice(0);
        form.append(name, new File(content, basename(path), { type: part.type }));
      }
    } catch (error) {
      throw inField(name, error);
    }
  }
  return form;
}

/** Browsers escape the quote and the line ends in a name, and nothing else. */
function unescaped(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

function readName(bytes: string, decode: (bytes: Uint8Array) => string): string {
  return unescaped(decode(Buffer.from(bytes, 'latin1')));
}

function basename(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}
