import type { Cleaning } from './policy.ts';

// A browser ignores white space in a scheme. Controls are gone by now.
const SCHEME = /^[\0- ]*([a-z][a-z\d+.\-\0- ]*):/i;
const PASTED_IMAGE = /^data:image\/(?:png|jpe?g|gif|webp|avif);base64,[a-z\d+/=\t\n\r ]+$/i;
const FRAME_SOURCE = /^(?:https:)?\/\/([a-z\d.-]+)(?::\d{1,4})?(?:[/?#]\S{0,2048})?$/i;
const HOST = /^\s*(?:https:)?\/\/(?:[^/\\?#@]*@)?([^/\\?#:]+)/i;
const IMAGE_CANDIDATE = /^([^\s,](?:\S*[^\s,])?)(?: +(?:([1-9]\d{0,4})w|([1-9](?:\.\d{1,3})?)x))?$/;

/** The scheme of a URL in lower case, or undefined for a relative one. */
export function schemeOf(url: string): string | undefined {
  if (url.startsWith('https:')) return 'https';
  return SCHEME.exec(url)?.[1]
    ?.replace(/[\0- ]/g, '')
    .toLowerCase();
}

/** Whether a URL is relative or has one of the policy's schemes. Reports the scheme of one that has another. */
export function acceptsUrl(url: string, { policy, losses }: Cleaning): boolean {
  const scheme = schemeOf(url);
  // sanitize-html cuts comments out of a URL one at a time, each with a copy of the whole.
  if (scheme === undefined || policy.schemes.includes(scheme)) return !hasComment(url);
  losses.add('url', `${scheme}:`);
  return false;
}

/** As `acceptsUrl`, but a pasted image may pass too. */
export function acceptsImage(url: string, cleaning: Cleaning): boolean {
  return (cleaning.policy.keepsPastedImages && PASTED_IMAGE.test(url)) || acceptsUrl(url, cleaning);
}

/** Whether a frame may show this: https, from one of the policy's hosts. Reports the host or scheme of any other. */
export function acceptsFrame(url: string, { policy, losses }: Cleaning): boolean {
  const host = FRAME_SOURCE.exec(url)?.[1];
  // Without a scheme, sanitize-html compares the host as it is written.
  const isListed = host !== undefined && policy.frameHosts.includes(url.startsWith('/') ? host : host.toLowerCase());
  if (isListed && !hasComment(url)) return true;
  const scheme = schemeOf(url);
  const refused = HOST.exec(url)?.[1]?.toLowerCase() ?? (scheme && `${scheme}:`);
  if (refused) losses.add('url', refused);
  return false;
}

/** The acceptable images of a `srcset`, spelled as sanitize-html would. Undefined if it is not plainly a list of them. */
export function vetSourceSet(srcset: string, cleaning: Cleaning): string | undefined {
  if (srcset.includes(',,') || hasComment(srcset)) return undefined;
  const kept: string[] = [];
  for (const candidate of srcset.split(/,\s|(?<= [\d.]{1,5}[wx]),/)) {
    const [, url, width, density] = IMAGE_CANDIDATE.exec(candidate.trim()) ?? [];
    if (url === undefined) return undefined;
    if (acceptsUrl(url, cleaning)) kept.push(url + (width ? ` ${width}w` : density ? ` ${Number(density)}x` : ''));
  }
  return kept.length > 0 ? kept.join(', ') : undefined;
}

function hasComment(url: string): boolean {
  return url.includes('<') && url.replace(/[\0- ]/g, '').includes('<!--');
}
