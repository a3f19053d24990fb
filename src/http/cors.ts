import type { HeaderFields } from './answers.ts';

/** As a browser sends it: in lower case, with no default port and no slash at the end. */
function normalOrigin(origin: string): string {
  if (origin === '*') return origin;
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  const normal = `${url?.protocol}//${url?.host}`;
  if (url?.host && [normal, `${normal}/`].includes(url.href)) return normal;
  throw new RangeError(`"${origin}" is not an origin. Write one like https://example.com, or * for all.`);
}

/** Gives a function that says which headers let a page at one of these origins read an answer. Cookies are never allowed. */
export function allowOrigins(origins: readonly string[]): (request: Request, answered: HeaderFields) => HeaderFields {
  const allowed = new Set(origins.map(normalOrigin));
  return (request, { vary, allow, 'retry-after': retryAfter }) => {
    const headers: Record<string, string> = { vary: vary ? `${vary}, Origin` : 'Origin' };
    const origin = allowed.has('*') ? '*' : request.headers.get('origin');
    if (origin === null || !allowed.has(origin)) return headers;
    headers['access-control-allow-origin'] = origin;
    if (retryAfter !== undefined) headers['access-control-expose-headers'] = 'retry-after';
    if (request.method === 'OPTIONS' && allow !== undefined) {
      headers['access-control-allow-methods'] = allow;
      headers['access-control-allow-headers'] = request.headers.get('access-control-request-headers') ?? 'content-type';
      headers['access-control-max-age'] = '7200';
    }
    return headers;
  };
}
