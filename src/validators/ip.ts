const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]\\d|\\d)';
const V4 = `${OCTET}\\.${OCTET}\\.${OCTET}\\.${OCTET}`;
const GROUP = '[\\da-fA-F]{1,4}';

/** Eight groups, of which the last two may be written as IPv4. `::` stands for one or more groups of zeros. */
function v6Spellings(): string[] {
  const shortened = Array.from({ length: 8 }, (_, before) => {
    const room = 7 - before;
    const head = before === 0 ? '::' : `(?:${GROUP}:){${before}}:`;
    if (room === 0) return head;
    const endingInV4 = room < 2 ? '' : `|(?:${GROUP}:){0,${room - 2}}${V4}`;
    return `${head}(?:${GROUP}(?::${GROUP}){0,${room - 1}}${endingInV4})?`;
  });
  return [`(?:${GROUP}:){6}(?:${GROUP}:${GROUP}|${V4})`, ...shortened];
}

const IPV4 = new RegExp(`^${V4}$`);
const IPV6 = new RegExp(`^(?:${v6Spellings().join('|')})$`);

/** Without leading zeros, which some readers take for octal. */
export const isIpv4 = (text: string): boolean => IPV4.test(text);

/** A zone such as `%eth0` names an interface of one machine, and is no part of an address. */
export const isIpv6 = (text: string): boolean => IPV6.test(text);

export const isIp = (text: string): boolean => IPV4.test(text) || IPV6.test(text);
