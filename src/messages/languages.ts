import { LanguageSet } from './language-set.ts';
import { locales } from './locales/index.ts';

/** Every built-in language. The engine is handed a set, and never imports this one. */
export const languages: LanguageSet = new LanguageSet().add(locales);

export const knownLanguages = (): string[] => languages.codes();
export const resolveLanguage = (code: string): string | undefined => languages.resolve(code);
