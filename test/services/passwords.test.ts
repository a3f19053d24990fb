import assert from 'node:assert/strict';
import { scryptSync } from 'node:crypto';
import { it } from 'node:test';
import { hashPassword, verifyPassword } from '../../src/services/passwords.ts';

const password = 'plum tree 🌳 in winter';
const base64 = (bytes: Buffer): string => bytes.toString('base64').replaceAll('=', '');
const salt = Buffer.from('sixteen salt bits');
const key = scryptSync(password, salt, 32, { N: 16, r: 2, p: 1 });
const cheap = `$scrypt$ln=4,r=2,p=1$${base64(salt)}$${base64(key)}`;

it('makes a salted hash that names its cost, while the event loop turns', async () => {
  let turned = false;
  setImmediate(() => {
    turned = true;
  });
  const [first, second] = await Promise.all([hashPassword(password), hashPassword(password)]);
  assert.ok(turned);
  assert.match(first, /^\$scrypt\$ln=15,r=8,p=3\$[\w+/]{22}\$[\w+/]{43}$/);
  assert.notEqual(first, second);
  assert.equal(await verifyPassword(password, first), true);
});

it('verifies at the cost that the hash names', async () => {
  assert.equal(await verifyPassword(password, cheap), true);
  for (const wrong of ['', `${password} `, password.toUpperCase(), 'x'.repeat(2 ** 20)]) {
    assert.equal(await verifyPassword(wrong, cheap), false);
  }
});

const REFUSED: Record<string, string> = {
  'no text': '',
  'the password itself': password,
  'another algorithm': cheap.replace('scrypt', 'argon2id'),
  'a trailing newline': `${cheap}\n`,
  'no key': cheap.replace(base64(key), ''),
  'a key short enough to guess': cheap.replace(base64(key), base64(key.subarray(0, 3))),
  'Base64 of an impossible length': `${cheap}AA`,
  'stray bits in the Base64': cheap.slice(0, -1) + String.fromCharCode(cheap.charCodeAt(cheap.length - 1) + 1),
  'a zero cost': cheap.replace('ln=4', 'ln=0'),
  'a cost that scrypt does not define': cheap.replace('ln=4,r=2', 'ln=16,r=1'),
  'too much memory': cheap.replace('ln=4,r=2', 'ln=40,r=8'),
  'too much work': cheap.replace('ln=4,r=2,p=1', 'ln=18,r=8,p=99'),
};
for (const [problem, hash] of Object.entries(REFUSED)) {
  it(`matches nothing against ${problem}`, async () => assert.equal(await verifyPassword(password, hash), false));
}
