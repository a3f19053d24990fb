import { en, type Messages } from './en.ts';

/** The built-in languages by code. Each is a function, so that only those in use are ever built. */
export const locales: Readonly<Record<string, () => Messages>> = { en: () => en };
