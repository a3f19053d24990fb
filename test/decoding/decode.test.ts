import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { decodeStream, decodeText, valueDecoder } from '../../src/decoding/decode.ts';
import { fuzzing } from '../fuzz.ts';

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf32 = (text: string): Buffer => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0) ?? 0).buffer);

const ENCODERS: Record<string, (text: string) => Buffer> = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': utf16,
  'utf-16be': (text) => utf16(text).swap16(),
  'utf-32le': utf32,
  'utf-32be': (text) => utf32(text).swap32(),
};

async function streamed(bytes: Uint8Array, size: number, charset?: string): Promise<string> {
  async function* chunks(): AsyncIterable<Uint8Array> {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  let text = '';
  for await (const piece of decodeStream(chunks(), charset)) text += piece;
  return text;
}

const readable: [name: string, bytes: Uint8Array, charset: string | undefined, text: string][] = [
  ['nothing', latin1(''), undefined, ''],
  ['UTF-8 by default', Buffer.from('Zoë \ufffd'), undefined, 'Zoë \ufffd'],
  ['UTF-8 with a stray NUL', latin1('ab\0cd'), undefined, 'ab\0cd'],
  ['only the first mark as a mark', Buffer.from('\ufeff\ufeffa'), undefined, '\ufeffa'],
  ['unmarked UTF-16LE', utf16('Привет, как дела?'), undefined, 'Привет, как дела?'],
  ['unmarked UTF-16BE', utf16('{"a":"一"}').swap16(), undefined, '{"a":"一"}'],
  ['utf-16 of either order', utf16('a=1').swap16(), 'UTF-16', 'a=1'],
  ['utf-32 of either order', utf32('a😀').swap32(), 'utf32', 'a😀'],
  ['the declared charset before NULs', utf16('ab'), 'utf8', 'a\0b\0'],
  ['windows-1252', latin1('\x80 \x93caf\xe9\x94 \x9f'), 'windows-1252', '€ “café” Ÿ'],
  ['Latin-1 as a browser does', latin1('\x80'.repeat(200)), ' ISO-8859-1', '€'.repeat(200)],
  ['Shift_JIS', latin1('\x83\x41'), 'shift_jis', 'ア'],
];
for (const [name, bytes, charset, text] of readable) {
  it(`reads ${name}`, async () => {
    assert.equal(decodeText(bytes, charset), text);
    assert.equal(await streamed(bytes, 1, charset), text);
  });
}

const padding = 'a'.repeat(200);
const unreadable: [name: string, bytes: Uint8Array, charset: string | undefined, message: RegExp][] = [
  ['Latin-1 as UTF-8', latin1('caf\xe9!'), undefined, /not valid UTF-8.*declare.*windows-1252/],
  ['a last character cut short', latin1(`${padding}\xe2\x82`), undefined, /UTF-8/],
  ['a lone surrogate', utf16('\ufeff\ud800a'), undefined, /UTF-16LE/],
  ['half a UTF-16 unit', utf16(padding).subarray(0, -1), undefined, /UTF-16LE/],
  ['part of a UTF-32 unit', utf32(padding).subarray(0, -1), 'utf-32', /UTF-32LE/],
  ['a surrogate in UTF-32', utf32('\ud800'), 'utf-32le', /UTF-32LE/],
  ['a number past Unicode', latin1('\0\x11\0\0'), 'utf-32be', /UTF-32BE/],
  ['half a Shift_JIS character', latin1('\x83'), 'shift_jis', /shift_jis/],
  ['an unknown charset', latin1('a'), 'klingon', /"klingon" is not supported. Use UTF-8/],
];
for (const [name, bytes, charset, message] of unreadable) {
  it(`refuses ${name}`, async () => {
    const expected = { name: 'DecodeError', reason: charset === 'klingon' ? 'charset' : 'bytes', message };
    assert.throws(() => decodeText(bytes, charset), expected);
    await assert.rejects(streamed(bytes, 7, charset), expected);
  });
}

it('lets a mark overrule the declared charset, however the bytes are split', async () => {
  const texts = fc.string({ unit: 'binary', maxLength: 150, size: 'max' }).map((text) => `a${text}`);
  const encoders = fc.constantFrom(...Object.values(ENCODERS));
  const property = fc.asyncProperty(texts, encoders, fc.integer({ min: 1, max: 200 }), async (text, encode, size) => {
    assert.equal(decodeText(encode(`\ufeff${text}`), 'windows-1252'), text);
    assert.equal(await streamed(encode(`\ufeff${text}`), size, 'klingon'), text);
  });
  await fc.assert(property, fuzzing(6));
});

it("guesses nothing from a form's value", () => {
  assert.equal(valueDecoder()(Buffer.from('\ufeffa')), '\ufeffa');
  assert.equal(valueDecoder()(utf16('ab')), 'a\0b\0');
  assert.equal(valueDecoder('latin1')(latin1('\xff\xfe\x80')), 'ÿþ€');
  assert.equal(valueDecoder('utf-16')(utf16('\ufeffé').swap16()), 'é');
});
