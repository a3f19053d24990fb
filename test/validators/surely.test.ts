import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { rules } from '../../src/validators/catalogue.ts';

const LIMITS = ['0', '2', '2.5', '-1', '1.0000000000000000001', '9007199254740993'];
const VALUES = [
  ...[-2, -1, -0, 0, 1, 1.5, 2, 2.5, 3, 1e-7, 1e21, 2 ** 53, 2 ** 53 - 1, Number.NaN, Number.POSITIVE_INFINITY],
  ...[' ', '\u00a0', '1', '3', '10', '1000', 'a', 'ab', 'abc', 'abcde', '👍', '👍👍', '👍👍👍', '\r\n', '\r\n\r\n'],
];

/** Every word that the manual gives as an option of the rule, and one or two limits. */
function spellings(name, { summary }) {
  const words = Array.from(summary.matchAll(/`(\w+)`/g), ([, word]) => word);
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
