import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { decodeLines } from '../../src/decoding/lines.ts';
import { fuzzing } from '../fuzz.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer);

async function linesOf(bytes, size, charset?) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const lines = [];
  for await (const line of decodeLines(chunks(), charset)) lines.push(typeof line === 'string' ? line : line.name);
  return lines;
}

test('lines are the same in every encoding, however the bytes are split', async () => {
  // U+0A0D, U+010A and U+0D00 have the bytes of line ends in them.
  const texts = fc.string({ unit: fc.constantFrom(...'a\r\n\u0a0d\u010a\u0d00😀'), maxLength: 90, size: 'max' });
  const encoders = fc.constantFrom(
    (text) => Buffer.from(text),
    utf16,
    (text) => utf16(text).swap16(),
    utf32,
    (text) => utf32(text).swap32(),
  );
  const property = fc.asyncProperty(texts, encoders, fc.integer({ min: 1, max: 40 }), async (text, encode, size) => {
    assert.deepEqual(await linesOf(encode(`\ufeff${text}`), size), text.split(/\r\n|\r|\n/));
  });
  await fc.assert(property, fuzzing(13));
});

for (const [name, bytes, charset] of [
  ['Latin-1 in UTF-8', latin1('one\r\nZo\xeb\r\nthree')],
  ['a lone surrogate in UTF-16', utf16('\ufeffone\n\ud800\nthree')],
  ['a surrogate in UTF-32', utf32('one\n\ud800\nthree'), 'utf-32'],
  ['half a Shift_JIS character', latin1('one\n\x83\nthree'), 'shift_jis'],
]) {
  test(`${name} spoils only its own line`, async () => {
    assert.deepEqual(await linesOf(bytes, 5, charset), ['one', 'DecodeError', 'three']);
  });
}
