/** A piece of generated source. Only this file makes one, so no text can slip into a program unquoted. */
class Code {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Code };

/** Joins fixed fragments with other code. A list is joined line by line, and `false` is nothing. */
export function js(fragments: TemplateStringsArray, ...parts: readonly (Code | readonly Code[] | false)[]): Code {
  const spelt = parts.map((part) => (part === false ? '' : [part].flat().join('\n')));
  return new Code(fragments.map((fragment, i) => fragment + (spelt[i] ?? '')).join(''));
}

/** The one way for text from a definition to reach the source: as a string literal. */
export function quote(text: string): Code {
  return new Code(JSON.stringify(text));
}

export function numeral(value: number): Code {
  return new Code(String(Number(value)));
}

export function joined(parts: readonly Code[], separator: ',' | '&&' | '||'): Code {
  return new Code(parts.join(` ${separator} `));
}

/** Wider than this, a function is too large for the optimiser, and the reference runner does as well. */
export const MAX_UNROLLED_FIELDS = 300;

let programs = 0;
/** Even a caught attempt is reported under a Content Security Policy, so one refusal is the last. */
let isBanned = false;

/** Names a program's variables, and hands it every function and object by reference. */
export class Program {
  readonly #references = new Map<unknown, Code>();
  readonly #constants: Code[] = [];
  #variables = 0;

  variable(): Code {
    return new Code(`v${this.#variables++}`);
  }

  /** Names the value of an expression that is evaluated once, ahead of the program. */
  constant(expression: Code): Code {
    const name = this.variable();
    this.#constants.push(js`const ${name} = ${expression};`);
    return name;
  }

  reference(value: unknown): Code {
    if (!this.#references.has(value)) this.#references.set(value, new Code(`r${this.#references.size}`));
    return this.#references.get(value) as Code;
  }

  /** The value of an expression. Undefined where generating code is banned. */
  evaluate(expression: Code): unknown {
    if (isBanned) return undefined;
    // Constants, unlike parameters, let the optimiser inline the functions that they hold.
    const source = `'use strict'; const [${[...this.#references.values()].join(', ')}] = references; ${this.#constants.join(' ')} return ${expression};`;
    try {
      // Two programs with one source would share what the optimiser has learnt, though their references differ.
      return new Function('references', `${source} // ${programs++}`)([...this.#references.keys()]);
    } catch (error) {
      // A syntax error would be our own mistake, and must not pass for a ban.
      if (error instanceof SyntaxError) throw error;
      isBanned = true;
      return undefined;
    }
  }
}
