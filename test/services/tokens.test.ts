import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Tokens } from '../../src/core/services.ts';
import { type HmacTokensOptions, hmacTokens } from '../../src/services/tokens.ts';

const secret = 'a secret for these tests and nothing else';
const { signal } = new AbortController();
const check = (tokens: Tokens, token: string, context?: unknown) =>
  tokens.verify(token, { context, signal, once: false });
const use = (tokens: Tokens, token: string) => tokens.verify(token, { context: undefined, signal, once: true });

it('issues distinct URL-safe tokens that any holder of the secret verifies, again and again', async () => {
  const tokens = hmacTokens({ secret });
  const token = tokens.issue();
  assert.equal(encodeURIComponent(token), token);
  assert.notEqual(tokens.issue(), token);
  assert.deepEqual([await check(tokens, token), await check(tokens, token)], [true, true]);
  assert.equal(await check(hmacTokens({ secret: Buffer.from(secret) }), token), true);
  assert.equal(await check(hmacTokens({ secret: `${secret}!` }), token), false);
});

it('takes no altered or respelt token', async () => {
  const tokens = hmacTokens({ secret });
  const token = tokens.issue();
  const altered = [...token].map((old, index) => [...token].with(index, old === '1' ? '2' : '1').join(''));
  const respelt = [token.toUpperCase(), `${token}\n`, `${token}=`, ` ${token}`, token.replace('.', '.0')];
  for (const other of [...altered, ...respelt, token.slice(0, -1), '', 'a'.repeat(2 ** 20)]) {
    assert.equal(await use(tokens, other), false, other.slice(0, 120));
  }
  assert.equal(await use(tokens, token), true);
});

it('expires a token after its ttl', async () => {
  let time = 5000;
  const tokens = hmacTokens({ secret, ttl: 1000, now: () => new Date(time) });
  const token = tokens.issue();
  for (const [moment, passes] of [
    [5999, true],
    [6000, false],
    [NaN, false],
  ] as const) {
    time = moment;
    assert.equal(await check(tokens, token), passes);
  }
});

it('binds a token to its session', async () => {
  const tokens = hmacTokens({ secret, session: (context) => context as string });
  const unbound = hmacTokens({ secret });
  assert.equal(await check(tokens, tokens.issue('ann'), 'ann'), true);
  assert.equal(await check(tokens, tokens.issue(0), 0), true);
  assert.equal(await check(tokens, tokens.issue('ann'), 'bob'), false);
  assert.equal(await check(tokens, unbound.issue(), 'null'), false);
  for (const missing of [undefined, null, '', NaN, {}]) {
    assert.equal(await check(tokens, tokens.issue(missing), missing), false);
    assert.equal(await check(unbound, tokens.issue(missing)), false);
  }
});

it('spends a token once, however many requests race', async () => {
  const tokens = hmacTokens({ secret });
  const issued = Array.from({ length: 9 }, () => tokens.issue());
  const passed = await Promise.all([...issued, ...issued].map((token) => use(tokens, token)));
  assert.deepEqual(passed, [...Array(9).fill(true), ...Array(9).fill(false)]);
});

it('forgets ids that have expired', async () => {
  let time = 0;
  const tokens = hmacTokens({ secret, ttl: 10, now: () => new Date(time) });
  const old = tokens.issue();
  await use(tokens, old);
  time = 10;
  await use(tokens, tokens.issue());
  // Only turning the clock back can show that the id is gone.
  time = 0;
  assert.equal(await use(tokens, old), true);
});

it('hands `spend` the id and expiry of genuine one-time tokens alone', async () => {
  const spent: unknown[] = [];
  const spend = async (id: string, expiresAt: Date): Promise<boolean> => spent.push([id, expiresAt]) === 1;
  const tokens = hmacTokens({ secret, ttl: 500, now: () => new Date(1000), spend });
  const token = tokens.issue();
  await check(tokens, token);
  await use(tokens, hmacTokens({ secret: `${secret}!` }).issue());
  assert.equal(await use(tokens, token), true);
  assert.deepEqual(spent, [[token.split('.')[0], new Date(1500)]]);
  assert.equal(await use(tokens, token), false);
});

it('passes only on a timely `true` from `spend`', async () => {
  let time = 0;
  const attempt = async (spend: () => unknown): Promise<boolean> => {
    const tokens = hmacTokens({ secret, ttl: 10, now: () => new Date(time), spend } as HmacTokensOptions);
    return use(tokens, tokens.issue());
  };
  const slowly = (): boolean => {
    time += 10;
    return true;
  };
  assert.equal(await attempt(() => ({ rowCount: 0 })), false);
  assert.equal(await attempt(slowly), false);
  await assert.rejects(
    attempt(() => Promise.reject(new Error('store is down'))),
    /store is down/,
  );
});

it('refuses bad options at once', () => {
  for (const short of ['', 'x'.repeat(31), new Uint8Array(31), undefined]) {
    assert.throws(() => hmacTokens({ secret: short as string }), /`secret` of 32 bytes/);
  }
  for (const ttl of [0, -1, NaN, Infinity]) assert.throws(() => hmacTokens({ secret, ttl }), /`ttl`/);
});
