import type { ANY } from '../../core/paths.ts';
import type { Before } from './tools.ts';

export type Wildcard = typeof ANY;

/** One level of a pattern. */
export interface Under<Key = PropertyKey, Inner = unknown> {
  readonly key: Key;
  readonly inner: Inner;
}

type KeyOf<Name extends string> = Name extends '*' ? Wildcard : Name;

type Then<Rest extends string, End> = Rest extends '' ? End : At<Rest extends `.${infer Next}` ? Next : Rest, End>;

/** A name that has backslashes, one character at a time. */
type Escaped<Text extends string, End, Name extends string = ''> = Text extends `\\${infer Next}${infer Rest}`
  ? Escaped<Rest, End, `${Name}${Next extends '.' | '\\' | '*' | '[' ? '' : '\\'}${Next}`>
  : Text extends '' | `.${string}` | `[${string}]${string}`
    ? Under<Name, Then<Text, End>>
    : Text extends `${infer Next}${infer Rest}`
      ? Escaped<Rest, End, `${Name}${Next}`>
      : never;

type Bracketed<Name extends string> = Name extends ''
  ? Wildcard
  : Name extends `${string}\\${string}`
    ? string
    : KeyOf<Name>;

type Plain<Text extends string, Name extends string, End> = Name extends `${string}\\${string}`
  ? Escaped<Text, End>
  : Text extends `${Name}${infer Rest}`
    ? Under<KeyOf<Name>, Then<Rest, End>>
    : never;

/** `End`, under each key of a pattern as `parsePattern` reads it. A name that the compiler does not read is `string`. */
export type At<Pattern extends string, End> = Pattern extends `${string}${'[' | '\\'}${string}`
  ? Pattern extends `[${infer Name}]${infer Rest}`
    ? Under<Bracketed<Name>, Then<Rest, End>>
    : Plain<Pattern, Before<Pattern extends `${infer Name}[${string}]${string}` ? Name : Pattern, '.'>, End>
  : Pattern extends `${infer Name}.${infer Rest}`
    ? Under<KeyOf<Name>, At<Rest, End>>
    : Under<KeyOf<Pattern>, End>;
