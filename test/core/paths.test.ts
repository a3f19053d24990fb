import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ANY, formatPath, parsePattern } from '../../src/core/paths.ts';
import { fuzzing } from '../fuzz.ts';

test('patterns are read in every notation', () => {
  const read = {
    'a.*.b': ['a', ANY, 'b'],
    'a[][b].c': ['a', ANY, 'b', 'c'],
    'a\\.b.\\*': ['a.b', '*'],
    'a[b.c]': ['a', 'b.c'],
    'a[b': ['a[b'],
    'a.': ['a', ''],
  };
  for (const [text, pattern] of Object.entries(read)) assert.deepEqual(parsePattern(text), pattern);
});

test('any text is a pattern', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a.[]\\*') });
  fc.assert(
    fc.property(text, (each) => parsePattern(each).length > 0),
    fuzzing(1, 500),
  );
});

test("a field's name leads back to its path", () => {
  const path = fc.array(fc.string({ unit: fc.constantFrom(...'ab.\\ ') }), { minLength: 1 });
  fc.assert(
    fc.property(path, (keys) => assert.deepEqual(parsePattern(formatPath(keys)), keys)),
    fuzzing(1, 500),
  );
});
