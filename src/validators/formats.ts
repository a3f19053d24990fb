import { flags, oneOf, optional } from '../core/params.ts';
import { type Facts, onlyPlainText, type Traits, type Validator, validator } from '../core/rule.ts';

/** A rule that is one pattern. */
function shaped<const Names extends readonly string[] = []>(
  summary: string,
  pattern: RegExp,
  { aliases, facts }: { aliases?: Names; facts?: Facts } = {},
): Validator & Traits<Names, never, never> {
  return validator({
    summary,
    aliases,
    facts: () => ({ pattern, ...facts }),
    test: () => (value) => pattern.test(value),
  });
}

const UUID = /^[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/;

/** Spelt out digit by digit, which V8 matches much faster than a count. */
const hex = (length: number): string => '[\\da-fA-F]'.repeat(length);

/** A UUID whose version is one that `digit` matches, and whose variant bits are the standard's. */
const versioned = (digit: string): RegExp =>
  new RegExp(`^${hex(8)}-${hex(4)}-${digit}${hex(3)}-[89abAB]${hex(3)}-${hex(12)}$`);

const NIL_UUID = /^0{8}(?:-0{4}){3}-0{12}$/;
const UNVERSIONED_UUIDS: Readonly<Record<string, RegExp>> = {
  0: NIL_UUID,
  nil: NIL_UUID,
  max: /^f{8}(?:-f{4}){3}-f{12}$/i,
  any: new RegExp(`^${[8, 4, 4, 4, 12].map(hex).join('-')}$`),
  not_nil: new RegExp(`^(?![0-]+$)${[8, 4, 4, 4, 12].map(hex).join('-')}$`),
};

const SLUG = /^[a-z\d]+(?:-[a-z\d]+)*$/;
const MANY_WORDS = 10_000;

/** The pattern needs stack for each word, so a huge text is matched word by word. */
function isSlug(text: string): boolean {
  return text.length < MANY_WORDS ? SLUG.test(text) : text.split('-').every((word) => SLUG.test(word));
}

const HASH_LENGTHS = { md5: 32, sha1: 40, sha256: 64, sha512: 128 };

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Padded, in the standard alphabet, with no stray bits in its last character. */
function isBase64(value: string): boolean {
  const isLastGroup = /^(?:[A-Za-z\d+/]{4}|[A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z\d+/][AQgw]==)$/;
  return value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.slice(0, -4)) && isLastGroup.test(value.slice(-4));
}

/** Identifiers, codes and other machine-made text. */
export const formatRules = {
  uuid: validator({
    summary:
      'A UUID of version 1 to 8, or of the given version. That may also be `0`, `nil` or `max`. `any` checks only the shape. `not_nil` does the same, but refuses all zeros.',
    params: { version: optional(oneOf('0', '1', '2', '3', '4', '5', '6', '7', '8', 'nil', 'max', 'any', 'not_nil')) },
    facts: () => ({ pattern: UUID }),
    surely: onlyPlainText,
    test({ version = '[1-8]' }) {
      const pattern = UNVERSIONED_UUIDS[version] ?? versioned(version);
      return (value) => pattern.test(value);
    },
  }),
  guidv4: validator({
    summary: 'Hex digits grouped as in a UUID, with or without braces.',
    message: 'uuid',
    test: () => (value) => UUID.test(value.startsWith('{') && value.endsWith('}') ? value.slice(1, -1) : value),
  }),
  ulid: shaped('A ULID.', /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/),
  hash: validator({
    summary: 'A digest in hex: `md5` (the default), `sha1`, `sha256` or `sha512`. With `lower`, in lower case only.',
    params: { algorithm: optional(oneOf('md5', 'sha1', 'sha256', 'sha512'), 'md5'), options: flags('lower') },
    test({ algorithm, options }) {
      const stranger = options.includes('lower') ? /[^\da-f]/ : /[^\da-fA-F]/;
      return (value) => value.length === HASH_LENGTHS[algorithm] && !stranger.test(value);
    },
  }),
  base64: validator({
    summary: 'Text in standard, padded Base64.',
    accepts: 'value',
    test: () => (value) => typeof value === 'string' && isBase64(value),
  }),
  jwt_token: shaped('Three Base64url parts joined by dots. They are not decoded.', /^[\w-]+\.[\w-]+\.[\w-]+$/),
  json: validator({ summary: 'Any JSON value.', test: () => (value) => parseJson(value) !== undefined }),
  valid_json_string: validator({
    summary: 'A JSON object or array.',
    message: 'json',
    test: () => (value) => parseJson(value) instanceof Object,
  }),
  hex_color: validator({
    summary: '`#` and 3 or 6 hex digits. With `alpha`, also 4 or 8.',
    params: { options: flags('alpha') },
    facts: () => ({ format: 'color' }),
    test({ options }) {
      const pattern = options.includes('alpha') ? /^#(?:[\da-f]{3,4}){1,2}$/i : /^#(?:[\da-f]{3}){1,2}$/i;
      return (value) => value.length !== 8 && pattern.test(value);
    },
  }),
  rgb_color: validator({
    summary: '`rgb(r, g, b)` with whole numbers up to 255.',
    test: () => (value) => {
      const match = /^rgb\(\s*(\d{1,3})\s*,\s*(\d{1,3})\s*,\s*(\d{1,3})\s*\)$/i.exec(value);
      return match?.slice(1).every((channel) => Number(channel) <= 255) ?? false;
    },
  }),
  social_handle: shaped('An optional `@`, then 1 to 15 ASCII letters, digits or underscores.', /^@?\w{1,15}$/),
  camel_case: shaped('A small letter, then ASCII letters and digits.', /^[a-z][a-zA-Z\d]*$/),
  snake_case: shaped('A small letter, then small letters, digits and underscores.', /^[a-z][a-z\d_]*$/),
  url_slug: validator({
    summary: 'Small letters and digits, joined by single hyphens. `loose` takes `-` and `_` anywhere.',
    params: { options: flags('loose') },
    facts: () => ({ pattern: /^[a-z\d_-]+$/ }),
    surely: onlyPlainText,
    test: ({ options }) => (options.includes('loose') ? (value) => value !== '' && !/[^a-z\d_-]/.test(value) : isSlug),
  }),
};
