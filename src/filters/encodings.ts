import { Refusal } from '../core/errors.ts';
import { filter } from '../core/filter.ts';
import { parseExactJson } from '../decoding/json.ts';

function encodeBase64(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''));
}

/** Undefined unless the text is Base64, in either alphabet, of valid UTF-8. */
function decodeBase64(text: string): string | undefined {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(binary, (each) => each.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

function percentEncode(value: string): string {
  return encodeURIComponent(value.toWellFormed()).replace(
    /[!'()*~]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** A run of escapes that is not UTF-8 stays as it was typed. */
function percentDecode(value: string): string {
  const decode = (escapes: string): string => new URLSearchParams(`=${escapes}`).get('') as string;
  return value.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const decoded = decode(escapes);
    // The decoder marks a fault with U+FFFD, which may also be spelt out on purpose.
    const isFaulty = decoded.includes('\ufffd') && decode(escapes.replace(/%ef%bf%bd/gi, '?')).includes('\ufffd');
    return isFaulty ? escapes : decoded;
  });
}

/** Refuses what JSON cannot hold, such as a function. */
export function toJson(rule: string, value: unknown): string {
  try {
    const json: string | undefined = JSON.stringify(value, (_, each) =>
      typeof each === 'bigint' ? String(each) : each,
    );
    if (json !== undefined) return json;
  } catch {
    // A cycle inside an object that is not plain, which the limit on depth does not look into.
  }
  throw new Refusal(rule, null, 'invalid');
}

export const encodingFilters = {
  urlencode: filter({
    summary: 'Percent-encodes all but letters, digits and `-._`.',
    markup: 'escapes',
    apply: () => percentEncode,
  }),
  urldecode: filter({ summary: 'Decodes percent-escapes and `+`.', apply: () => percentDecode }),
  base64_encode: filter({ summary: 'Base64 of the UTF-8 bytes.', markup: 'escapes', apply: () => encodeBase64 }),
  base64_decode: filter({
    summary: 'Decodes Base64. The field fails if that is not text.',
    refuses: true,
    apply: () => (value) => {
      const decoded = decodeBase64(value);
      if (decoded === undefined) throw new Refusal('base64_decode', value, 'base64');
      return decoded;
    },
  }),
  json_encode: filter({
    summary: 'The whole value as JSON text.',
    accepts: 'whole',
    gives: 'text',
    markup: 'inert',
    refuses: true,
    apply: () => (value) => toJson('json_encode', value),
  }),
  json_decode: filter({
    summary: 'Parses JSON text, keeping a number that a double cannot hold as text. The field fails if it is not JSON.',
    accepts: 'whole',
    gives: 'any',
    refuses: true,
    apply: () => (value) => {
      if (typeof value !== 'string' || value === '') return value;
      try {
        return parseExactJson(value);
      } catch {
        throw new Refusal('json_decode', value, 'json');
      }
    },
  }),
};
