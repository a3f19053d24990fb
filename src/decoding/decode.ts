/** Bytes that cannot be read as text: the `charset` is unknown, or the `bytes` are not valid in it. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError';

  constructor(
    readonly reason: 'charset' | 'bytes',
    message: string,
  ) {
    super(message);
  }
}

/** Decodes the next bytes of one text. Unless `more` are to come, an unfinished character is an error. */
export type Decoder = (bytes: Uint8Array, more?: boolean) => string;

/** How much of a text decides its encoding. */
const HEAD_BYTES = 128;

// UTF-32LE's mark begins with UTF-16LE's, so it comes first.
const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/**
 * Reads bytes as text, in the encoding given by a byte-order mark (which is dropped), else by `charset`, else by the
 * NULs of UTF-16, else UTF-8. Throws a DecodeError rather than put U+FFFD in place of anything.
 */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const [encoding, markLength] = detect(bytes, charset);
  return createDecoder(encoding)(markLength === 0 ? bytes : bytes.subarray(markLength));
}

/** Each chunk of a text, with the encoding that the first ones tell and without a byte-order mark. */
export async function* withEncoding(
  chunks: AsyncIterable<Uint8Array>,
  charset: string | undefined,
): AsyncIterable<[bytes: Uint8Array, encoding: string]> {
  let head: Uint8Array = new Uint8Array(0);
  let encoding: string | undefined;
  const opening = (): [Uint8Array, string] => {
    const [detected, markLength] = detect(head, charset);
    encoding = detected;
    return [head.subarray(markLength), encoding];
  };
  for await (const chunk of chunks) {
    if (encoding !== undefined) yield [chunk, encoding];
    else {
      head = concat([head, chunk]);
      // A whole line is enough, so that a slow stream of short ones is not held up.
      if (head.length >= HEAD_BYTES || head.lastIndexOf(0x0a) >= 8) yield opening();
    }
  }
  if (encoding === undefined) yield opening();
}

/** `decodeText` for a text that arrives in chunks, which may end anywhere. Yields no empty string. */
export async function* decodeStream(chunks: AsyncIterable<Uint8Array>, charset?: string): AsyncIterable<string> {
  let decode: Decoder | undefined;
  for await (const [bytes, encoding] of withEncoding(chunks, charset)) {
    decode ??= createDecoder(encoding);
    const text = decode(bytes, true);
    if (text !== '') yield text;
  }
  const rest = decode?.(new Uint8Array(0));
  if (rest) yield rest;
}

/**
 * A decoder for the values of a form. Nothing is guessed from a value's content, so a NUL or a leading U+FEFF is kept.
 * Only in UTF-16 and UTF-32 is a mark read as one.
 */
export function valueDecoder(charset = 'utf-8'): (bytes: Uint8Array) => string {
  return isWide(charset) ? (bytes) => decodeText(bytes, charset) : createDecoder(normalize(charset));
}

/** Whether the charset is UTF-16 or UTF-32, in which ASCII is not one byte a character. */
export function isWide(charset: string): boolean {
  return /^(?:utf-(?:16|32)(?:le|be)?|ucs-2|unicode(?:feff|fffe)?)$/.test(normalize(charset));
}

/** Says which field an error is about. Any error but one of invalid bytes is given back as it is. */
export function inField(field: string, error: unknown): unknown {
  if (!(error instanceof DecodeError) || error.reason !== 'bytes') return error;
  const name = JSON.stringify(field.length > 80 ? `${field.slice(0, 80)}…` : field);
  return new DecodeError('bytes', `In field ${name}: ${error.message}`);
}

function normalize(charset: string): string {
  return charset
    .trim()
    .toLowerCase()
    .replace(/^utf(?=\d)/, 'utf-');
}

function detect(bytes: Uint8Array, charset: string | undefined): [encoding: string, markLength: number] {
  for (const [encoding, mark] of MARKS) {
    if (bytes[0] === mark[0] && mark.every((byte, index) => bytes[index] === byte)) return [encoding, mark.length];
  }
  if (!charset) return [unmarkedUtf16(bytes) ?? 'utf-8', 0];
  const declared = normalize(charset);
  if (declared === 'utf-16') return [unmarkedUtf16(bytes) ?? 'utf-16le', 0];
  if (declared === 'utf-32') return [bytes[0] === 0 && bytes[1] === 0 ? 'utf-32be' : 'utf-32le', 0];
  return [declared, 0];
}

/** In UTF-16 every space, digit and delimiter has a NUL, always on the same side. One stray NUL proves nothing. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const units = Math.min(bytes.length, HEAD_BYTES) >> 1;
  let first = 0;
  let second = 0;
  for (let unit = 0; unit < units; unit++) {
    if (bytes[2 * unit] === 0) first++;
    if (bytes[2 * unit + 1] === 0) second++;
  }
  const most = Math.max(first, second);
  if (most < Math.max(Math.min(units, 2), units / 16) || most <= 4 * Math.min(first, second)) return undefined;
  return first > second ? 'utf-16be' : 'utf-16le';
}

export function createDecoder(encoding: string): Decoder {
  if (encoding === 'utf-32le' || encoding === 'utf-32be') return utf32Decoder(encoding);
  const decoder = platformDecoder(encoding);
  return (bytes, more = false) => {
    try {
      if (more || encoding === 'utf-8') return decoder.decode(bytes, { stream: more });
      // Outside of a stream, some versions of Node read windows-1252 as Latin-1, and so lose € and curly quotes.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch (error) {
      throw error instanceof TypeError ? invalidBytes(decoder.encoding) : error;
    }
  };
}

function platformDecoder(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch {
    const name = JSON.stringify(encoding.slice(0, 40));
    throw new DecodeError('charset', `The charset ${name} is not supported. Use UTF-8.`);
  }
}

function utf32Decoder(encoding: 'utf-32le' | 'utf-32be'): Decoder {
  let unfinished: Uint8Array = new Uint8Array(0);
  return (bytes, more = false) => {
    const all = concat([unfinished, bytes]);
    const view = new DataView(all.buffer);
    const end = all.length - (all.length % 4);
    unfinished = all.slice(end);
    if (!more && unfinished.length > 0) throw invalidBytes(encoding);
    let text = '';
    for (let offset = 0; offset < end; offset += 4) {
      const point = view.getUint32(offset, encoding === 'utf-32le');
      if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) throw invalidBytes(encoding);
      text += String.fromCodePoint(point);
    }
    return text;
  };
}

function invalidBytes(encoding: string): DecodeError {
  const mend = encoding === 'utf-8' ? 'its charset, such as windows-1252' : 'the charset that it really has';
  const name = encoding.replace(/^utf.*/, (utf) => utf.toUpperCase());
  return new DecodeError('bytes', `The text is not valid ${name}. Encode it as UTF-8, or declare ${mend}.`);
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
