import type { After, Before, NameKey, Space, Split, Trim } from './tools.ts';

/**
 * The first rule of a text: its name, its parameters, and the text of the rules after it. Plain parameters are left as
 * one text, since few rules have a type that depends on them. Others are a list.
 */
export interface Scanned<Name extends string = string, Params = unknown, Rest extends string = string> {
  readonly name: Name;
  readonly params: Params;
  readonly rest: Rest;
}

/** A rule whose end the compiler cannot be sure of. */
type Unscanned = Scanned<string, [], ''>;

interface Syntax<Rules = string, Parameters = string, Arrays extends string = string, Quotes extends string = string> {
  readonly rules: Rules;
  readonly parameters: Parameters;
  readonly arrays: Arrays;
  readonly quotes: Quotes;
  /** Parameters of which one is in quotes. */
  readonly quoted: `${Quotes}${string}` | `${string}${Arrays}${Quotes}${string}`;
}

/** An item of an array is one rule, so there a character that no rule holds takes the place of `|`. */
export type RuleDelimiter = '|' | '\0';

export interface Syntaxes<Rules extends RuleDelimiter> {
  readonly gump: Syntax<Rules, ',', ';', '"' | "'">;
  readonly laravel: Syntax<Rules, ':', ',', '"'>;
}

/** From the first of two marks on. */
type FromFirst<
  Text extends string,
  One extends string,
  Other extends string,
> = Text extends `${Before<Before<Text, One>, Other>}${infer Rest}` ? Rest : never;

/** Past the `]` of a character class. It gives up, with `''`, on a class that holds a bare bracket. */
type PastClass<Text extends string> =
  FromFirst<Text, ']', '\\'> extends `${infer Mark}${infer Rest}`
    ? Before<Before<Text, ']'>, '\\'> extends `${string}[:${string}`
      ? ''
      : Mark extends ']'
        ? Rest
        : PastClass<Rest extends `${infer _}${infer Unescaped}` ? Unescaped : ''>
    : '';

/** Past the delimiter that closes a regex, as `regexEnd` finds it, or false. */
type PastRegex<
  Text extends string,
  Close extends string,
> = Text extends `${Before<Before<Before<Text, Close>, '\\'>, '['>}${infer Mark}${infer Rest}`
  ? Mark extends Close
    ? Rest
    : Mark extends '\\'
      ? PastRegex<Rest extends `${infer _}${infer Unescaped}` ? Unescaped : '', Close>
      : PastRegex<Rest extends `]${string}` | `^]${string}` ? '' : PastClass<Rest>, Close>
  : false;

type Regex<
  Name extends string,
  Text extends string,
  Marks extends Syntax,
> = Text extends `${string}${Marks['rules']}${string}`
  ? Text extends `${infer Close extends '/' | '#' | '~' | '%' | '@' | '!' | '`'}${infer Body}`
    ? PastRegex<Body, Close> extends infer Rest extends string
      ? Scanned<Name, string[], After<Rest, Marks['rules']>>
      : Unscanned
    : Unscanned
  : Scanned<Name, string[], ''>;

/** Reads parameters one at a time, because a quoted one may hold delimiters. */
type Quoted<
  Name extends string,
  Text extends string,
  Marks extends Syntax,
  Params extends string[] = [],
> = Text extends `${infer Quote extends Marks['quotes']}${infer Opened}`
  ? Opened extends `${infer Param}${Quote}${infer Rest}`
    ? Next<Name, Rest, Marks, [...Params, Param]>
    : Unscanned
  : Before<Before<Text, Marks['rules']>, Marks['arrays']> extends infer Param extends string
    ? Next<Name, Text extends `${Param}${infer Rest}` ? Rest : '', Marks, [...Params, Param]>
    : never;

type Next<
  Name extends string,
  Text extends string,
  Marks extends Syntax,
  Params extends string[],
> = Text extends `${Marks['arrays']}${infer Rest}`
  ? Quoted<Name, Rest, Marks, Params>
  : Text extends '' | `${Marks['rules']}${string}`
    ? Scanned<Name, Params, After<Text, Marks['rules']>>
    : Unscanned;

/** `contains,m f` is a list, as in GUMP 1. */
type Spaced<Text extends string> = Text extends `${string}${Exclude<Space, ' '> | "'"}${string}`
  ? string[]
  : Split<Text, ' '>;

type IsRegex<Name extends string> = NameKey<Name> extends 'regex' | 'notregex' ? true : false;

type Listed<Text extends string, Arrays> = [Arrays, Text] extends [',', string] | [';', `${string};${string}`]
  ? Text
  : Spaced<Text>;

type WithParams<
  Name extends string,
  Params extends string,
  Rest extends string,
  Text extends string,
  Marks extends Syntax,
> =
  IsRegex<Name> extends true
    ? Regex<Name, After<Text, Marks['parameters']>, Marks>
    : Params extends Marks['quoted']
      ? Quoted<Name, After<Text, Marks['parameters']>, Marks>
      : Scanned<Name, Name extends 'contains' ? Listed<Params, Marks['arrays']> : Params, Rest>;

type First<
  Rule extends string,
  Rest extends string,
  Text extends string,
  Marks extends Syntax,
> = Rule extends `${Marks['quotes']}${string}`
  ? Unscanned
  : Rule extends `${infer Name}${Marks['parameters']}${infer Params}`
    ? WithParams<Trim<Name>, Params, Rest, Text, Marks>
    : Scanned<Trim<Rule>, [], Rest>;

/** As the `Scanner` of the delimited dialects, but that a whole rule in quotes is not read. */
export type Scan<Text extends string, Marks extends Syntax> = Text extends `${infer Rule}${Marks['rules']}${infer Rest}`
  ? First<Rule, Rest, Text, Marks>
  : First<Text, '', Text, Marks>;
