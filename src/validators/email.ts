import { flags } from '../core/params.ts';
import type { Verdict } from '../core/rule.ts';
import { validator } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { withScope } from '../core/scope.ts';
import { isHostName, resolves } from './hosts.ts';
import { isIpv4, isIpv6 } from './ip.ts';

// The libraries that we follow disagree on which half of an address may be Unicode and on dotless domains.
// validator.isEmail has no switch for those, and costs as much as ten whole forms, so the grammar is spelt out here.
interface Grammar {
  readonly unicodeName: boolean;
  readonly unicodeDomain: boolean;
  /** What mail servers would frown on: a domain without a dot, an overlong address, a space in a quoted name. */
  readonly lenient: boolean;
  /** A quoted name, or an IP address in brackets for a domain. */
  readonly exotic: boolean;
}

const GRAMMARS = {
  filter: { unicodeName: false, unicodeDomain: false, lenient: false, exotic: true },
  filter_unicode: { unicodeName: true, unicodeDomain: false, lenient: false, exotic: true },
  idn: { unicodeName: false, unicodeDomain: true, lenient: false, exotic: true },
  rfc: { unicodeName: true, unicodeDomain: true, lenient: true, exotic: true },
  strict: { unicodeName: true, unicodeDomain: true, lenient: false, exotic: false },
} satisfies Record<string, Grammar>;

const MAX_ADDRESS = 254;
const MAX_NAME = 64;
/** The longest line that a message's header can hold. */
const MAX_LINE = 998;

/** Everyday addresses, which every grammar takes. No part of one this short can be over its own limit. */
const PLAIN = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*?\.[a-zA-Z]+$/;
/** Turns away the usual slips at once. Unless its name is quoted, an address has one `@`, no space and no empty label. */
const MAY_BE_UNUSUAL = /^(?:"|[^ @]+@[^ @.]+(?:\.[^ @.]+){0,127}$)/;
const ATOM = /^(?:[\w!#$%&'*+/=?^`{|}~-]|[^\0-\xa0\s\p{C}])+$/u;
const QUOTED = /^"(?:[^\p{C}"\\]|\\[ -~])*"$/u;

function isUsualAddress(value: string): boolean {
  return value.length <= MAX_NAME && PLAIN.test(value);
}

function isAddressLiteral(domain: string): boolean {
  const [, isV6, address] = /^\[(IPv6:)?([^%]+)\]$/i.exec(domain) ?? [];
  return address !== undefined && (isV6 ? isIpv6(address) : isIpv4(address));
}

function follows(address: string, grammar: Grammar): boolean {
  const at = address.lastIndexOf('@');
  if (at < 1 || address.length > MAX_LINE) return false;
  if (!grammar.lenient && (at > MAX_NAME || address.length > MAX_ADDRESS || /(?<!\\) /.test(address))) return false;
  const [name, domain] = [address.slice(0, at), address.slice(at + 1)];
  const isDomain = isHostName(domain, { unicode: grammar.unicodeDomain, dotless: grammar.lenient });
  if (!isDomain && !(grammar.exotic && isAddressLiteral(domain))) return false;
  if (!grammar.unicodeName && /[^\0-\x7f]/.test(name)) return false;
  return name.split('.').every((atom) => ATOM.test(atom)) || (grammar.exotic && QUOTED.test(name));
}

/** Latin letters mixed with their Cyrillic or Greek doubles. */
function mixesScripts(address: string): boolean {
  return /\p{Script=Latin}/u.test(address) && /[\p{Script=Cyrillic}\p{Script=Greek}]/u.test(address);
}

export async function takesMail(address: string, scope: Scope): Promise<Verdict> {
  const domain = address.slice(address.lastIndexOf('@') + 1);
  return (address.includes('@') && (await resolves(domain, 'mx', scope))) || { message: 'email_domain' };
}

export const emailRules = {
  valid_email: validator({
    summary:
      'An ASCII address with a dotted domain. `rfc` also takes Unicode and `user@localhost`. `strict` takes Unicode, but no quoted name. `idn` takes a Unicode domain, and `filter_unicode` a Unicode name. `spoof` refuses mixed scripts. `dns` looks for a mail server.',
    aliases: ['email'],
    params: { options: flags('filter', 'filter_unicode', 'idn', 'rfc', 'strict', 'spoof', 'dns') },
    needs: ({ options }) => (options.includes('dns') ? 'dns' : undefined),
    facts: () => ({ format: 'email' }),
    surely: ({ options }) => (options.includes('dns') ? {} : { plainText: isUsualAddress }),
    test({ options }) {
      const named = options.flatMap((each) => (each === 'dns' || each === 'spoof' ? [] : [GRAMMARS[each]]));
      const grammars = named.length > 0 ? named : [GRAMMARS.filter];
      const isUnusualAddress = (value: string): boolean =>
        MAY_BE_UNUSUAL.test(value) &&
        grammars.every((grammar) => follows(value, grammar)) &&
        !(options.includes('spoof') && mixesScripts(value));
      const isAddress = (value: string): boolean => isUsualAddress(value) || isUnusualAddress(value);
      return options.includes('dns')
        ? withScope((value, scope) => isAddress(value) && takesMail(value, scope))
        : isAddress;
    },
  }),
};
