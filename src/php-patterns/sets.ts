import { ParamError } from '../core/errors.ts';

/** The characters in `members`, which is the inside of a JavaScript class, or if `negated` all the others. */
export interface CharSet {
  members: string;
  negated: boolean;
}

/** A set's members without the u flag, and with it if they differ. */
type Variants = readonly [ascii: string, unicode?: string];

const DIGIT: Variants = ['\\d', '\\p{Nd}'];
const WORD: Variants = ['\\w', '\\p{L}\\p{N}_'];
const SPACE: Variants = ['\\t-\\r ', '\\t-\\r\\x85\\u180e\\p{Z}'];
const BLANK: Variants = ['\\t ', '\\t\\u180e\\p{Zs}'];
const ALNUM: Variants = ['A-Za-z0-9', '\\p{L}\\p{N}'];
const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}';

const SHORTHANDS: Readonly<Record<string, Variants>> = {
  d: DIGIT,
  w: WORD,
  s: SPACE,
  h: BLANK,
  v: ['\\n-\\r', '\\n-\\r\\x85\\u2028\\u2029'],
};

const POSIX: Readonly<Record<string, Variants>> = {
  alnum: ALNUM,
  alpha: ['A-Za-z', '\\p{L}'],
  ascii: ['\\x00-\\x7f'],
  blank: BLANK,
  cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  digit: DIGIT,
  graph: ['!-~', GRAPHIC],
  lower: ['a-z', '\\p{Ll}'],
  print: [' -~', `${GRAPHIC}\\p{Zs}`],
  punct: ['!-/:-@\\[-`{-~', '\\p{P}$+<=>\\^`|~'],
  space: SPACE,
  upper: ['A-Z', '\\p{Lu}'],
  word: WORD,
  xdigit: ['0-9A-Fa-f'],
};

/** The properties that only PCRE has, by lower-case name. */
const OWN_PROPERTIES: Readonly<Record<string, Variants>> = {
  'l&': ['\\p{LC}'],
  xan: ALNUM,
  xps: SPACE,
  xsp: SPACE,
  xwd: WORD,
};

function lookUp(table: Readonly<Record<string, Variants>>, name: string, unicode: boolean): string | undefined {
  const variants = Object.hasOwn(table, name) ? table[name] : undefined;
  return (unicode ? variants?.[1] : undefined) ?? variants?.[0];
}

/** The set of `\d`, `\W` and their kind. */
export function shorthandSet(letter: string, unicode: boolean): CharSet {
  const lower = letter.toLowerCase();
  return { members: lookUp(SHORTHANDS, lower, unicode) ?? '', negated: letter !== lower };
}

export function posixSet(name: string, negated: boolean, unicode: boolean): CharSet {
  const members = lookUp(POSIX, name, unicode);
  if (members === undefined) throw new ParamError(`[:${name}:] is not a POSIX class`);
  return { members, negated };
}

/** The set of `\p{name}`. A bare script name takes in the characters that the script shares with others. */
export function propertySet(name: string, negated: boolean): CharSet {
  const own = lookUp(OWN_PROPERTIES, name.toLowerCase(), true);
  if (own !== undefined) return { members: own, negated };
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
  const members = [name.replace(':', '='), `scx=${name}`, capitalized, `scx=${capitalized}`]
    .map((spelling) => `\\p{${spelling}}`)
    .find(compiles);
  if (members === undefined) throw new ParamError(`\\p{${name}} is not a Unicode property that JavaScript knows`);
  return { members, negated };
}

function compiles(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}

/** One code point, spelt so that it is itself inside a class as well as outside. */
export function literal(code: number): string {
  const char = String.fromCodePoint(code);
  if (code < 0x20 || code === 0x7f) return `\\x${code.toString(16).padStart(2, '0')}`;
  return /[$(-+./?[-^{-}]/.test(char) ? `\\${char}` : char;
}

/**
 * Matches one character from the union of `sets`, or from outside it if `negated`. A JavaScript class cannot hold a
 * negated set, so those become lookaheads. Alternatives would overlap, and backtrack exponentially.
 */
export function anyOf(sets: readonly CharSet[], negated = false): string {
  const [only] = sets;
  if (only !== undefined && sets.length === 1) return `[${only.negated === negated ? '' : '^'}${only.members}]`;
  const listed = sets.map((set) => (set.negated ? '' : set.members)).join('');
  const required = sets.map((set) => (set.negated ? `(?=[${set.members}])` : '')).join('');
  if (required === '') return `[${negated ? '^' : ''}${listed}]`;
  const outside = `${required}[^${listed}]`;
  return negated ? `(?:${outside})` : `(?:(?!${outside})[\\s\\S])`;
}
