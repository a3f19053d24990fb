import { type Bound, boundOf } from './decimal.ts';
import { ParamError } from './errors.ts';
import { suggestion } from './names.ts';
import { type Pattern, parseField } from './paths.ts';

/** How one of a rule's parameters is read. Reading happens once, when the form is defined. */
export interface Param<Value> {
  /** `rest` takes all that remain, as a list. */
  readonly arity: 'one' | 'optional' | 'rest';
  /** It names a field, so messages show that field's label. `maybe`: only if the form has such a field. */
  readonly isField?: true | 'maybe';
  /** A `*` in that name stands for every row, and not for the row in hand. */
  readonly spansRows?: boolean;
  /** A function that is written as `{ name: function }` is this parameter, and not a rule of that name. */
  readonly takesFunction?: boolean;
  /** What stands in for an optional parameter that is not written, in messages too. */
  readonly fallback?: Value;
  /** `written` is one parameter, or the list of them for `rest`. Throws ParamError. */
  read(written: unknown): Value;
}

export type Params = Readonly<Record<string, Param<unknown>>>;
export type Parsed<Declared extends Params> = { readonly [Name in keyof Declared]: ReturnType<Declared[Name]['read']> };

/** A parameter that `parse` reads from text. It returns undefined for text that is not `expected`. */
export function param<Value>(expected: string, parse: (text: string) => Value | undefined): Param<Value> {
  return {
    arity: 'one',
    read(written) {
      const isSimple = written === null || (typeof written !== 'object' && typeof written !== 'function');
      const value = isSimple ? parse(String(written)) : undefined;
      if (value !== undefined) return value;
      const got = isSimple ? `"${String(written)}"` : Array.isArray(written) ? 'a list' : 'an object';
      throw new ParamError(`expected ${expected}, but got ${got}.`);
    },
  };
}

export const text: Param<string> = param('text', (written) => written);

export const count: Param<number> = param('a whole number, such as 10', (written) =>
  /^\s*\d{1,15}\s*$/.test(written) ? Number(written) : undefined,
);

export const number: Param<Bound> = param('a number, such as 10 or 0.5', boundOf);

export const field: Param<Pattern> = {
  ...param('the name of a field', (written) => (written === '' ? undefined : parseField(written))),
  isField: true,
};

/** Taken as it is written, whatever its type. */
export const literal: Param<unknown> = { arity: 'one', read: (written) => written };

export function oneOf<const Word extends string>(...words: readonly Word[]): Param<Word> {
  return {
    arity: 'one',
    read(written) {
      const wanted = text.read(written).trim();
      const word = words.find((each) => each.toLowerCase() === wanted.toLowerCase());
      if (word !== undefined) return word;
      throw new ParamError(`expected one of ${words.join(', ')}, but got "${wanted}".${suggestion(wanted, words)}`);
    },
  };
}

export function optional<Value>(inner: Param<Value>): Param<Value | undefined>;
export function optional<Value>(inner: Param<Value>, fallback: NoInfer<Value>): Param<Value>;
export function optional<Value>(inner: Param<Value>, fallback?: Value): Param<Value | undefined> {
  return {
    ...inner,
    arity: 'optional',
    fallback,
    read: (written) => (written === undefined ? fallback : inner.read(written)),
  };
}

export function listOf<Value>(inner: Param<Value>, fewest = 1): Param<readonly Value[]> {
  return {
    isField: inner.isField,
    arity: 'rest',
    read(written) {
      const all = written as readonly unknown[];
      if (all.length < fewest) throw new ParamError(`expected at least ${fewest} more parameter.`);
      return all.map((each) => inner.read(each));
    },
  };
}

/** Any of the words, in any order. */
export function flags<const Word extends string>(...words: readonly Word[]): Param<readonly Word[]> {
  return listOf(oneOf(...words), 0);
}

/** The written parameters by their declared names, each as `take` makes it. */
export function nameParams(
  declared: Params | undefined,
  written: readonly unknown[],
  take = (given: unknown, _param: Param<unknown>, _name: string): unknown => given,
): Record<string, unknown> {
  const named: Record<string, unknown> = {};
  let i = 0;
  for (const name in declared) {
    const each = declared[name] as Param<unknown>;
    const given = each.arity === 'rest' ? written.slice(i) : written[i];
    named[name] = take(given === undefined ? each.fallback : given, each, name);
    i++;
  }
  return named;
}

function readParam(given: unknown, each: Param<unknown>, name: string): unknown {
  if (each.arity === 'one' && given === undefined) throw new ParamError(`the parameter "${name}" is missing.`);
  return each.read(given);
}

export function readParams(declared: Params | undefined, written: readonly unknown[]): Parsed<Params> {
  const all = written.length === 0 ? [] : Object.values(declared ?? {});
  if (written.length > all.length && all.at(-1)?.arity !== 'rest')
    throw new ParamError(`too many parameters: it takes ${all.length}, but got ${written.length}.`);
  return nameParams(declared, written, readParam);
}
