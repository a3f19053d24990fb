import type { Dns } from '../core/services.ts';
import { builtin } from '../platform/builtin.ts';

export interface NodeDnsOptions {
  /** Name servers, such as `'192.0.2.53'` or `'[2001:db8::53]:5353'`. The machine's own by default. */
  readonly servers?: readonly string[];
  /** Milliseconds to wait for an answer, retries included. 5,000 by default. */
  readonly timeout?: number;
}

type Resolver = import('node:dns/promises').Resolver;

const TRIES = 3;
const LONGEST_TIMER = 2 ** 31 - 1;
/** The resolver's codes for a definite "no". Any other leaves the answer unknown. */
const DENIALS: readonly unknown[] = ['ENOTFOUND', 'ENODATA', 'EBADNAME'];

/** The host in punycode, or `undefined` if it is not a domain name. An IP address is not one. */
function asciiName(host: string): string | undefined {
  // The URL parser does the IDNA mapping, but must meet nothing that it would read as a port, a path or an escape.
  if (!/^[\w.\u0080-\uffff-]{1,1024}$/.test(host) || !URL.canParse(`http://${host}`)) return undefined;
  const name = new URL(`http://${host}`).hostname.replace(/\.$/, '');
  const wellFormed = name.length <= 253 && name.split('.').every((label) => /^[\w-]{1,63}$/.test(label));
  return wellFormed && !/^[\d.]+$/.test(name) ? name : undefined;
}

async function recordsOf<Answer>(question: Promise<Answer[]>): Promise<Answer[]> {
  try {
    return await question;
  } catch (error) {
    if (DENIALS.includes((error as { code?: unknown }).code)) return [];
    throw error;
  }
}

/** An address of either family settles it, even if the question about the other fails or is never answered. */
function hasAddress(resolver: Resolver, name: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const families = [resolver.resolve4(name), resolver.resolve6(name)].map(async (question) => {
      if ((await recordsOf(question)).length > 0) resolve(true);
    });
    Promise.allSettled(families)
      .then(() => Promise.all(families))
      .then(() => resolve(false), reject);
  });
}

/** A null MX (RFC 7505) names no exchange: it says that the domain takes no mail. */
async function takesMail(resolver: Resolver, name: string): Promise<boolean> {
  const records = await recordsOf(resolver.resolveMx(name));
  return records.some(({ exchange }) => exchange !== '' && exchange !== '.');
}

/** The `dns` service, on Node's resolver. It asks name servers only: the hosts file is not read. */
export function nodeDns({ servers, timeout = 5000 }: NodeDnsOptions = {}): Dns {
  if (!(timeout >= 1 && timeout <= LONGEST_TIMER)) {
    throw new RangeError('nodeDns needs a `timeout` that is a positive number of milliseconds.');
  }
  if (servers?.length === 0) throw new RangeError('nodeDns needs at least one entry in `servers`, or no such option.');

  return async (host, record, { signal }) => {
    signal.throwIfAborted();
    const name = asciiName(host);
    if (name === undefined) return false;

    // A resolver for each call, because cancelling one ends all of its questions.
    const { Resolver } = builtin('node:dns/promises');
    const resolver = new Resolver({ timeout: Math.ceil(timeout / TRIES), tries: TRIES });
    if (servers !== undefined) resolver.setServers(servers);

    let interrupt: (reason: unknown) => void;
    const interrupted = new Promise<never>((_, reject) => {
      interrupt = reject;
    });
    const abort = (): void => interrupt(signal.reason);
    const timer = setTimeout(() => {
      interrupt(Object.assign(new Error(`No DNS answer for ${name} within ${timeout} ms.`), { code: 'ETIMEOUT' }));
    }, timeout);
    signal.addEventListener('abort', abort);
    try {
      return await Promise.race([interrupted, (record === 'mx' ? takesMail : hasAddress)(resolver, name)]);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      resolver.cancel();
    }
  };
}
