import { DefinitionError } from '../core/errors.ts';
import { entryOf, nameKey } from '../core/names.ts';
import { isRecord } from '../core/values.ts';
import { locales } from './locales/index.ts';

/** A message or label: one text, or one for each language, as in `{ en: '…', de: '…' }`. */
export type Text = string | Readonly<Record<string, string>>;

/** A form must not change when its definition does. */
export const ownCopy = (text: Text): Text => (typeof text === 'string' ? text : { ...text });

const LANGUAGE_TAG = /^[a-z]{2,3}(?:[-_][a-z\d]{2,8}){0,3}$/i;

/** What users have added: language, then the `nameKey` of a message or rule. */
const added = new Map<string, Map<string, string>>();
const built = new Map<string, Readonly<Record<string, string>>>();

/** Changes whenever a message may have, so that rendered ones can be kept until then. */
export const languageState = { version: 0 };

export const isLanguageTag = (code: unknown): code is string => typeof code === 'string' && LANGUAGE_TAG.test(code);

const canonical = (code: string): string => code.toLowerCase().replaceAll('_', '-');
const baseOf = (code: string): string => code.split('-')[0] as string;

/** Those of `available` that serve `wanted`, best first: `de-AT` is served by `de-at`, by `de`, then by `de-ch`. */
function serving(wanted: string, available: readonly string[]): string[] {
  const code = canonical(wanted);
  const rank = (each: string): number => (canonical(each) === code ? 0 : canonical(each) === baseOf(code) ? 1 : 2);
  return available.filter((each) => baseOf(canonical(each)) === baseOf(code)).sort((a, b) => rank(a) - rank(b));
}

export function knownLanguages(): string[] {
  return [...new Set([...Object.keys(locales), ...added.keys()])];
}

/** The known language that best serves a code, if any does. */
export function resolveLanguage(code: string): string | undefined {
  return serving(code, knownLanguages())[0];
}

/** Adds a language, or overrides some of a language's messages. What it leaves out falls back to English. */
export function addLanguage(code: string, messages: Readonly<Record<string, string>>): void {
  if (!isLanguageTag(code)) throw new DefinitionError(`"${code}" is not a language code, such as sv or pt-PT.`);
  if (!isRecord(messages) || Object.values(messages).some((each) => typeof each !== 'string')) {
    throw new DefinitionError(`The messages of "${code}" must be an object of texts.`);
  }
  const table = added.get(canonical(code)) ?? new Map<string, string>();
  for (const [key, text] of Object.entries(messages)) table.set(nameKey(key), text);
  added.set(canonical(code), table);
  languageState.version++;
}

function builtIn(language: string): Readonly<Record<string, string>> | undefined {
  const build = entryOf(locales, language);
  if (build !== undefined && !built.has(language)) built.set(language, build());
  return built.get(language);
}

/** A template, and the language whose plural and list rules fill it. */
export interface Phrase {
  readonly template: string;
  readonly language: string;
}

/** The message `key` in the first of the languages that has it. Users may also override it by a rule's `names`. */
export function stockPhrase(key: string, names: readonly string[], languages: readonly string[]): Phrase | undefined {
  for (const language of [...languages, 'en'].flatMap((code) => serving(code, knownLanguages()))) {
    const own = added.get(language);
    const override = [...names, nameKey(key)].find((name) => own?.has(name));
    const template = override === undefined ? entryOf(builtIn(language), key) : own?.get(override);
    if (template !== undefined) return { template, language };
  }
  return undefined;
}

/** A text in the first of the languages that it has, or else in English, or else in its first. */
export function choose(text: Text, languages: readonly string[]): Phrase {
  if (typeof text === 'string') return { template: text, language: languages[0] ?? 'en' };
  const available = Object.keys(text);
  const language = [...languages, 'en'].flatMap((code) => serving(code, available))[0] ?? available[0] ?? 'en';
  return { template: text[language] ?? '', language };
}
