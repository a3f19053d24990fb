const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]\\d|\\d)';
const IPV4 = new RegExp(`^${OCTET}\\.${OCTET}\\.${OCTET}\\.${OCTET}$`);

/** Without leading zeros, which some readers take for octal. */
export const isIpv4 = (text: string): boolean => IPV4.test(text);

/** As a URL holds it. A zone such as `%eth0` names an interface of one machine, and is no part of an address. */
export const isIpv6 = (text: string): boolean => /^[\da-f:.]{2,45}$/i.test(text) && URL.canParse(`http://[${text}]`);

export const isIp = (text: string): boolean => isIpv4(text) || isIpv6(text);
