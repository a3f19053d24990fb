import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseExactJson } from '../../src/decoding/json.ts';

test('a whole number past 2^53 keeps its digits, as text', () => {
  const text =
    '{"a":[9007199254740993,-9007199254740993,9007199254740991,0.12345678901234567],"\\"12345678901234567890":"\\\\","b":12345678901234567890}';
  assert.deepEqual(parseExactJson(text), {
    a: ['9007199254740993', '-9007199254740993', 9007199254740991, 0.12345678901234566],
    '"12345678901234567890': '\\',
    b: '12345678901234567890',
  });
});
