import { synonymsOf } from '../core/catalogue.ts';
import { DefinitionError } from '../core/errors.ts';
import { nameKey } from '../core/names.ts';
import { type Pattern, parsePattern } from '../core/paths.ts';
import { isRecord } from '../core/values.ts';
import type { Wording } from '../dialects/dialect.ts';
import type { OwnText } from './issue.ts';
import { isLanguageTag, ownCopy, type Text } from './texts.ts';

/** By `rule`, `field.rule` or `{ field: { rule } }`. The rules `empty` and `invalid` stand for any. */
export type MessageMap = Readonly<Record<string, Text | Readonly<Record<string, Text>>>>;
export type LabelMap = Readonly<Record<string, Text>>;

/** A definition's message for a rule, on one field or on all the fields under one. */
export interface Override extends OwnText {
  readonly rule: string;
  readonly pattern: Pattern;
  readonly reach: 'field' | 'under';
}

export interface Label {
  readonly pattern: Pattern;
  readonly text: Text;
}

export function isText(value: unknown): value is Text {
  if (!isRecord(value)) return typeof value === 'string';
  const entries = Object.entries(value);
  return entries.length > 0 && entries.every(([code, text]) => isLanguageTag(code) && typeof text === 'string');
}

/** `{ de: … }` is a text in one language, while `{ in: … }` and `{ max_len: … }` are messages for rules. */
function isTranslated(value: unknown, isRule: (name: string) => boolean): value is Text {
  const isLanguage = (code: string): boolean =>
    /^[a-z]{2}(?:[-_]|$)/i.test(code) && synonymsOf(code).length === 0 && !isRule(code);
  return isText(value) && (typeof value === 'string' || Object.keys(value).every(isLanguage));
}

/** A message's key as a field, if it has one, and a rule. */
export type Reading = readonly [field: string | undefined, rule: string];

/** Every way to read a key. A wrong reading is harmless: no error will match it. */
export function readings(key: string, wording: Wording): Reading[] {
  const atDots = Array.from(key.matchAll(/\./g), ({ index }) => [key.slice(0, index), key.slice(index + 1)] as const);
  return [[undefined, key], ...atDots, ...(wording.keys?.(key) ?? [])];
}

/** Each message with its key, which for `{ field: { rule } }` is `field.rule`. */
export function messageEntries(messages: MessageMap, isRule: (name: string) => boolean): [string, Text][] {
  return Object.entries(messages).flatMap(([key, value]): [string, Text][] => {
    if (isTranslated(value, isRule)) return [[key, value]];
    if (!isRecord(value) || !Object.values(value).every(isText)) {
      throw new DefinitionError(`The message "${key}" must be a text, texts by language, or texts by rule.`);
    }
    return Object.entries(value).map(([rule, text]) => [`${key}.${rule}`, text]);
  });
}

export function readMessages(
  messages: MessageMap,
  wording: Wording,
  isRule: (name: string) => boolean = () => false,
): Override[] {
  return messageEntries(messages, isRule).flatMap(([key, text]) =>
    readings(key, wording).map(([field, rule]) => ({
      text: ownCopy(text),
      wording,
      rule: nameKey(rule),
      pattern: field === undefined ? [] : parsePattern(field),
      reach: field === undefined ? 'under' : 'field',
    })),
  );
}

export function readLabels(labels: LabelMap): Label[] {
  return Object.entries(labels).map(([field, text]) => {
    if (!isText(text)) throw new DefinitionError('a label must be a text, or texts by language.', { field });
    return { pattern: parsePattern(field), text: ownCopy(text) };
  });
}
