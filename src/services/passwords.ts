import { builtin } from '../platform/builtin.ts';

interface Cost {
  /** The base-2 logarithm of scrypt's N. */
  readonly ln: number;
  readonly r: number;
  readonly p: number;
}

/** 32 MiB for each hash under way, gone through three times. */
const COST: Cost = { ln: 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const KEY_BYTES = 32;
/** What a stored hash may demand: its table's size in bytes, and that size times its passes. */
const MAX_MEMORY = 256 * 2 ** 20;
const MAX_WORK = 512 * 2 ** 20;

/** The salt has 8 to 64 bytes and the key 16 to 64, both in Base64 without padding. */
const SCRYPT_HASH = /^\$scrypt\$ln=([1-9]\d?),r=([1-9]\d?),p=([1-9]\d?)\$([A-Za-z\d+/]{11,86})\$([A-Za-z\d+/]{22,86})$/;
/** As PHP and most other libraries write it. The cost, a base-2 logarithm, is from 4 to 18. */
const BCRYPT_HASH = /^\$2[aby]\$(?:0[4-9]|1[0-8])\$[./A-Za-z\d]{53}$/;

function toBase64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes)).replaceAll('=', '');
}

function fromBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 === 1) return undefined;
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  return toBase64(bytes) === text ? bytes : undefined;
}

function isAcceptable({ ln, r, p }: Cost): boolean {
  const memory = 128 * r * 2 ** ln;
  // scrypt itself is defined only for N below 2^(16r).
  return ln < 16 * r && memory <= MAX_MEMORY && memory * p <= MAX_WORK;
}

function derive(password: string, salt: Uint8Array, length: number, { ln, r, p }: Cost): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    // `maxmem` must also cover the working blocks beside the table.
    const options = { N: 2 ** ln, r, p, maxmem: 2 * MAX_MEMORY };
    builtin('node:crypto').scrypt(password, salt, length, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** A salted scrypt hash that names its own cost, `$scrypt$ln=15,r=8,p=3$salt$key`, made off the event loop. */
export async function hashPassword(password: string): Promise<string> {
  const salt = crypto.getRandomValues(new Uint8Array(SALT_BYTES));
  const key = await derive(password, salt, KEY_BYTES, COST);
  return `$scrypt$ln=${COST.ln},r=${COST.r},p=${COST.p}$${toBase64(salt)}$${toBase64(key)}`;
}

type Verifier = (password: string) => Promise<boolean>;

function scryptVerifier(hash: string): Verifier | undefined {
  const match = SCRYPT_HASH.exec(hash);
  if (match === null) return undefined;
  const [, ln, r, p, saltText = '', keyText = ''] = match;
  const cost: Cost = { ln: Number(ln), r: Number(r), p: Number(p) };
  const salt = fromBase64(saltText);
  const key = fromBase64(keyText);
  if (salt === undefined || key === undefined || !isAcceptable(cost)) return undefined;
  return async (password) =>
    builtin('node:crypto').timingSafeEqual(await derive(password, salt, key.length, cost), key);
}

function bcryptVerifier(hash: string): Verifier | undefined {
  if (!BCRYPT_HASH.test(hash)) return undefined;
  return async (password) => (await import('bcryptjs')).compare(password, hash);
}

/** Tells whether a password is the one behind `hash`. There is none for a hash that is unknown, damaged or too costly. */
export function verifierOf(hash: string): Verifier | undefined {
  return scryptVerifier(hash) ?? bcryptVerifier(hash);
}
