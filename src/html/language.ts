import type { Loss } from '../core/cleaned.ts';
import type { Path } from '../core/paths.ts';
import { languages, resolveLanguage } from '../messages/languages.ts';
import { noticesOf } from '../messages/notices.ts';
import { pageTexts } from '../messages/page-texts.ts';
import { Phrasebook } from '../messages/phrasebook.ts';
import { choose, isLanguageTag, type Text } from '../messages/texts.ts';
import { type Content, element } from './markup.ts';

const UNLABELLED = new Phrasebook(languages, 'en', [], []);

const RIGHT_TO_LEFT = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?:-|$)/;

function calendarOf(code: string, timeZone: string): Intl.DateTimeFormat {
  const options = { dateStyle: 'long', timeStyle: 'long', timeZone } as const;
  try {
    return new Intl.DateTimeFormat([code, 'en'], options);
  } catch {
    // `addLanguage` takes codes that Intl does not.
    return new Intl.DateTimeFormat('en', options);
  }
}

/** The words of a page, in the language that was asked for or else in the form's own. */
export class Language {
  readonly #wanted: string;
  readonly #calendars = new Map<string, Intl.DateTimeFormat>();
  readonly #said = new Map<string, string>();
  /** The language that the built-in texts are in. */
  readonly code: string;
  readonly dir: 'ltr' | 'rtl';

  constructor(
    wanted: string | undefined,
    private readonly phrasebook: Phrasebook = UNLABELLED,
  ) {
    this.#wanted = isLanguageTag(wanted) ? wanted : phrasebook.lang;
    this.code = resolveLanguage(this.#wanted) ?? resolveLanguage(phrasebook.lang) ?? 'en';
    this.dir = RIGHT_TO_LEFT.test(this.code) ? 'rtl' : 'ltr';
  }

  say(key: string, args?: Readonly<Record<string, string | number>>): string {
    if (args !== undefined) return pageTexts(this.phrasebook).say(key, this.#wanted, args);
    if (!this.#said.has(key)) this.#said.set(key, pageTexts(this.phrasebook).say(key, this.#wanted));
    return this.#said.get(key) as string;
  }

  notices(losses: readonly Loss[]): string[] {
    return noticesOf(losses, this.phrasebook, this.#wanted);
  }

  label(path: Path, phrasebook: Phrasebook): string {
    return phrasebook.label(path, this.#wanted);
  }

  /** The label that names alone give: `first_name` is "First Name". */
  wordsOf(names: Path): string {
    return this.label(names, UNLABELLED);
  }

  /** A moment as people read it, with its zone. */
  moment(date: Date, timeZone: string): string {
    const calendar = this.#calendars.get(timeZone) ?? calendarOf(this.code, timeZone);
    this.#calendars.set(timeZone, calendar);
    return calendar.format(date);
  }

  choose(text: Text): string {
    return choose(text, [this.#wanted, this.phrasebook.lang]).template;
  }

  /** A definition's text may be untranslated, and must keep its own direction among right-to-left words. */
  isolate(text: string): Content {
    return this.dir === 'rtl' ? element('bdi', {}, text) : text;
  }
}
