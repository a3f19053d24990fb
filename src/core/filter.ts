import type { Params, Parsed } from './params.ts';
import type { Accepts, Documented, Kind, Site } from './rule.ts';
import type { Work } from './scope.ts';

/**
 * How a filter bears on markup:
 * - `inert`: it cannot turn plain text into markup, nor safe HTML into unsafe.
 * - `escapes`: its output is safe whatever its input, so that input needs no sanitizing.
 * - `cleans`: the same, for a filter whose output is HTML and which can be applied twice.
 * - `adds`: it adds markup of its own to sanitized text.
 * - `verbatim`: the sanitizer leaves the field's markup, and removes only its control characters.
 * - `raw`: it exempts the field from sanitizing.
 *
 * A filter that says nothing might make markup (as a decoder does), and its output is sanitized again.
 */
export type Markup = 'inert' | 'escapes' | 'cleans' | 'adds' | 'verbatim' | 'raw';

/** Gives the new value, or a `Cleaned` if it took something out. May throw a Refusal. */
export type Transform<Value = unknown> = Work<Value, unknown>;

export interface Filter<Declared extends Params = Params, Input extends Accepts = Accepts>
  extends Documented<Declared> {
  /**
   * `text` (the default): each text or number, at any depth, as text. `value`: each scalar or null, at any depth.
   * `whole`: the field's value as it is.
   */
  readonly accepts?: Input;
  /** What it turns a value into. Without this, text stays text. */
  readonly gives?: Kind;
  readonly markup?: Markup;
  /** It changes nothing but the case of letters, so its output is plain text only if its input was. */
  readonly recases?: boolean;
  /** It runs on an absent field too, and so may add a key. */
  readonly implicit?: boolean;
  /** Written among the rules, it still runs before all of them. */
  readonly first?: boolean;
  /** It may throw a Refusal. */
  readonly refuses?: boolean;
  /** It returns a promise, and so runs only once its field is valid. */
  readonly waits?: boolean;
  /** Its input is a password. */
  readonly secret?: boolean;
  apply(params: Parsed<Declared>, site: Site): Transform<[Input] extends ['text'] ? string : unknown>;
}

/** The part of a filter's record that inferred types are read from. */
export interface FilterTraits<Input, Gives, Bearing, First, Waits> {
  readonly accepts?: Input;
  readonly gives?: Gives;
  readonly markup?: Bearing;
  readonly first?: First;
  readonly waits?: Waits;
}

/** Declares a filter, keeping its traits as literal types. */
export function filter<
  Declared extends Params = Record<never, never>,
  Input extends Accepts = 'text',
  Gives extends Kind = never,
  Bearing extends Markup = never,
  First extends boolean = never,
  Waits extends boolean = never,
>(
  record: Filter<Declared, Input> & FilterTraits<Input, Gives, Bearing, First, Waits>,
): Filter & FilterTraits<NoInfer<Input>, NoInfer<Gives>, NoInfer<Bearing>, NoInfer<First>, NoInfer<Waits>> {
  return record as Filter & FilterTraits<Input, Gives, Bearing, First, Waits>;
}
