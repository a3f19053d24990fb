// The service's pages. They are served at `/` and `/forms/NAME` under any prefix, so every link is relative.
import { knownLanguages } from '../messages/languages.ts';
import type { Form } from '../pipeline/form.ts';
import { type Plan, planOf } from '../plan/plan.ts';
import { withoutSecrets } from '../plan/questions.ts';
import { drawCleaned } from './cleaned.ts';
import { Language } from './language.ts';
import { TooLargeToDraw } from './limits.ts';
import { type Content, element, Html, toHtml } from './markup.ts';
import { pageStyles } from './page-styles.ts';
import { drawForm, type RenderFormOptions } from './render.ts';
import { Sheet } from './sheet.ts';

export { isEdit } from './sheet.ts';
export { pageStyles };

interface PageOptions {
  readonly lang?: string;
}

interface SuccessPageOptions extends Pick<RenderFormOptions, 'lang' | 'removed'> {
  /** A valid post goes somewhere. If not, the page says that the form only checks. */
  readonly isHandled?: boolean;
}

export interface FormPageOptions extends RenderFormOptions, SuccessPageOptions {
  /** The form comes back because its post could not be delivered. */
  readonly isUndelivered?: boolean;
}

const CONTENT_TOO_LARGE = 413;
const nativeNames = new Map<string, string>();

function nativeName(code: string): string {
  if (!nativeNames.has(code)) {
    try {
      nativeNames.set(code, new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code);
    } catch {
      // `addLanguage` takes codes that Intl does not.
      nativeNames.set(code, code);
    }
  }
  return nativeNames.get(code) as string;
}

const inLanguage = (address: string, code: string): string => `${address}?lang=${encodeURIComponent(code)}`;

function languageMenu({ code: current }: Language): Html {
  const link = (code: string): Html =>
    element(
      'a',
      { href: inLanguage('', code), lang: code, 'aria-current': code === current && 'true' },
      nativeName(code),
    );
  const links = element('div', {}, knownLanguages().map(link));
  return element('details', { class: 'languages' }, element('summary', {}, nativeName(current)), links);
}

function homeLink(language: Language): Html {
  return element('a', { class: 'home', href: inLanguage('../', language.code) }, language.say('page_forms'));
}

function page(language: Language, title: string, navigation: Content, ...main: Content[]): string {
  const head = element(
    'head',
    {},
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, title),
    element('style', {}, new Html(pageStyles)),
  );
  const body = element('body', {}, navigation && element('nav', {}, navigation), element('main', {}, main));
  return `<!doctype html>\n${toHtml(element('html', { lang: language.code, dir: language.dir }, head, body))}\n`;
}

function heading(language: Language, title: string, lead?: string): Html {
  const paragraph = lead && element('p', {}, language.isolate(lead));
  return element('header', {}, element('h1', {}, language.isolate(title)), paragraph);
}

function wordsOf(name: string, { definition }: Plan, language: Language): { title: string; description?: string } {
  const { title, description } = definition;
  return {
    title: title === undefined ? language.wordsOf([name]) : language.choose(title),
    description: description && language.choose(description),
  };
}

function onlyChecks(language: Language): Html {
  return element('p', { class: 'only-checks' }, language.say('page_only_checks'));
}

function failure(message: string): Html {
  return element('p', { class: 'failure', role: 'alert', tabindex: -1, autofocus: true }, message);
}

function wholeFormPage(name: string, plan: Plan, options: FormPageOptions): string {
  const sheet = new Sheet(plan, options);
  const { language, errors } = sheet;
  const { title, description } = wordsOf(name, plan, language);
  const undelivered = options.isUndelivered && language.say('page_not_delivered');
  const status = undelivered || (errors.length > 0 && language.say('page_summary', { count: errors.length }));
  const notice = undelivered ? failure(undelivered) : !options.isHandled && onlyChecks(language);
  // Without the browser's own checks, people see the form's messages, in the page's language.
  const drawn = drawForm(sheet, options, { novalidate: true });
  const navigation = [homeLink(language), languageMenu(language)];
  const header = heading(language, title, description);
  return page(language, status ? `${status} · ${title}` : title, navigation, header, notice, drawn);
}

export function formPage(name: string, form: Form<unknown>, options: FormPageOptions = {}): string {
  try {
    return wholeFormPage(name, planOf(form), options);
  } catch (error) {
    if (error instanceof TooLargeToDraw) return problemPage(CONTENT_TOO_LARGE, error.message, options);
    throw error;
  }
}

export function successPage(
  name: string,
  form: Form<unknown>,
  data: unknown,
  options: SuccessPageOptions = {},
): string {
  const plan = planOf(form);
  const sheet = new Sheet(plan, options);
  const { language } = sheet;
  const success = language.say(options.isHandled ? 'page_sent' : 'page_success');
  const again = inLanguage(`./${encodeURIComponent(name)}`, language.code);
  return page(
    language,
    `${success} · ${wordsOf(name, plan, language).title}`,
    homeLink(language),
    element('div', { class: 'tick' }),
    heading(language, success, language.say('page_cleaned')),
    !options.isHandled && onlyChecks(language),
    drawCleaned(sheet, withoutSecrets(plan, data)),
    element('a', { class: 'gump-submit', href: again }, language.say('page_again')),
  );
}

export function indexPage(forms: ReadonlyMap<string, Form<unknown>>, { lang }: PageOptions = {}): string {
  const language = new Language(lang);
  const items = Array.from(forms, ([name, form]) => {
    const { title, description } = wordsOf(name, planOf(form), language);
    const link = element(
      'a',
      { href: inLanguage(`forms/${encodeURIComponent(name)}`, language.code) },
      element('strong', {}, language.isolate(title)),
      description && element('span', {}, language.isolate(description)),
    );
    return element('li', {}, link);
  });
  const title = language.say('page_forms');
  return page(
    language,
    title,
    languageMenu(language),
    heading(language, title),
    element('ul', { class: 'forms' }, items),
  );
}

/** It may be served at any address, so it links to nothing. */
export function problemPage(status: number, message: string, { lang }: PageOptions = {}): string {
  const language = new Language(lang);
  return page(language, `${status} · ${message}`, undefined, heading(language, String(status), message));
}
