import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseExactJson } from '../../src/decoding/json.ts';

test('a whole number past 2^53 keeps its digits, as text', () => {
  const text =
    '{"a":[9007199254740993,-9007199254740993,9007199254740991,0.12345678901234567],"\\"12345678901234567890":"\\\\","b":12345678901234567890}';
  assert.deepEqual(parseExactJson(text), {
    a: ['9007199254740993', '-9007199254740993', 9007199254740991, '0.12345678901234567'],
    '"12345678901234567890': '\\',
    b: '12345678901234567890',
  });
});

test('a decimal is text only if a double would lose some of it', () => {
  const held = [
    '0.1',
    '0.30000000000000004',
    '1.50000000000000000000',
    '1e21',
    '5e-324',
    '-0.0000000000000000',
    '0e999',
  ];
  for (const number of held) assert.deepEqual(parseExactJson(`[${number}]`), [Number(number)]);
  const lost = ['12345678.123456789012', '-1.0000000000000001', '9007199254740993.0', '1e400', '1E-400'];
  for (const number of lost) {
    assert.deepEqual(parseExactJson(`{"a": ${number}}`), { a: number });
  }
});
