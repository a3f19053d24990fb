import { listOf, text } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import { isHostName } from './hosts.ts';
import { isIpv4, isIpv6 } from './ip.ts';
import { REGISTERED_SCHEMES, VENDOR_PREFIX } from './url-schemes.ts';

interface UrlParts {
  readonly scheme: string | undefined;
  readonly host: string;
  readonly rest: string;
}

export function splitUrl(value: string): UrlParts | undefined {
  if (/[\s\\\p{C}]/u.test(value)) return undefined;
  const [start = '', scheme, authority = ''] = /^(?:([a-z][a-z\d+.-]*):\/\/)?([^/?#]*)/i.exec(value) ?? [];
  const at = authority.lastIndexOf('@');
  const [, host, port = '0'] = /^(\[[^\]]*\]|[^:]*)(?::(\d{1,5}))?$/.exec(authority.slice(at + 1)) ?? [];
  // Without a scheme, `ann@example.com` would pass for a host with a user name.
  if (host === undefined || Number(port) > 65535 || (at !== -1 && scheme === undefined)) return undefined;
  return { scheme: scheme?.toLowerCase(), host, rest: value.slice(start.length) };
}

const URL_OPTIONS = ['bare', 'unicode', 'registered'];
const SCRIPT_SCHEMES = ['javascript', 'vbscript'];
const HOSTLESS = /^(?:(?:mailto|news):[!-~]|file:\/\/\/)[!-~]*$/i;
/** What Laravel wants escaped after the host. Brackets may stand only in a query. */
const UNESCAPED = /[^\p{L}\p{M}\p{N}._~!$&'()*+,;=:@/?#%[\]-]|%(?![\da-fA-F]{2})|^[^?]*[[\]]/u;

// The counts keep a host within its limits, and the matching of any text within a small stack.
const EVERYDAY_HOST = '(?:[a-z\\d]{1,24}(?:-[a-z\\d]{1,11}){0,3}\\.){1,3}[a-z]{2,24}';
const PLAIN = "[\\w.~!$&'()*+,;=:@/?#-]*";
const EVERYDAY_REST = `(?::\\d{1,4})?(?:[/?#]${PLAIN}(?:%[\\dA-Fa-f]{2}${PLAIN}){0,200})?`;

interface UrlTests {
  /** A quick accept for the usual web address. It matches only what `isUrl` takes. */
  readonly everyday: RegExp | undefined;
  isUrl(value: string): boolean;
}

export function urlTests(options: readonly string[]): UrlTests {
  const [bare, unicode, registered] = URL_OPTIONS.map((each) => options.includes(each));
  const listed = options.filter((each) => !URL_OPTIONS.includes(each)).map((each) => each.trim().toLowerCase());
  const register = new Set(registered ? REGISTERED_SCHEMES.split(/\s/) : []);
  const takesScheme = (scheme: string): boolean => {
    if (listed.length > 0) return listed.includes(scheme);
    return registered ? register.has(scheme) || VENDOR_PREFIX.test(scheme) : !SCRIPT_SCHEMES.includes(scheme);
  };
  const isUrl = (value: string): boolean => {
    if (!registered && HOSTLESS.test(value)) return takesScheme(value.slice(0, value.indexOf(':')).toLowerCase());
    const url = unicode || !/[^!-~]/.test(value) ? splitUrl(value) : undefined;
    if (url === undefined || !(url.scheme === undefined ? bare : takesScheme(url.scheme))) return false;
    if (registered && UNESCAPED.test(url.rest)) return false;
    if (url.host.startsWith('[')) return isIpv6(url.host.slice(1, -1));
    const hostOptions = { unicode, underscore: unicode, dotless: url.scheme !== undefined };
    return isHostName(url.host.replace(/\.$/, ''), hostOptions) || isIpv4(url.host);
  };
  const web = ['https', 'http'].filter(takesScheme).join('|');
  return { everyday: web === '' ? undefined : new RegExp(`^(?:${web})://${EVERYDAY_HOST}${EVERYDAY_REST}$`), isUrl };
}

export const urlRules = {
  valid_url: validator({
    summary:
      "A URL with a host, and a scheme that runs no script. Parameters may list the schemes allowed. `bare` lets the scheme be left out. `unicode` takes any alphabet. `registered` wants a scheme from IANA's register and a properly escaped path.",
    aliases: ['url'],
    params: { options: listOf(text, 0) },
    facts: ({ options }) => (options.includes('bare') ? {} : { format: 'url' }),
    surely: ({ options }) => {
      const { everyday } = urlTests(options);
      return { plainText: everyday && ((value) => everyday.test(value)) };
    },
    test({ options }) {
      const { everyday, isUrl } = urlTests(options);
      return everyday === undefined ? isUrl : (value) => everyday.test(value) || isUrl(value);
    },
  }),
};
