import assert from 'node:assert/strict';
import { scryptSync } from 'node:crypto';
import { it } from 'node:test';
import { hashPassword, verifierOf } from '../../src/services/passwords.ts';

const verifyPassword = (password: string, hash: string) => verifierOf(hash)(password);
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

// Made by PHP 8.2's password_hash() and crypt(). bcrypt reads 72 bytes, even where that splits a character.
const FROM_PHP: [hash: string, right: string[], wrong: string[]][] = [
  [
    '$2y$04$8d0pgx.mB.SrSM296XinQOouagCm/2pwYQS2U1JnkeM7wIIJM6tG2',
    ['correct horse'],
    ['', 'Correct horse', 'correct horse\0', 'x'.repeat(2 ** 20)],
  ],
  [
    '$2y$04$8oE2FHZsx.oUkO9NXHaiaelikC.Ss.Nz/G1kTHRDkqUq/iIejtsma',
    ['pässwörd 密码 🌳'],
    ['pässwörd 密码 🌲', 'pässwörd 密码 🌳'.normalize('NFD')],
  ],
  ['$2y$04$G8SMMXRDF0kLERhSrog/y.s9meliV591WloQq8.z8u70f51XG5pOm', ['x'.repeat(72), 'x'.repeat(73)], ['x'.repeat(71)]],
  [
    '$2y$04$xlnjRn.rztB83BHZZ.p6xuH.jI1pFG7RNcPXepMdEspq6MvMTCB5i',
    [`a${'é'.repeat(40)}`, `a${'é'.repeat(35)}ü`],
    [`a${'é'.repeat(35)}`],
  ],
  ['$2a$04$82lxpGXjwquAk97XRX6lj.oLmU0g1w3DGMExb4J3KcBkK7LRrn99m', ['pässwörd'], ['password']],
  ['$2b$04$76TJ2.BqAK5/SgaPoMK6TeiWB2FrQNGmdk7yVmH9ggdMYDazZe5tq', ['pässwörd'], ['password']],
];
for (const [hash, right, wrong] of FROM_PHP) {
  it(`reads PHP's ${hash.slice(0, 4)} hash of ${right[0]}`, async () => {
    for (const each of [...right, ...wrong]) assert.equal(await verifyPassword(each, hash), right.includes(each));
  });
}

const bcrypt = FROM_PHP[0][0];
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
  'bcrypt that a short column has cut': bcrypt.slice(0, 50),
  'bcrypt with the old sign bug': bcrypt.replace('$2y$', '$2x$'),
  'bcrypt that would take days': bcrypt.replace('$04$', '$31$'),
};
for (const [problem, hash] of Object.entries(REFUSED)) {
  it(`has no verifier for ${problem}`, () => assert.equal(verifierOf(hash), undefined));
}
