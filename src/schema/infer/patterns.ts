import type { ANY } from '../../core/paths.ts';
import type { Before } from './text.ts';

export type Wildcard = typeof ANY;

type Key<Name extends string> = Name extends '*' ? Wildcard : Name;

/** Adds a finished name to the path, and reads on. */
type Then<Rest extends string, Path extends unknown[]> = Rest extends ''
  ? Path
  : Segment<Rest extends `.${infer Next}` ? Next : Rest, Path>;

/** A name that has backslashes, one character at a time. */
type Escaped<
  Text extends string,
  Path extends unknown[],
  Name extends string = '',
> = Text extends `\\${infer Next}${infer Rest}`
  ? Escaped<Rest, Path, `${Name}${Next extends '.' | '\\' | '*' | '[' ? '' : '\\'}${Next}`>
  : Text extends '' | `.${string}` | `[${string}]${string}`
    ? Then<Text, [...Path, Name]>
    : Text extends `${infer Next}${infer Rest}`
      ? Escaped<Rest, Path, `${Name}${Next}`>
      : never;

type PlainName<Text extends string> = Before<Text extends `${infer Name}[${string}]${string}` ? Name : Text, '.'>;

type Segment<Text extends string, Path extends unknown[]> = Text extends `[${infer Name}]${infer Rest}`
  ? Then<
      Rest,
      [...Path, ...(Name extends '' ? [Wildcard] : Name extends `${string}\\${string}` ? [string] : [Key<Name>])]
    >
  : PlainName<Text> extends `${string}\\${string}`
    ? Escaped<Text, Path>
    : Text extends `${PlainName<Text>}${infer Rest}`
      ? Then<Rest, [...Path, Key<PlainName<Text>>]>
      : never;

/** As `parsePattern`. A name that the compiler does not read is `string`. */
export type PathOf<Pattern extends string> = Pattern extends `${string}${'.' | '[' | '\\'}${string}`
  ? Segment<Pattern, []>
  : [Key<Pattern>];
