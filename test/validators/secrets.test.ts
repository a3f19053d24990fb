import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { defineForm, hmacTokens, ServiceError, type Services } from '../../src/index.ts';
import { cases } from './cases.ts';

const tokens = hmacTokens({ secret: 's'.repeat(32), session: (context) => context as string });
const services: Services = {
  tokens,
  captcha: (answer) => answer === '7',
  currentPassword: async (password) => password === '<old> kettle',
};
const [reusable, single] = [tokens.issue('ann'), tokens.issue('ann')];
const NOTHING = [undefined, null, '', [], {}, true];

const hashing = defineForm({ rules: { password: 'required' }, finish: { password: 'password_hash' } });
const { password: hash } = await hashing.parseAsync({ password: 'kettle' });

for (const shapes of ['strict', 'loose'] as const) {
  cases('token', {
    shapes,
    services,
    context: 'ann',
    valid: [reusable, reusable],
    invalid: [...NOTHING, tokens.issue('bo'), `${reusable}0`, [reusable]],
  });
  cases('captcha', { shapes, services, valid: ['7', 7], invalid: [...NOTHING, '8'] });
}
cases('one_time_token', { services, context: 'ann', valid: [single], invalid: [single, ...NOTHING], says: /expired/ });
cases('current_password,web', { services, sanitize: true, valid: ['<old> kettle'], invalid: ['kettle', {}] });
cases('password_verify,{context.user.hash}', { context: { user: { hash } }, valid: ['kettle'], invalid: ['Kettle'] });
cases('password_verify,{context.user.hash}', { invalid: ['kettle', 'undefined'] });
cases('digest_equals,sha1;{context.sum}', {
  context: { sum: createHash('sha1').update('thé').digest('hex').toUpperCase() },
  valid: ['thé'],
  invalid: ['the'],
  says: /not valid/,
});

test('a partial run still needs its token', async () => {
  const form = defineForm({ rules: { title: 'required', csrf: 'token' }, services });
  const { errors } = await form.runAsync({}, { partial: true, context: 'ann' });
  assert.deepEqual(Object.keys(errors.byField()), ['csrf']);
});

test('only true from a service is a pass, and its fault rejects the run', async () => {
  const form = defineForm({ rules: { answer: 'captcha' } });
  const run = (captcha: () => unknown) => form.runAsync({ answer: '7' }, { services: { captcha } as Services });
  assert.equal((await run(() => ({ success: false }))).ok, false);
  await assert.rejects(
    run(() => Promise.reject(new Error('down'))),
    ServiceError,
  );
});

const phpHash = '$2y$04$8d0pgx.mB.SrSM296XinQOouagCm/2pwYQS2U1JnkeM7wIIJM6tG2';
cases('password_verify,{context.hash}', { context: { hash: phpHash }, valid: ['correct horse'], invalid: ['horse'] });
cases('password_verify,{context.hash}', { context: { hash: null }, invalid: ['null'] });

test('a hash of unknown format is a fault of the program, whose message does not show it', async () => {
  const form = defineForm({ rules: { password: 'password_verify,{context.hash}' } });
  for (const hash of ['5f4dcc3b5aa765d61d8327deb882cf99', '$argon2id$v=19$m=65536,t=4,p=1$c2FsdA$5f4dcc3b', {}]) {
    await assert.rejects(form.runAsync({ password: 'kettle' }, { context: { hash } }), {
      name: 'DefinitionError',
      message: /^In field "password"(?!.*5f4dcc3b).*neither scrypt/,
    });
  }
});
