import { ParamError } from '../core/errors.ts';
import { flags, listOf, oneOf, optional, param, text } from '../core/params.ts';
import { validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import libraries from '../platform/libraries.cjs';
import { isHostName, resolves } from './hosts.ts';
import { REGISTERED_SCHEMES, VENDOR_PREFIX } from './url-schemes.ts';

/** A zone such as `%eth0` names an interface of one machine, and is no part of an address. */
const isIp = (value: string, version?: 4 | 6): boolean =>
  value.length <= 45 && !value.includes('%') && libraries.validator().isIP(value, version);

/** An address as text that sorts in the order of addresses. */
function sortableIp(value: string): string | undefined {
  if (isIp(value, 4)) return `4${value.replace(/\d+/g, (part) => part.padStart(3, '0'))}`;
  if (!isIp(value, 6)) return undefined;
  const [head, tail] = new URL(`http://[${value}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.replace(/[^:]+/g, (group) => group.padStart(4, '0')).replaceAll(':', ''));
  return `6${head}${(tail ?? '').padStart(32 - (head as string).length, '0')}`;
}

const ipAddress = param('an IP address', sortableIp);

interface UrlParts {
  readonly scheme: string | undefined;
  readonly host: string;
  readonly rest: string;
}

function splitUrl(value: string): UrlParts | undefined {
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

function urlTest(options: readonly string[]): (value: string) => boolean {
  const [bare, unicode, registered] = URL_OPTIONS.map((each) => options.includes(each));
  const listed = options.filter((each) => !URL_OPTIONS.includes(each)).map((each) => each.trim().toLowerCase());
  const register = new Set(registered ? REGISTERED_SCHEMES.split(/\s/) : []);
  const takesScheme = (scheme: string): boolean => {
    if (listed.length > 0) return listed.includes(scheme);
    return registered ? register.has(scheme) || VENDOR_PREFIX.test(scheme) : !SCRIPT_SCHEMES.includes(scheme);
  };
  return (value) => {
    if (!registered && HOSTLESS.test(value)) return takesScheme(value.slice(0, value.indexOf(':')).toLowerCase());
    const url = unicode || !/[^!-~]/.test(value) ? splitUrl(value) : undefined;
    if (url === undefined || !(url.scheme === undefined ? bare : takesScheme(url.scheme))) return false;
    if (registered && UNESCAPED.test(url.rest)) return false;
    if (url.host.startsWith('[')) return isIp(url.host.slice(1, -1), 6);
    const hostOptions = { unicode, underscore: unicode, dotless: url.scheme !== undefined };
    return isHostName(url.host.replace(/\.$/, ''), hostOptions) || isIp(url.host, 4);
  };
}

const PROFILES = {
  facebook: /^(?:facebook|fb)\.com\/(?:[a-z\d.]{5,50}\/?$|profile\.php\?id=\d+$)/i,
  twitter: /^(?:twitter|x)\.com\/\w{1,15}\/?$/i,
  instagram: /^instagram\.com\/[\w.]{1,30}\/?$/i,
  linkedin: /^(?:[a-z]{2}\.)?linkedin\.com\/(?:in|company)\/[\w%-]{2,100}\/?$/i,
  github: /^github\.com\/[a-z\d][a-z\d-]{0,38}\/?$/i,
  youtube: /^youtube\.com\/(?:@|c\/|channel\/|user\/)[\w.-]{1,100}\/?$/i,
  tiktok: /^tiktok\.com\/@[\w.]{1,24}\/?$/i,
};
const NETWORKS = Object.keys(PROFILES) as (keyof typeof PROFILES)[];

const MAC_SPELLINGS = {
  mixed: /^[\da-f]{2}(?:[:-][\da-f]{2}){5}$/i,
  uniform: /^(?:[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}|[\da-f]{4}(?:\.[\da-f]{4}){2})$/i,
};

export const networkRules = {
  valid_url: validator({
    summary:
      "A scheme that runs no script, and a host. Parameters list the schemes allowed; `bare` lets the scheme be left out, `unicode` takes any script, and `registered` wants a scheme from IANA's register and a properly escaped path.",
    aliases: ['url'],
    params: { options: listOf(text, 0) },
    facts: ({ options }) => (options.includes('bare') ? {} : { format: 'url' }),
    test: ({ options }) => urlTest(options),
  }),
  url_exists: validator({
    summary: "The URL's host has an address in DNS. No request is sent to it.",
    aliases: ['active_url'],
    needs: () => 'dns',
    test: () => withScope((value, scope) => resolves(splitUrl(value)?.host.replace(/\.$/, '') ?? '', 'address', scope)),
  }),
  social_url: validator({
    summary: `The address of a profile on one of the networks (by default any): ${NETWORKS.join(', ')}.`,
    params: { values: flags(...NETWORKS) },
    facts: () => ({ format: 'url' }),
    test({ values }) {
      const profiles = (values.length > 0 ? values : NETWORKS).map((network) => PROFILES[network]);
      return (value) => {
        const address = value.replace(/^https?:\/\/(?:(?:www|m|mobile)\.)?/i, '');
        return address !== value && profiles.some((profile) => profile.test(address));
      };
    },
  }),
  domain_name: validator({
    summary: 'A domain name of two or more labels. With `dns`, it also has an address.',
    aliases: ['fqdn'],
    params: { options: flags('dns') },
    needs: ({ options }) => options[0],
    test({ options }) {
      const isDomain = (value: string): boolean => isHostName(value) && /\.(?:[a-z]{2,}|xn--[a-z\d-]+)$/i.test(value);
      return options.length === 0
        ? isDomain
        : withScope((value, scope) => isDomain(value) && resolves(value, 'address', scope));
    },
  }),
  valid_ip: validator({
    summary: 'An IP address, of the given version if any.',
    aliases: ['ip'],
    params: { version: optional(oneOf('0', '4', '6', 'ipv4', 'ipv6'), '0') },
    test({ version }) {
      const wanted = version === '0' ? undefined : version.endsWith('4') ? 4 : 6;
      return (value) => isIp(value, wanted);
    },
  }),
  valid_ipv4: validator({ summary: 'An IPv4 address.', aliases: ['ipv4'], test: () => (value) => isIp(value, 4) }),
  valid_ipv6: validator({ summary: 'An IPv6 address.', aliases: ['ipv6'], test: () => (value) => isIp(value, 6) }),
  ip_range: validator({
    summary: 'An IP address from `min` to `max`.',
    example: '192.0.2.1;192.0.2.99',
    params: { min: ipAddress, max: ipAddress },
    test({ min, max }) {
      if (min[0] !== max[0] || min > max) throw new ParamError('expected two addresses of one version, lowest first.');
      return (value) => {
        const address = sortableIp(value);
        return address !== undefined && address >= min && address <= max;
      };
    },
  }),
  mac_address: validator({
    summary: 'Six hex pairs joined by `:` or `-`. `uniform` wants one separator, and also takes `0123.4567.89ab`.',
    params: { spelling: optional(oneOf('mixed', 'uniform'), 'mixed') },
    test:
      ({ spelling }) =>
      (value) =>
        MAC_SPELLINGS[spelling].test(value),
  }),
};
