import { Buffer } from 'node:buffer';
import { inField, isWide, valueDecoder } from '../decoding/decode.ts';
import { percentDecode } from '../decoding/urlencoded.ts';
import { BodyError, quoted, tooLarge } from './errors.ts';
import { parseHeader } from './header.ts';

export type PartHeaders = Readonly<Record<string, readonly string[]>>;

/** One part of a multipart form. Its names hold a byte in each character, as the form's charset may come last. */
export interface Part {
  readonly name: string;
  /** Absent for a text value. */
  readonly filename: string | undefined;
  readonly filenameCharset: string | undefined;
  readonly type: string;
  readonly charset: string | undefined;
  readonly chunks: Uint8Array[];
  size: number;
}

/** Below the sizes at which the splitter starts to drop headers unannounced. */
const HEADER_BYTES = 8 * 1024;
const UNENCODED = /^(?:7bit|8bit|binary)$/;
const EXTENDED_VALUE = /^([\w-]+)'[\w-]*'(.*)$/;

export function malformed(cause: string): BodyError {
  return new BodyError('malformed_multipart', `The multipart body is malformed: ${cause}.`);
}

export function describePart(headers: PartHeaders): Part {
  const lines = Object.entries(headers).flatMap(([name, values]) => values.map((value) => `${name}: ${value}\r\n`));
  if (lines.join('').length > HEADER_BYTES) throw tooLarge("A part's header", HEADER_BYTES);

  const disposition = parseHeader(headers['content-disposition']?.[0]);
  const name = disposition.parameters.get('name');
  if (disposition.value !== 'form-data' || name === undefined) {
    throw malformed('a part has no Content-Disposition of form-data with a name');
  }
  const encoding = parseHeader(headers['content-transfer-encoding']?.[0] ?? 'binary').value;
  if (!UNENCODED.test(encoding)) {
    const problem = `The Content-Transfer-Encoding ${quoted(encoding)} is not supported. Send each part as it is.`;
    throw new BodyError('unsupported_encoding', problem);
  }

  const { value: type, parameters } = parseHeader(headers['content-type']?.[0]);
  const [, filenameCharset, escaped] = EXTENDED_VALUE.exec(disposition.parameters.get('filename*') ?? '') ?? [];
  const filename =
    escaped === undefined
      ? (disposition.parameters.get('filename') ?? (type === 'application/octet-stream' ? '' : undefined))
      : Buffer.from(percentDecode(escaped)).toString('latin1');
  return { name, filename, filenameCharset, type, charset: parameters.get('charset'), chunks: [], size: 0 };
}

/** A text value's charset is its part's, else the one in the `_charset_` field, else the request's, else UTF-8. */
export function toFormData(parts: readonly Part[], requestCharset: string | undefined): FormData {
  const charsetField = parts.find((part) => part.name === '_charset_' && part.filename === undefined);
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
        form.append(name, new File(part.chunks.splice(0), basename(path), { type: part.type }));
      }
    } catch (error) {
      throw inField(name, error);
    }
  }
  return form;
}

/** Browsers escape the quote and the line ends in a name, and nothing else. */
function readName(bytes: string, decode: (bytes: Uint8Array) => string): string {
  return decode(Buffer.from(bytes, 'latin1')).replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

function basename(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}
