import { ParamError } from '../core/errors.ts';
import { flags, oneOf, optional, param } from '../core/params.ts';
import { onlyPlainText, validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import { takesMail } from './email.ts';
import { isHostName, resolves } from './hosts.ts';
import { isIp, isIpv4, isIpv6 } from './ip.ts';
import { splitUrl } from './urls.ts';

/** An address as text that sorts in the order of addresses. */
function sortableIp(value: string): string | undefined {
  if (isIpv4(value)) return `4${value.replace(/\d+/g, (part) => part.padStart(3, '0'))}`;
  if (!isIpv6(value)) return undefined;
  const [head, tail] = new URL(`http://[${value}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.replace(/[^:]+/g, (group) => group.padStart(4, '0')).replaceAll(':', ''));
  return `6${head}${(tail ?? '').padStart(32 - (head as string).length, '0')}`;
}

const ipAddress = param('an IP address', sortableIp);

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
    surely: onlyPlainText,
    test: ({ version }) => (version === '0' ? isIp : version.endsWith('4') ? isIpv4 : isIpv6),
  }),
  valid_ipv4: validator({ summary: 'An IPv4 address.', aliases: ['ipv4'], test: () => isIpv4 }),
  valid_ipv6: validator({ summary: 'An IPv6 address.', aliases: ['ipv6'], test: () => isIpv6 }),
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
  email_domain: validator({
    summary: "The address's domain has a mail server.",
    needs: () => 'dns',
    test: () => withScope(takesMail),
  }),
};
