import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { parseUrlEncoded } from '../../src/decoding/urlencoded.ts';
import { fuzzing } from '../fuzz.ts';

const cases: [text: string, charset: string | undefined, entries: string[][]][] = [
  ['', undefined, []],
  [
    'a=1&&a=x+y%2B',
    undefined,
    [
      ['a', '1'],
      ['a', 'x y+'],
    ],
  ],
  [
    '?a&=b=c',
    undefined,
    [
      ['?a', ''],
      ['', 'b=c'],
    ],
  ],
  ['a=100%+%zz%4%%41%', undefined, [['a', '100% %zz%4%A%']]],
  ['%C3%A9=é%c3%a9😀', undefined, [['é', 'éé😀']]],
  ['a=%EF%BB%BFb%00', undefined, [['a', '\ufeffb\0']]],
  ['a=%80%E9', 'windows-1252', [['a', '€é']]],
  ['a=%83A', 'shift_jis', [['a', 'ア']]],
  ['a=%C3%A9', 'utf-16le', [['a', 'é']]],
  [
    'a=%80&_charset_=windows-1252',
    undefined,
    [
      ['a', '€'],
      ['_charset_', 'windows-1252'],
    ],
  ],
];
for (const [text, charset, entries] of cases) {
  it(`parses "${text}"`, () => assert.deepEqual([...parseUrlEncoded(text, charset)], entries));
}

it('names the field whose escapes are not text, and not its value', () => {
  const message = /^In field "user\[name\]": The text is not valid UTF-8(?!.*secret)/;
  assert.throws(() => parseUrlEncoded('a=1&user%5Bname%5D=secret%E9'), {
    name: 'DecodeError',
    reason: 'bytes',
    message,
  });
  assert.throws(() => parseUrlEncoded('caf%E9=1'), /In field "caf%E9"/);
  assert.throws(() => parseUrlEncoded(`${'n'.repeat(999)}=%FF`), /"n{80}…"/);
});

it('refuses an unknown charset', () => {
  assert.throws(() => parseUrlEncoded('a=1', 'klingon'), { reason: 'charset' });
});

it('reads back whatever URLSearchParams writes', () => {
  const text = fc.string({ unit: 'binary' });
  const property = fc.property(fc.array(fc.tuple(text, text)), (entries) => {
    assert.deepEqual([...parseUrlEncoded(new URLSearchParams(entries).toString())], entries);
  });
  fc.assert(property, fuzzing(6));
});
