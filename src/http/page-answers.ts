import { createHash } from 'node:crypto';
import { pageStyles } from '../html/pages.ts';
import { type Answer, COMMON_HEADERS, type HeaderFields } from './answers.ts';

const PAGE_HEADERS: HeaderFields = {
  ...COMMON_HEADERS,
  'content-type': 'text/html; charset=utf-8',
  'referrer-policy': 'same-origin',
  'x-frame-options': 'DENY',
};

let styleHash: string | undefined;

/** A page may use its one inline style. No script runs, whatever it holds. */
function policy(formAction: string): HeaderFields {
  styleHash ??= createHash('sha256').update(pageStyles).digest('base64');
  const directives = [
    "default-src 'none'",
    `style-src 'sha256-${styleHash}'`,
    'img-src data:',
    `form-action ${formAction}`,
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ];
  return { 'content-security-policy': directives.join('; ') };
}

/** Browsers hold each redirect after a post to `form-action`. A handler, or the page that it names, may lead anywhere. */
export function handledFormHeaders(): HeaderFields {
  return policy("'self' http: https:");
}

export function pageAnswer(status: number, html: string, lang: string, headers?: HeaderFields): Answer {
  return {
    status,
    body: html,
    headers: { ...PAGE_HEADERS, ...policy("'self'"), 'content-language': lang, ...headers },
  };
}

/** A header holds only ASCII, and a definition's address may not. */
export function redirectAnswer(address: string): Answer {
  const location = address.toWellFormed().replace(/[^!-~]+/g, encodeURIComponent);
  return { status: 303, headers: { ...COMMON_HEADERS, location }, body: null };
}
