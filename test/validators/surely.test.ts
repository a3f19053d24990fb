import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { rules } from '../../src/validators/catalogue.ts';

const LIMITS = ['0', '2', '2.5', '-1', '1.0000000000000000001', '9007199254740993'];
const USUAL = [
  'ab',
  '2',
  'a@b.co',
  'https://a.co/b',
  '2030-01-02',
  '2030-01-02T03:04',
  '::1',
  '0b9e2c3a-5f1d-4c7e-9a40-6d2f8e1b7c55',
];
const SUSPECTS = ['<b>', '\0', '\v', '\u202e', '\ufeff', '\ud800'];
const VALUES = [
  ...[-2, -1, -0, 0, 1, 1.5, 2, 2.5, 3, 1e-7, 1e21, 2 ** 53, 2 ** 53 - 1, Number.NaN, Number.POSITIVE_INFINITY],
  ...[
    ' ',
    '\u00a0',
    '1',
    '3',
    '10',
    '1000',
    '0',
    '007',
    '-1',
    '2.0',
    '1234567890',
    'a',
    'ab',
    'abc',
    'abcde',
    '👍',
    '👍👍',
    '👍👍👍',
    '\r\n',
    '\r\n\r\n',
  ],
  ...USUAL.flatMap((text) => [
    text,
    ...SUSPECTS.flatMap((each) => [each + text, text + each, text.replace(/./, `$&${each}`)]),
  ]),
];

/** Every word that the manual gives as an option of the rule, and one or two limits. */
function spellings(name, { summary }) {
  const words = Array.from(summary.matchAll(/`(\w+)`/g), ([, word]) => word).filter((word) => word !== 'dns');
  const params = [...words, ...LIMITS, ...LIMITS.flatMap((min) => LIMITS.map((max) => `${min};${max}`))];
  return [name, ...params.map((each) => `${name},${each}`)].flatMap((rule) => [rule, `${rule}|numeric`]);
}

function formsOf(rule) {
  try {
    return [false, true].map((generate) => defineForm({ rules: { a: rule }, shapes: 'loose', bail: false, generate }));
  } catch (error) {
    assert.equal(error.name, 'DefinitionError');
    return undefined;
  }
}

for (const [name, record] of Object.entries(rules).filter(([, { surely }]) => surely)) {
  test(`what surely passes ${name} does pass it`, () => {
    const usable = spellings(name, record).flatMap((rule) => (formsOf(rule) ? [[rule, ...formsOf(rule)]] : []));
    assert.ok(usable.length > 0);
    for (const [rule, reference, generated] of usable) {
      for (const a of VALUES) assert.deepEqual(generated.run({ a }), reference.run({ a }), `${rule} on ${a}`);
    }
  });
}

test('a change of case hides nothing from the sanitizer', () => {
  const texts = ['Ab', 'A@B.CO', 'ẞ', 'ſ', '<ſ', '<K>', 'İ'].flatMap((text) => [
    text,
    ...SUSPECTS.map((each) => text + each),
  ]);
  for (const filter of ['lower_case', 'trim|upper_case', 'lower_case|trim', 'ucwords', 'lower_case,tr']) {
    for (const rule of ['alpha_numeric', 'valid_email', 'in,ab;AB']) {
      const definition = { filters: { a: filter }, rules: { a: rule } };
      const [reference, generated] = [false, true].map((generate) => defineForm({ ...definition, generate }));
      for (const a of texts) {
        const [actual, expected] = [generated.run({ a }), reference.run({ a })];
        assert.deepEqual([actual, actual.removed], [expected, expected.removed], `${filter} and ${rule} on ${a}`);
      }
    }
  }
});
