import { nameKey } from '../core/names.ts';
import { regexEnd } from '../php-patterns/delimiters.ts';
import type { Grammar, Written } from './dialect.ts';

/** What stands between rules, after a rule's name, and between parameters. */
export interface Delimiters {
  readonly rules: string;
  readonly parameters: string;
  readonly arrays: string;
}

export interface Syntax extends Delimiters {
  /** The characters that may enclose a parameter. Doubled, one stands for itself. */
  readonly quotes?: string;
  /** A backslash before a delimiter makes it text. */
  readonly escapes?: boolean;
  /** The `::` of `package::rule` is part of the name. */
  readonly packages?: boolean;
}

/** A rule with the text that it, and its parameters, were read from. */
export interface Scanned extends Written {
  readonly source: string;
  readonly paramText: string;
}

export function takesRegex(name: string): boolean {
  return /^(?:not)?regex(?:match)?$/.test(nameKey(name));
}

/** Reads `name<parameters>a<arrays>b<rules>name…` from left to right. */
class Scanner {
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly syntax: Syntax,
    private readonly splitsRules: boolean,
  ) {}

  rules(): Scanned[] {
    const found: Scanned[] = [];
    do found.push(this.#rule());
    while (this.#skip(this.syntax.rules));
    return found;
  }

  #rule(): Scanned {
    const start = this.#at;
    const enclosed = this.#quoted((at) => this.#endsRule(at));
    if (enclosed !== undefined) return new Scanner(enclosed, this.syntax, false).#rule();

    const name = this.#name();
    const hasParams = this.#skip(this.syntax.parameters);
    const paramStart = this.#at;
    const params = hasParams ? ((takesRegex(name) ? this.#regex() : undefined) ?? this.#params()) : [];
    return { name, params, source: this.text.slice(start, this.#at), paramText: this.text.slice(paramStart, this.#at) };
  }

  #name(): string {
    const start = this.#at;
    while (!this.#endsRule(this.#at)) {
      if (this.syntax.packages && this.#skip('::')) continue;
      if (this.#sees(this.syntax.parameters)) break;
      this.#at++;
    }
    return this.text.slice(start, this.#at).trim();
  }

  #regex(): string[] | undefined {
    const start = this.#at;
    // PHP takes a quote for a delimiter too, so quotes enclose a pattern only if it has delimiters of its own.
    const enclosed = this.#quoted((at) => this.#endsRule(at));
    if (enclosed !== undefined && /^([/#~]).*\1[a-z]*$/is.test(enclosed)) return [enclosed];

    const end = regexEnd(this.text, start, (at) => this.#endsRule(at));
    this.#at = start;
    return end ? [this.#bare((at) => at >= end)] : undefined;
  }

  #params(): string[] {
    const params: string[] = [];
    do params.push(this.#quoted((at) => this.#endsParam(at)) ?? this.#bare((at) => this.#endsParam(at)));
    while (this.#skip(this.syntax.arrays));
    return params;
  }

  #bare(isEnd: (at: number) => boolean): string {
    const { escapes, rules, arrays } = this.syntax;
    let param = '';
    while (!isEnd(this.#at)) {
      if (escapes && (this.#sees(`\\${arrays}`) || (this.splitsRules && this.#sees(`\\${rules}`)))) this.#at++;
      param += this.text[this.#at++];
    }
    return param;
  }

  /** The text between quotes that start here and close at a boundary. Any other quote is just a character. */
  #quoted(isBoundary: (at: number) => boolean): string | undefined {
    const quote = this.text[this.#at];
    if (quote === undefined || !this.syntax.quotes?.includes(quote)) return undefined;
    let close = this.text.indexOf(quote, this.#at + 1);
    while (close !== -1 && this.text[close + 1] === quote) close = this.text.indexOf(quote, close + 2);
    if (close === -1 || !isBoundary(close + 1)) return undefined;
    const content = this.text.slice(this.#at + 1, close).replaceAll(quote + quote, quote);
    this.#at = close + 1;
    return content;
  }

  #endsRule(at: number): boolean {
    return at >= this.text.length || (this.splitsRules && this.text.startsWith(this.syntax.rules, at));
  }

  #endsParam(at: number): boolean {
    return this.#endsRule(at) || this.text.startsWith(this.syntax.arrays, at);
  }

  #sees(token: string): boolean {
    return this.text.startsWith(token, this.#at);
  }

  #skip(token: string): boolean {
    const isThere = this.#sees(token);
    if (isThere) this.#at += token.length;
    return isThere;
  }
}

const NEEDS_SCANNING = /['"\\]|::|r[_\s]*e[_\s]*g[_\s]*e[_\s]*x/i;

/** What the scanner would find in a text with no quote, escape or pattern, which splitting reads much more quickly. */
function plainRules(text: string, { rules, parameters, arrays }: Delimiters): Scanned[] | undefined {
  if (NEEDS_SCANNING.test(text) || rules.length + parameters.length + arrays.length > 3) return undefined;
  return text.split(rules).map((source) => {
    const at = source.indexOf(parameters);
    const paramText = at === -1 ? '' : source.slice(at + 1);
    const name = (at === -1 ? source : source.slice(0, at)).trim();
    return { name, params: at === -1 ? [] : paramText.split(arrays), source, paramText };
  });
}

/** The grammar of `name:a,b|name`, with any delimiters. `refine` has the last word on each rule. */
export function delimited(syntax: Syntax, refine: (rule: Scanned) => Written = (rule) => rule): Grammar {
  return {
    all: (text) => (plainRules(text, syntax) || new Scanner(text, syntax, true).rules()).map(refine),
    one: (text) => refine(new Scanner(text, syntax, false).rules()[0] as Scanned),
  };
}
