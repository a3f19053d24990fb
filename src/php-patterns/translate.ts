import { ParamError } from '../core/errors.ts';
import { Reader } from './reader.ts';
import { anyOf, shorthandSet } from './sets.ts';

const MAX_DEPTH = 250;
const QUANTIFIER = /[*+?]|\{\d+(?:,\d*)?\}/y;
const REFERENCE = /\\(?:([1-9]\d?)(?!\d)|g(-?\d+)|[gk]\{(-?\w+)\}|k<(\w+)>|k'(\w+)')|\(\?P=(\w+)\)/y;

const INEXPRESSIBLE: readonly (readonly [token: RegExp, what: string])[] = [
  [/\(\?>/y, 'an atomic group, (?>...),'],
  [/\(\?\(/y, 'a conditional, (?(...)...),'],
  [/\(\?\|/y, 'a branch reset, (?|...),'],
  [/\(\?(?:R|[+-]?\d|&|P>)|\\g[<']/y, 'recursion, or a call to a group,'],
  [/\(\*/y, 'a verb, (*...),'],
];

/** The RegExp for the body and flags of a PCRE pattern. Throws a ParamError, or the SyntaxError of `RegExp`. */
export function translate(body: string, flags: string): RegExp {
  return new Translator(body, flags).toRegExp();
}

/** Spells out the flags m, s, x and U, whose JavaScript forms differ or are missing, so a group may switch them. */
class Translator {
  private readonly reader: Reader;
  private flags: Set<string>;
  /** The name, if any, of each capturing group so far. */
  private readonly groups: (string | undefined)[] = [];
  /** The numbers of the groups that have matched on every path to this point. */
  private readonly settled: number[] = [];
  private depth = 0;
  private lookbehinds = 0;
  private hasAtoms = false;

  constructor(body: string, flags: string) {
    this.reader = new Reader(body, flags.includes('u'));
    this.flags = new Set(flags);
  }

  toRegExp(): RegExp {
    const body = this.alternatives();
    if (this.reader.sees(/\)/y)) throw new ParamError('a ) closes no group');
    const source = this.flags.has('A') ? `^(?:${body})` : body;
    if (!this.flags.has('i')) return new RegExp(source, 'u');
    // Together, i and u let [a-z] match the Kelvin sign and the long s, which PHP does only under its own u.
    return new RegExp(source, this.reader.unicode || /\\p\{|[\ud800-\udfff]/.test(source) ? 'iu' : 'i');
  }

  private alternatives(): string {
    const mark = this.settled.length;
    let source = this.sequence();
    while (this.reader.take(/\|/y)) {
      this.settled.length = mark;
      source += `|${this.sequence()}`;
      this.settled.length = mark;
    }
    return source;
  }

  private sequence(): string {
    let source = '';
    for (this.skipIgnored(); !this.reader.sees(/[|)]|$/y); this.skipIgnored()) {
      const options = this.reader.take(/\(\?([imsxnU]*)(?:-([imsxnU]*))?\)/y);
      if (options !== null) this.switchFlags(options, this.depth === 0 && !this.hasAtoms);
      else source += this.anchor() ?? this.repeatedAtom();
    }
    return source;
  }

  private skipIgnored(): void {
    const ignored = this.flags.has('x') ? /[\t-\r ]+|#[^\n]*|\(\?#[^)]*\)/y : /\(\?#[^)]*\)/y;
    while (this.reader.take(ignored));
  }

  private switchFlags([written, on = '', off = '']: RegExpExecArray, isLeading: boolean): void {
    if (on.includes('xx')) throw new ParamError('the option xx is not supported');
    const flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)));
    if (flags.has('i') !== this.flags.has('i') && !isLeading) {
      throw new ParamError(`${written} sets case sensitivity for part of the pattern, which JavaScript cannot do`);
    }
    this.flags = flags;
  }

  private anchor(): string | undefined {
    const token = this.reader.take(/[$^]|\\[AzZbB]/y)?.[0];
    switch (token) {
      case undefined:
        return undefined;
      case '^':
        return this.flags.has('m') ? '(?:^|(?<=\\n)(?!$))' : '^';
      case '$':
        return this.flags.has('m') ? '(?=\\n|$)' : '$';
      case '\\A':
        return '^';
      case '\\z':
        return '$';
      case '\\Z':
        return '(?=\\n?$)';
      default: {
        if (!this.reader.unicode) return token;
        const word = anyOf([shorthandSet('w', true)]);
        const [afterWord, afterOther] = token === '\\b' ? ['!', '='] : ['=', '!'];
        return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
      }
    }
  }

  private repeatedAtom(): string {
    const stray = this.reader.take(QUANTIFIER);
    if (stray !== null) throw new ParamError(`${stray[0]} has nothing to repeat`);
    if (this.reader.sees(/\{,\d+\}/y)) {
      throw new ParamError('{,n} differs between PHP versions; write {0,n}, or escape the brace');
    }
    this.hasAtoms = true;
    const mark = this.settled.length;
    const atom = this.atom();
    this.skipIgnored();
    const quantifier = this.reader.take(QUANTIFIER)?.[0];
    if (quantifier === undefined) return atom;
    this.skipIgnored();
    if (this.reader.take(/\+/y)) {
      throw new ParamError(`the possessive quantifier ${quantifier}+ has no equivalent in JavaScript`);
    }
    if (/^(?:[*?]|\{0+[,}])/.test(quantifier)) this.settled.length = mark;
    const isLazy = (this.reader.take(/\?/y) !== null) !== this.flags.has('U');
    return `${/^\(\?<?[=!]/.test(atom) ? `(?:${atom})` : atom}${quantifier}${isLazy ? '?' : ''}`;
  }

  private atom(): string {
    const { reader } = this;
    const refused = INEXPRESSIBLE.find(([token]) => reader.sees(token));
    if (refused !== undefined) throw new ParamError(`${refused[1]} has no equivalent in JavaScript`);
    const reference = reader.take(REFERENCE);
    if (reference !== null) return this.backreference(reference);
    if (reader.take(/\(/y)) return this.group();
    if (reader.take(/\./y)) return this.flags.has('s') ? '[\\s\\S]' : '[^\\n]';
    if (reader.take(/\\N(?!\{\D)/y)) return '[^\\n]';
    if (reader.take(/\\R/y)) return `(?:\\r\\n|(?!\\r\\n)${anyOf([shorthandSet('v', reader.unicode)])})`;
    return reader.oneCharacter();
  }

  private group(): string {
    if (++this.depth > MAX_DEPTH) throw new ParamError(`groups nest more than ${MAX_DEPTH} deep`);
    const { flags, lookbehinds } = this;
    const mark = this.settled.length;
    const number = this.groups.length + 1;
    const opening = this.groupOpening();
    const captures = this.groups.length === number;
    if (opening === '(?<=' || opening === '(?<!') this.lookbehinds++;

    const body = this.alternatives();
    if (!this.reader.take(/\)/y)) throw new ParamError('a group is missing its )');

    if (opening.endsWith('!')) this.settled.length = mark;
    if (captures) this.settled.push(number);
    this.flags = flags;
    this.lookbehinds = lookbehinds;
    this.depth--;
    return `${opening}${body})`;
  }

  private groupOpening(): string {
    const lookaround = this.reader.take(/\?<?[=!]/y);
    if (lookaround !== null) return `(${lookaround[0]}`;
    const options = this.reader.take(/\?([imsxnU]*)(?:-([imsxnU]*))?:/y);
    if (options !== null) {
      this.switchFlags(options, false);
      return '(?:';
    }
    const named = this.reader.take(/\?(?:P?<(\w+)>|'(\w+)')/y);
    if (this.reader.sees(/\?/y)) throw new ParamError('(? starts a kind of group that is not supported');
    const name = named?.[1] ?? named?.[2];
    if (name === undefined && this.flags.has('n')) return '(?:';
    this.groups.push(name);
    return name === undefined ? '(' : `(?<${name}>`;
  }

  /** A reference to a group that did not match fails in PCRE, but matches nothing and succeeds in JavaScript. */
  private backreference([written, ...captures]: RegExpExecArray): string {
    const target = captures.join('');
    const index = Number(target);
    const number = Number.isNaN(index)
      ? this.groups.indexOf(target) + 1
      : index + (index < 0 ? this.groups.length + 1 : 0);
    if (!this.settled.includes(number)) {
      throw new ParamError(`${written} must refer to an earlier group that always takes part in the match`);
    }
    if (this.lookbehinds > 0) throw new ParamError(`${written} is in a lookbehind, which JavaScript reads backwards`);
    return `(?:\\${number})`;
  }
}
