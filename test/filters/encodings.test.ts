import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { filterCases } from '../validators/cases.ts';

const digestOf = (algorithm: string): [string, string] => ['thé', createHash(algorithm).update('thé').digest('hex')];

const cyclic = new Error('holds itself');
Object.assign(cyclic, { self: cyclic });

filterCases('urlencode', {
  turns: [
    ['é ~*a-._/', '%C3%A9%20%7E%2Aa-._%2F'],
    ['\ud800', '%EF%BF%BD'],
  ],
});
filterCases('urldecode', {
  turns: [
    ['%c3%A9+%2B%2541', 'é +%41'],
    ['100% %E9 %4', '100% %E9 %4'],
    ['%EF%BF%BD', '\ufffd'],
  ],
});
filterCases('base64_encode', { turns: [['thé?', 'dGjDqT8=']] });
filterCases('base64_decode', {
  turns: [
    ['dGjDqT8=', 'thé?'],
    ['Pz8_', '???'],
  ],
  refuses: ['a', '!!!!', '/w=='],
});
filterCases('json_encode', {
  turns: [
    [{ a: [1, null, 2n] }, '{"a":[1,null,"2"]}'],
    ['a', '"a"'],
  ],
  refuses: [Symbol(), cyclic],
});
filterCases('json_decode', {
  turns: [
    ['{"a":[1]}', { a: [1] }],
    ['[9007199254740993]', ['9007199254740993']],
    ['{"__proto__":{"a":1}}', {}],
    ['', ''],
    [4, 4],
  ],
  refuses: ['{a}', `${'['.repeat(100)}${']'.repeat(100)}`],
});
filterCases('md5', { turns: [digestOf('md5')] });
filterCases('sha1', { turns: [digestOf('sha1')] });
filterCases('sha256', { turns: [digestOf('sha256')] });
filterCases('password_hash', { turns: [['', '']], refuses: [cyclic] });

test('password_hash salts, and hashes the password as it was typed', async () => {
  const form = defineForm({
    rules: { a: 'required', b: 'required' },
    finish: { a: 'password_hash', b: 'password_hash' },
  });
  const { a, b } = await form.parseAsync({ a: '<i>tea', b: '<i>tea' });
  assert.notEqual(a, b);
  const signIn = defineForm({ rules: { typed: 'password_verify,{context.a}' } });
  assert.ok((await signIn.runAsync({ typed: '<i>tea' }, { context: { a } })).ok);
});
