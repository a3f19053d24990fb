import { resolveLanguage } from '../messages/languages.ts';
import { parseHeader } from './header.ts';

interface Preference {
  readonly value: string;
  readonly quality: number;
}

/** No browser sends as many, and each costs a search of the languages. */
const MOST_PREFERENCES = 32;

/** The entries of an Accept or Accept-Language header, best first. A quality that is no number counts as 0. */
function preferences(header: string): Preference[] {
  const entries = header.split(',', MOST_PREFERENCES).map((entry) => {
    const { value, parameters } = parseHeader(entry);
    return { value, quality: Number(parameters.get('q') ?? 1) || 0 };
  });
  return entries.sort((a, b) => b.quality - a.quality);
}

/** The known language that serves `asked`, or else the best that Accept-Language allows, or else `fallback`. */
export function chooseLanguage(
  asked: string | null | undefined,
  header: string | null | undefined,
  fallback: string,
): string {
  const accepted = preferences(header ?? '').filter(({ quality }) => quality > 0);
  for (const code of [asked, ...accepted.map(({ value }) => value)]) {
    if (code === '*') break;
    const known = code && resolveLanguage(code);
    if (known) return known;
  }
  return fallback;
}

export function languageOf(request: Request, fallback: string): string {
  const [asked, header] = [queryOf(request.url)?.get('lang'), request.headers.get('accept-language')];
  return asked || header ? chooseLanguage(asked, header, fallback) : fallback;
}

/** Whether an Accept header ranks HTML above JSON, as a browser's does when it submits a form. */
export function prefersHtml(header: string | null): boolean {
  if (header === null || !/text\//i.test(header)) return false;
  const accepted = preferences(header);
  const qualityOf = (...ranges: string[]): number =>
    ranges.map((range) => accepted.find(({ value }) => value === range)).find(Boolean)?.quality ?? 0;
  return qualityOf('text/html', 'text/*', '*/*') > qualityOf('application/json', 'application/*', '*/*');
}

/** The query of a URL or of a request's target. */
export function queryOf(url: string): URLSearchParams | undefined {
  const start = url.indexOf('?');
  return start === -1 ? undefined : new URLSearchParams(url.slice(start));
}
