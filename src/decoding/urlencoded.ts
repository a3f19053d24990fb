import { inField, isWide, valueDecoder } from './decode.ts';

const CHARSET_FIELD = /(?:^|&)_charset_=([\w.:-]+)(?:&|$)/;
const ASCII_RUN = /[\0-\x7f]+/g;
const HEX_PAIR = /^[\da-f]{2}$/i;

/**
 * Parses `a=1&b=2`. Percent-escapes are bytes in `charset`, else in the charset that a `_charset_` field names, else
 * in UTF-8, which also stands in for UTF-16 as it does in a browser. A `%` that starts no escape stays as typed.
 * Unlike `new URLSearchParams(text)`, it throws a DecodeError where that would write U+FFFD.
 */
export function parseUrlEncoded(text: string, charset?: string): URLSearchParams {
  const declared = charset || CHARSET_FIELD.exec(text)?.[1] || 'utf-8';
  const decode = valueDecoder(isWide(declared) ? 'utf-8' : declared);

  function read(component: string, field: string): string {
    const spaced = component.replaceAll('+', ' ');
    if (!spaced.includes('%')) return spaced;
    try {
      // Whole runs, not single escapes: in Shift_JIS and its like, a character's second byte may be a bare letter.
      return spaced.replace(ASCII_RUN, (run) => decode(percentDecode(run)));
    } catch (error) {
      throw inField(field, error);
    }
  }

  const params = new URLSearchParams();
  for (const [pair] of text.matchAll(/[^&]+/g)) {
    const equals = pair.indexOf('=');
    const written = equals === -1 ? pair : pair.slice(0, equals);
    const name = read(written, written);
    params.append(name, read(pair.slice(written.length + 1), name));
  }
  return params;
}

/** The bytes that an ASCII text with percent-escapes stands for. */
export function percentDecode(ascii: string): Uint8Array {
  const bytes = new Uint8Array(ascii.length);
  let length = 0;
  for (let index = 0; index < ascii.length; index++) {
    const digits = ascii[index] === '%' ? ascii.slice(index + 1, index + 3) : '';
    const escaped = digits !== '' && HEX_PAIR.test(digits);
    bytes[length++] = escaped ? Number.parseInt(digits, 16) : ascii.charCodeAt(index);
    if (escaped) index += 2;
  }
  return bytes.subarray(0, length);
}
