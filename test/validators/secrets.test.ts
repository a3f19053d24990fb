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
