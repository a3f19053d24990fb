/** A message or label: one text, or one for each language, as in `{ en: '…', de: '…' }`. */
export type Text = string | Readonly<Record<string, string>>;

/** A form must not change when its definition does. */
export const ownCopy = (text: Text): Text => (typeof text === 'string' ? text : { ...text });

const LANGUAGE_TAG = /^[a-z]{2,3}(?:[-_][a-z\d]{2,8}){0,3}$/i;

export const isLanguageTag = (code: unknown): code is string => typeof code === 'string' && LANGUAGE_TAG.test(code);

export const canonical = (code: string): string => code.toLowerCase().replaceAll('_', '-');
export const baseOf = (code: string): string => code.split('-')[0] as string;

/** Those of `available` that serve `wanted`, best first: `de-AT` is served by `de-at`, by `de`, then by `de-ch`. */
export function serving(wanted: string, available: readonly string[]): string[] {
  const code = canonical(wanted);
  const rank = (each: string): number => (canonical(each) === code ? 0 : canonical(each) === baseOf(code) ? 1 : 2);
  return available.filter((each) => baseOf(canonical(each)) === baseOf(code)).sort((a, b) => rank(a) - rank(b));
}

/** A template, and the language whose plural and list rules fill it. */
export interface Phrase {
  readonly template: string;
  readonly language: string;
  /** It came from `addLanguage`, and so may be written with a dialect's placeholders. */
  readonly isAdded?: boolean;
}

/** The more exact of a code and the language that serves it, since `pt-PT` counts its own way in any Portuguese. */
export const asSpoken = (wanted: string, served: string): string => (/[-_]/.test(wanted) ? wanted : served);

/** A text in the first of the languages that it has, or else in English, or else in its first. */
export function choose(text: Text, languages: readonly string[]): Phrase {
  if (typeof text === 'string') return { template: text, language: languages[0] ?? 'en' };
  const available = Object.keys(text);
  for (const code of [...languages, 'en', ...available]) {
    const [language] = serving(code, available);
    if (language !== undefined) return { template: text[language] as string, language: asSpoken(code, language) };
  }
  return { template: '', language: 'en' };
}
