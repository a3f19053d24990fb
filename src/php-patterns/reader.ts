import { ParamError } from '../core/errors.ts';
import { anyOf, type CharSet, literal, posixSet, propertySet, shorthandSet } from './sets.ts';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

/** A position in a PCRE pattern, and the parts of its syntax that stand for one character. */
export class Reader {
  private index = 0;
  private readonly pattern: string;

  constructor(
    pattern: string,
    readonly unicode: boolean,
  ) {
    this.pattern = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (token, quoted?: string) =>
      token === '\\E' ? '' : (quoted?.replace(/[^\w\x80-\uffff]/g, '\\$&') ?? token),
    );
  }

  /** Whether the sticky `token` comes next. */
  sees(token: RegExp): boolean {
    token.lastIndex = this.index;
    return token.test(this.pattern);
  }

  /** Consumes the sticky `token` if it comes next. */
  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.index;
    const match = token.exec(this.pattern);
    if (match !== null) this.index = token.lastIndex;
    return match;
  }

  /** Translates a class, a set such as `\d`, or a single character. */
  oneCharacter(): string {
    const opening = this.take(/\[(\^)?/y);
    if (opening !== null) return this.characterClass(opening[1] !== undefined);
    const set = this.escapedSet();
    return set === undefined ? literal(this.codePoint()) : anyOf([set]);
  }

  private characterClass(negated: boolean): string {
    if (!negated && this.sees(/:\^?[a-z<>]+:\]/y)) {
      throw new ParamError('a POSIX class belongs inside a character class, as in [[:alpha:]]');
    }
    const sets: CharSet[] = [];
    do {
      if (this.sees(/$/y)) throw new ParamError('a character class is missing its ]');
      sets.push(this.classMember());
    } while (!this.take(/\]/y));
    return anyOf(sets, negated);
  }

  private classMember(): CharSet {
    // The bytes up to \xff, from \x80 or below, spell every character beyond ASCII.
    const bytes = this.unicode ? null : this.take(/\\x(0[1-9a-f]|[1-7][\da-f]|80)-\\xff/iy);
    if (bytes) return { members: `\\x00-${inClass(Number.parseInt(bytes[1] ?? '', 16) - 1)}`, negated: true };

    const set = this.classSet();
    if (set !== undefined) {
      if (this.sees(/-[^\]]/y))
        throw new ParamError('a range cannot start at a set such as \\w; write \\- for a hyphen');
      return set;
    }
    const from = inClass(this.codePoint());
    if (!this.take(/-(?=[^\]])/y)) return { members: from, negated: false };
    if (this.classSet()) throw new ParamError('a range cannot end at a set such as \\w; write \\- for a hyphen');
    return { members: `${from}-${inClass(this.codePoint())}`, negated: false };
  }

  private classSet(): CharSet | undefined {
    if (this.sees(/\[([.=])[^\]]*\1\]/y)) throw new ParamError('POSIX collating elements are not supported');
    const posix = this.take(/\[:(\^)?(\w+|[<>]):\]/y);
    return posix ? posixSet(posix[2] ?? '', posix[1] !== undefined, this.unicode) : this.escapedSet();
  }

  private escapedSet(): CharSet | undefined {
    const shorthand = this.take(/\\([dwshv])/iy);
    if (shorthand !== null) return shorthandSet(shorthand[1] ?? '', this.unicode);
    const property = this.take(/\\(p)(?:([a-z])|\{(\^)?([^}]*)\})/iy);
    if (property === null) return undefined;
    const [, letter, short, caret, long = ''] = property;
    return propertySet(short ?? long, (letter === 'P') !== (caret === '^'));
  }

  private codePoint(): number {
    const hex = this.take(/\\x(?:\{([\da-fA-F]+)\}|(?!\{)([\da-fA-F]{0,2}))/y);
    if (hex !== null) return this.numbered(hex[0], Number.parseInt(hex[1] ?? `0${hex[2]}`, 16));
    const octal = this.take(/\\(?:o\{([0-7]+)\}|([0-7]{1,3}))/y);
    if (octal !== null) return this.numbered(octal[0], Number.parseInt(octal[1] ?? octal[2] ?? '', 8));
    const control = this.take(/\\c([ -~])/y);
    if (control !== null) return (control[1] ?? '').toUpperCase().charCodeAt(0) ^ 0x40;

    const [, backslash, char = ''] = this.take(/(\\)?(.)/suy) ?? [];
    if (backslash === undefined || !/[a-zA-Z]/.test(char)) return char.codePointAt(0) ?? 0;
    const code = CONTROLS[char];
    if (code !== undefined) return code;
    if ('CGKX'.includes(char)) throw new ParamError(`\\${char} has no equivalent in JavaScript`);
    throw new ParamError(
      `\\${char} is not a valid escape here${char === 'u' ? '; write a code point as \\x{20ac}' : ''}`,
    );
  }

  private numbered(written: string, code: number): number {
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) throw new ParamError(`${written} is not a character`);
    if (code > 0x7f && !this.unicode) {
      throw new ParamError(`${written} needs the u flag, because text is matched by character and not by byte`);
    }
    return code;
  }
}

function inClass(code: number): string {
  return code === 0x2d ? '\\-' : literal(code);
}
