import type { Tokens } from '../core/services.ts';
import libraries from '../platform/libraries/hashes.cjs';

export interface HmacTokensOptions {
  /** At least 32 random bytes, the same in every process that verifies. */
  readonly secret: string | Uint8Array;
  /** Reads the session id from a run's `context`. Without this option, any visitor's token passes for any other. */
  session?(context: unknown): string | number | null | undefined;
  /** Milliseconds for which a token is good. Two hours by default. */
  readonly ttl?: number;
  /**
   * Records a one-time token in one atomic step, and returns whether this was its first use. The id may be forgotten
   * after `expiresAt`. The default keeps ids in memory, which serves a single process until it restarts.
   */
  readonly spend?: (id: string, expiresAt: Date) => boolean | Promise<boolean>;
  readonly now?: () => Date;
}

const SECRET_BYTES = 32;
const ID_BYTES = 16;
const TWO_HOURS = 2 * 60 * 60 * 1000;
const LONGEST_TTL = 100 * 365 * 24 * 60 * 60 * 1000;
/** Id, expiry and signature. The signature covers the very text of the other two, so a token has one spelling. */
const TOKEN = /^([\da-f]{32})\.([\da-z]{1,11})\.([\da-f]{64})$/;

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const hex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

function equalInConstantTime(left: string, right: string): boolean {
  let difference = left.length ^ right.length;
  for (let index = 0; index < left.length; index++) difference |= left.charCodeAt(index) ^ right.charCodeAt(index);
  return difference === 0;
}

function signingKey(secret: string | Uint8Array): Uint8Array {
  const key = typeof secret === 'string' ? utf8(secret) : secret;
  if (key instanceof Uint8Array && key.length >= SECRET_BYTES) return Uint8Array.from(key);
  throw new TypeError(`hmacTokens needs a \`secret\` of ${SECRET_BYTES} bytes or more. Try: openssl rand -hex 32`);
}

function spendInMemory(now: () => Date): (id: string, expiresAt: Date) => boolean {
  const spent = new Map<string, number>();
  let sweepAt = 1;
  return (id, expiresAt) => {
    if (spent.has(id)) return false;
    // Sweeping each time that the set has doubled keeps the average cost constant.
    if (spent.size >= sweepAt) {
      const time = now().getTime();
      for (const [oldId, expiry] of spent) if (expiry <= time) spent.delete(oldId);
      sweepAt = 2 * spent.size;
    }
    spent.set(id, expiresAt.getTime());
    return true;
  };
}

/** The `tokens` service: signed with HMAC-SHA256, so that nothing is stored until a one-time token is spent. */
export function hmacTokens(options: HmacTokensOptions): Tokens {
  const { session, ttl = TWO_HOURS, now = () => new Date(), spend = spendInMemory(now) } = options;
  const key = signingKey(options.secret);
  if (!(Number.isFinite(ttl) && ttl >= 1 && ttl <= LONGEST_TTL)) {
    throw new RangeError('hmacTokens needs a `ttl` that is a positive number of milliseconds, up to 100 years.');
  }

  /** Whom a token is for: `null` if tokens are bound to nobody, and `''` if the session id is missing. */
  function holder(context: unknown): string | null {
    if (session === undefined) return null;
    const id = session(context);
    return typeof id === 'string' || Number.isFinite(id) ? String(id) : '';
  }

  function sign(id: string, expiry: string, owner: string | null): string {
    const message = utf8(JSON.stringify(['gump-ts token', id, expiry, owner]));
    return hex(libraries.hmac().hmac(libraries.sha2().sha256, key, message));
  }

  return {
    issue(context) {
      const id = hex(crypto.getRandomValues(new Uint8Array(ID_BYTES)));
      const expiry = Math.floor(now().getTime() + ttl).toString(36);
      return `${id}.${expiry}.${sign(id, expiry, holder(context))}`;
    },

    async verify(token, { context, once }) {
      const match = TOKEN.exec(token);
      if (match === null) return false;
      const [, id = '', expiry = '', signature = ''] = match;
      const owner = holder(context);
      if (owner === '' || !equalInConstantTime(sign(id, expiry, owner), signature)) return false;

      const expiresAt = Number.parseInt(expiry, 36);
      const isLive = (): boolean => now().getTime() < expiresAt;
      if (!isLive()) return false;
      // A store may forget the id the moment that it expires, so the clock is read again once the store has answered.
      return !once || ((await spend(id, new Date(expiresAt))) === true && isLive());
    },
  };
}
