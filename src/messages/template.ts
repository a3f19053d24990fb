import type { Wording } from '../dialects/dialect.ts';
import { baseOf, canonical, type Phrase } from './texts.ts';

/** A piece of a message. HTML sets the label apart, and escapes quotes in what is not the template's own. */
export interface Piece {
  readonly text: string;
  readonly kind: 'template' | 'label' | 'value';
}

export type Argument = string | readonly string[];

/** What fills a template. Each answers undefined for a placeholder that it does not know, which then stays as text. */
export interface Fillers {
  label(): string;
  named(name: string): Argument | undefined;
  /** One of the rule's parameters, by position. */
  positional(index: number): string | undefined;
}

const BRACES = String.raw`\{(?<name>\w+)(?:\[(?<index>\w+)\]|, *(?<list>or|and)|, *plural,(?<forms>(?: *[=\w]+ *\{[^{}]*\})+) *)?\}`;
const ONLY_BRACES = new RegExp(BRACES, 'g');

/** Finds a dialect's own placeholders too. */
function placeholdersOf(syntax: NonNullable<Wording['placeholders']>): RegExp {
  const own =
    syntax === 'colon' ? /:params\((?<index2>\d+)\)|:(?<word>[A-Za-z]\w*)/ : /%(?:(?<slot>\d)\$)?(?<letter>[sd%])/;
  return new RegExp(`${BRACES}|${own.source}`, 'g');
}

/** Whether a template has any of a dialect's own placeholders, beside the braces that all share. */
export function isWrittenIn(template: string, syntax: Wording['placeholders']): boolean {
  return syntax !== undefined && [...template.matchAll(placeholdersOf(syntax))].some(([match]) => match[0] !== '{');
}

const formatters = new Map<string, Intl.PluralRules | Intl.ListFormat>();
const MAX_FORMATTERS = 256;

function formatter<Made extends Intl.PluralRules | Intl.ListFormat>(
  use: string,
  locale: string,
  make: (locale: string) => Made,
): Made {
  const key = `${use} ${locale}`;
  if (!formatters.has(key)) {
    if (formatters.size >= MAX_FORMATTERS) formatters.clear();
    formatters.set(key, make(locale));
  }
  return formatters.get(key) as Made;
}

/** A code's language and country. Intl throws on much else that a code may hold. */
const withCountry = (code: string): string => /^[a-z]+(?:-[a-z]{2}\b)?/.exec(canonical(code))?.[0] ?? 'en';

function plural(amount: string, forms: string, language: string): string {
  const choices = new Map(Array.from(forms.matchAll(/([=\w]+) *\{([^{}]*)\}/g), ([, form, text]) => [form, text]));
  const form = formatter('plural', withCountry(language), (locale) => new Intl.PluralRules(locale)).select(
    Number(amount),
  );
  return (choices.get(`=${amount}`) ?? choices.get(form) ?? choices.get('other') ?? '#').replaceAll('#', () => amount);
}

function spell(argument: Argument, { list, forms }: Record<string, string | undefined>, language: string): string {
  if (forms !== undefined) return plural(String(argument), forms, language);
  if (typeof argument === 'string') return argument;
  if (list === undefined) return argument.join(', ');
  const type = list === 'or' ? 'disjunction' : 'conjunction';
  return formatter(list, baseOf(canonical(language)), (locale) => new Intl.ListFormat(locale, { type })).format(
    argument,
  );
}

/** Laravel's `:Attribute` and `:ATTRIBUTE` ask for the case that they are written in. */
function inCaseOf(word: string, text: string): string {
  if (word === word.toLowerCase()) return text;
  return word === word.toUpperCase() ? text.toUpperCase() : text.charAt(0).toUpperCase() + text.slice(1);
}

const LABEL_NAMES = ['field', 'label', 'attribute'];

/** Fills a template in one pass, so that a placeholder inside a label or a value is only text. */
export function fill({ template, language }: Phrase, fillers: Fillers, syntax: Wording['placeholders']): Piece[] {
  let printfSlot = 0;

  function pieceFor(groups: Record<string, string | undefined>): Piece | undefined {
    const { word, letter, slot } = groups;
    const cased = (text: string): string => (word === undefined ? text : inCaseOf(word, text));
    if (letter === '%') return { text: '%', kind: 'template' };
    const position = letter === undefined ? undefined : Number(slot ?? ++printfSlot) - 2;
    const name = position === -1 ? 'field' : (groups.name ?? word?.toLowerCase() ?? '');
    if (LABEL_NAMES.includes(name)) return { text: cased(fillers.label()), kind: 'label' };

    const key = String(position ?? groups.index ?? groups.index2 ?? name);
    const argument = /^\d+$/.test(key) ? fillers.positional(Number(key)) : fillers.named(key);
    return argument === undefined ? undefined : { text: cased(spell(argument, groups, language)), kind: 'value' };
  }

  const pieces: Piece[] = [];
  let end = 0;
  for (const match of template.matchAll(syntax ? placeholdersOf(syntax) : ONLY_BRACES)) {
    const piece = pieceFor(match.groups as Record<string, string | undefined>);
    if (piece === undefined) continue;
    pieces.push({ text: template.slice(end, match.index), kind: 'template' }, piece);
    end = match.index + match[0].length;
  }
  return [...pieces, { text: template.slice(end), kind: 'template' }];
}

export function plainText(pieces: readonly Piece[]): string {
  return pieces.map((piece) => piece.text).join('');
}
