import { DefinitionError } from '../core/errors.ts';
import { entryOf, nameKey } from '../core/names.ts';
import { isRecord } from '../core/values.ts';
import { asSpoken, canonical, isLanguageTag, type Phrase, serving } from './texts.ts';

type Messages = Readonly<Record<string, string>>;

/** Languages by code. Each is a function, so that only those in use are ever built. */
export type Locales = Readonly<Record<string, () => Messages>>;

/** What users have added: language, then the `nameKey` of a message or rule. */
const added = new Map<string, Map<string, string>>();

/** Changes whenever a message may have, so that rendered ones can be kept until then. */
export const languageState = { version: 0 };

/** Laravel words a size by what is measured. `{ max: { string } }` is the key `max.string`. */
type Variants = Readonly<Partial<Record<(typeof VARIANTS)[number], string>>>;
const VARIANTS = ['string', 'numeric', 'array', 'file'] as const;

function textsOf(code: string, messages: unknown): [key: string, text: string][] {
  const expectation = `The messages of "${code}" must be an object of texts`;
  if (!isRecord(messages)) throw new DefinitionError(`${expectation}.`);
  return Object.entries(messages).flatMap(([key, value]) =>
    (isRecord(value) ? Object.entries(value) : [[undefined, value]]).map(([variant, text]): [string, string] => {
      if (typeof text !== 'string' || (variant !== undefined && !VARIANTS.some((each) => each === variant)))
        throw new DefinitionError(`${expectation}, but "${key}" is no text.`);
      return [variant === undefined ? key : `${key}.${variant}`, text];
    }),
  );
}

/** Adds a language, or overrides some of a language's messages. What it leaves out falls back to English. */
export function addLanguage(code: string, messages: Readonly<Record<string, string | Variants>>): void {
  if (!isLanguageTag(code)) throw new DefinitionError(`"${code}" is not a language code, such as sv or pt-PT.`);
  const table = added.get(canonical(code)) ?? new Map<string, string>();
  for (const [key, text] of textsOf(code, messages)) table.set(nameKey(key), text);
  added.set(canonical(code), table);
  languageState.version++;
}

/** Some built-in languages, and all that users have added. */
export class LanguageSet {
  readonly #makers = new Map<string, () => Messages>();
  readonly #made = new Map<string, Messages>();

  add(locales: Locales): this {
    for (const [code, make] of Object.entries(locales)) this.#makers.set(code, make);
    this.#made.clear();
    languageState.version++;
    return this;
  }

  codes(): string[] {
    return [...new Set([...this.#makers.keys(), ...added.keys()])];
  }

  /** The known language that best serves a code, if any does. */
  resolve(code: string): string | undefined {
    return serving(code, this.codes())[0];
  }

  /** The code as it is, or a DefinitionError if no language serves it. */
  check(code: string): string {
    if (isLanguageTag(code) && this.resolve(code) !== undefined) return code;
    throw new DefinitionError(`There is no language "${code}". Use one of ${this.codes().join(', ')}, or addLanguage.`);
  }

  /** The message `key` in the first of the languages that has it. Users may also override it by a rule's `names`. */
  phrase(key: string, names: readonly string[], languages: readonly string[]): Phrase | undefined {
    for (const code of [...languages, 'en']) {
      for (const language of serving(code, this.codes())) {
        const own = added.get(language);
        const override = [...names, nameKey(key)].find((name) => own?.has(name));
        const template = override === undefined ? entryOf(this.#builtIn(language), key) : own?.get(override);
        if (template !== undefined)
          return { template, language: asSpoken(code, language), isAdded: override !== undefined };
      }
    }
    return undefined;
  }

  #builtIn(language: string): Messages | undefined {
    const make = this.#makers.get(language);
    if (make !== undefined && !this.#made.has(language)) this.#made.set(language, make());
    return this.#made.get(language);
  }
}
