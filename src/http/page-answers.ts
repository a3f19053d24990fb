import { createHash } from 'node:crypto';
import { pageStyles } from '../html/pages.ts';
import { type Answer, COMMON_HEADERS, type HeaderFields } from './answers.ts';

let pageHeaders: HeaderFields | undefined;

/** A page may use its one inline style and post to its own origin. No script runs, whatever it holds. */
function headersOfPages(): HeaderFields {
  const style = createHash('sha256').update(pageStyles).digest('base64');
  const policy = [
    "default-src 'none'",
    `style-src 'sha256-${style}'`,
    'img-src data:',
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    ...COMMON_HEADERS,
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policy.join('; '),
    'referrer-policy': 'same-origin',
    'x-frame-options': 'DENY',
  };
}

export function pageAnswer(status: number, html: string, lang: string, headers?: HeaderFields): Answer {
  pageHeaders ??= headersOfPages();
  return { status, body: html, headers: { ...pageHeaders, 'content-language': lang, ...headers } };
}
