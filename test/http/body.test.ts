import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Hono } from 'hono';
import { BodyError, type BodyLimits, readBody } from '../../src/http/body.ts';
import { fuzzing } from '../fuzz.ts';
import { FORM, JSON_TYPE, latin1, MULTIPART, multipart, part, plain, timers } from './bodies.ts';

type Body = RequestInit['body'];

function post(type: string | undefined, body: Body, headers: Record<string, string> = {}): Request {
  const all = type === undefined ? headers : { 'content-type': type, ...headers };
  return new Request('http://localhost/', { method: 'POST', headers: all, body, duplex: 'half' });
}

function inChunks(bytes: Uint8Array, size: number): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      for (let at = 0; at < bytes.length; at += size) controller.enqueue(bytes.subarray(at, at + size));
      controller.close();
    },
  });
}

describe('a body that is read', () => {
  const cases: [name: string, type: string, body: Body, expected: unknown][] = [
    ['JSON', JSON_TYPE, '{"a":[1,"é"]}', { a: [1, 'é'] }],
    ['+json with a mark', 'Application/LD+JSON; v; charset="UTF-8"', '\ufeffnull', null],
    ['JSON in UTF-16', JSON_TYPE, Buffer.from('["é"]', 'utf16le'), ['é']],
    ['JSON in windows-1252', `${JSON_TYPE};charset=windows-1252`, latin1('"\x80"'), '€'],
    ['a form', FORM, 'a=1&a=%C3%A9', ['a=1', 'a=é']],
    ['a form from a saved file', FORM, '\ufeff\r\na=1%0A&b=2+\r\n\r\n', ['a=1\n', 'b=2 ']],
    ['a form in windows-1252', `${FORM}; charset=windows-1252`, latin1('a=\x80%80'), ['a=€€']],
    ['a form in UTF-16', `${FORM}; charset=utf-16`, Buffer.from('a=é%20', 'utf16le'), ['a=é ']],
    ['an ASCII form that claims UTF-16', `${FORM}; charset=utf-16`, 'a=12', ['a=12']],
    ['an empty multipart form', MULTIPART, multipart(), []],
    [
      'white space after a boundary, a preamble and an epilogue',
      MULTIPART,
      latin1(
        `hi\r\n${(part('name=a', '1 ') + part('name=b', '2')).replace(/--edge\r/g, '--edge \t\r')}--edge-- \r\nbye`,
      ),
      ['a=1 ', 'b=2'],
    ],
    ['a folded header', MULTIPART, multipart(part('\r\n\tname=a', '1', 'X-Other: name=b')), ['a=1']],
    [
      'a part of headers alone',
      MULTIPART,
      multipart(part('name=a', '').slice(0, -2), part('name=b', '2')),
      ['a=', 'b=2'],
    ],
    ['every byte of a value', MULTIPART, multipart(part('name=a', '\xef\xbb\xbf \0\r\n\n')), ['a=\ufeff \0\r\n\n']],
    [
      'escaped names',
      MULTIPART,
      multipart(part('name="a%22\\.b\\"; x="y"', ''), part('name="\\"c"', '')),
      ['a"\\.b\\=', '"c='],
    ],
    [
      "a part's charset before _charset_",
      MULTIPART,
      multipart(
        part('name="\xe9"', '\x80'),
        part('name="b"', '\xe9\0', 'Content-Type: text/plain; charset=utf-16le'),
        part('name="_charset_"', 'windows-1252'),
      ),
      ['é=€', 'b=é', '_charset_=windows-1252'],
    ],
    [
      'files, but not an untouched input',
      MULTIPART,
      multipart(
        part('name="a"; filename="C:\\cv\\r\xc3\xa9sum\xc3\xa9.png"', '\xff\0', 'Content-Type: image/png'),
        part('name="b"; filename=""', '', 'Content-Type: application/octet-stream'),
        part(`name="c"; filename="x"; filename*=UTF-8''..%2F%E2%82%AC`, ''),
        part('name="d"', '\xff', 'Content-Type: application/octet-stream'),
      ),
      ['a=<résumé.png|image/png|\xff\0>', 'c=<€||>', 'd=<|application/octet-stream|\xff>'],
    ],
  ];
  for (const [name, type, body, expected] of cases) {
    it(name, async () => assert.deepEqual(await plain(await readBody(post(type, body))), expected));
  }

  it('is an empty form when there is none', async () => {
    for (const request of [new Request('http://localhost/'), post(JSON_TYPE, ''), post('text/csv', '')]) {
      const body = await readBody(request);
      assert.ok(body instanceof URLSearchParams && body.size === 0);
    }
  });

  it('keeps 2,000 fields and a file of many steps', async () => {
    const form = new FormData();
    for (let index = 0; index < 2000; index++) form.append('box[]', `${index}`);
    form.append('file', new File(['\r\n-'.repeat(200_000)], '写真.txt', { type: 'text/plain' }));
    assert.deepEqual(await plain(await readBody(post(undefined, form))), await plain(form));
  });

  it('is the same wherever multipart chunks end', async () => {
    const value = fc.string({ unit: fc.constantFrom('\r\n', '\r', '-', '--', '\r\n--edg', 'x') });
    const property = fc.asyncProperty(fc.array(value), fc.integer({ min: 1, max: 90 }), async (values, size) => {
      const body = inChunks(multipart(...values.map((each) => part('name="a"', each))), size);
      assert.deepEqual(((await readBody(post(MULTIPART, body))) as FormData).getAll('a'), values);
    });
    await fc.assert(property, fuzzing(6, 300));
  });
});

it('names the cause when the lines of a multipart body end in LF', async () => {
  for (const value of ['short', 'long'.repeat(9999)]) {
    const body = `--edge\nContent-Disposition: form-data; name="a"\n\n${value}\n--edge--\n`;
    await assert.rejects(readBody(post(MULTIPART, body)), { code: 'malformed_multipart', message: /must end in CRLF/ });
  }
});

describe('a body that is refused', () => {
  const file = part('name="f"; filename="a"', 'secret');
  const field = part('name="a"', 'secret');
  const cases: [name: string, request: Request, outcome: string, limits?: Partial<BodyLimits>][] = [
    ['malformed JSON', post(JSON_TYPE, '{"a":secret}'), '400 malformed_json'],
    ['blank JSON', post(JSON_TYPE, ' '), '400 malformed_json'],
    ['deep JSON', post(JSON_TYPE, '['.repeat(1_000_000)), '400 too_deep'],
    ['invalid bytes', post(JSON_TYPE, latin1('"secret\xff"')), '400 invalid_bytes'],
    ['invalid escapes', post(FORM, 'a=secret%FF'), '400 invalid_bytes'],
    ['an invalid part', post(MULTIPART, multipart(part('name="a"', 'secret\xff'))), '400 invalid_bytes'],
    ['less than was declared', post(FORM, 'a=secret', { 'content-length': '99' }), '400 aborted'],
    ['no boundary', post('multipart/form-data', multipart(field)), '400 malformed_multipart'],
    ['a part with no name', post(MULTIPART, multipart(part('x="a"', 'secret'), field)), '400 malformed_multipart'],
    ['a part with no headers', post(MULTIPART, multipart('--edge\r\nsecret\r\n', field)), '400 malformed_multipart'],
    [
      'a last part with no headers',
      post(MULTIPART, multipart(field, '--edge\r\nsecret\r\n')),
      '400 malformed_multipart',
    ],
    [
      'text after a boundary',
      post(MULTIPART, multipart(field.replace('edge', 'edge secret'))),
      '400 malformed_multipart',
    ],
    ['a declared length', post(JSON_TYPE, '1', { 'content-length': '4194305' }), '413 too_large'],
    ['a huge part header', post(MULTIPART, multipart(part(`name="${'n'.repeat(99_999)}"`, ''))), '413 too_large'],
    [
      'a nameless file too many',
      post(MULTIPART, multipart(part('name=f; filename=""', 'x'))),
      '413 too_many_files',
      { files: 0 },
    ],
    ['an unknown type', post('text/plain', 'secret'), '415 unsupported_type'],
    ['no type', post(undefined, latin1('secret')), '415 unsupported_type'],
    ['an unknown charset', post(`${JSON_TYPE}; charset=klingon`, '1'), '415 unsupported_charset'],
    ['an unknown _charset_', post(MULTIPART, multipart(part('name=_charset_', 'klingon'))), '415 unsupported_charset'],
    ['gzip', post(JSON_TYPE, '1', { 'content-encoding': 'gzip' }), '415 unsupported_encoding'],
    [
      'a base64 part',
      post(MULTIPART, multipart(part('name=a', 'YQ==', 'Content-Transfer-Encoding: base64'))),
      '415 unsupported_encoding',
    ],
    ['a stall', post(JSON_TYPE, new ReadableStream()), '408 stalled', { stallMs: 5 }],
    ['a broken stream', post(FORM, new ReadableStream({ pull: (stream) => stream.error() })), '400 aborted'],
  ];
  for (const [name, request, outcome, limits] of cases) {
    it(`${name}: ${outcome}`, async () => {
      const before = timers();
      const error = await readBody(request, limits).catch((thrown) => thrown);
      assert.ok(error instanceof BodyError);
      assert.equal(`${error.status} ${error.code}`, outcome);
      assert.doesNotMatch(error.message, /secret/);
      assert.deepEqual([timers(), request.body?.locked], [before, false]);
    });
  }

  const untouched = part('name="f"; filename=""', '');
  const edges: [limit: keyof BodyLimits, needed: number, type: string, body: Body, code: string][] = [
    ['depth', 3, JSON_TYPE, '[{"[[\\"[":[]},[]]', 'too_deep'],
    ['values', 5, JSON_TYPE, '{"a":[1, ",,"],"b":[ ],"c":{}}', 'too_many_values'],
    ['values', 2, FORM, '&a&&b=1&', 'too_many_values'],
    ['values', 2, MULTIPART, multipart(field, file), 'too_many_values'],
    ['textBytes', 4, JSON_TYPE, '"é"', 'too_large'],
    ['textBytes', 14, MULTIPART, multipart(field, field), 'too_large'],
    ['files', 2, MULTIPART, multipart(file, untouched, file), 'too_many_files'],
    ['fileBytes', 6, MULTIPART, multipart(file, file), 'too_large'],
    ['totalBytes', multipart(file).length, MULTIPART, multipart(file), 'too_large'],
  ];
  for (const [limit, needed, type, body, code] of edges) {
    it(`just past the limit ${limit}, as ${type}`, async () => {
      await readBody(post(type, body), { [limit]: needed, stallMs: Number.POSITIVE_INFINITY });
      await assert.rejects(readBody(post(type, body), { [limit]: needed - 1 }), { code });
    });
  }

  it('says where JSON goes wrong', async () => {
    await assert.rejects(readBody(post(JSON_TYPE, '{"a":1,}')), {
      message: 'The body is not valid JSON at position 7.',
    });
  });

  it('multipart cut at any byte', async () => {
    const whole = multipart(field, file).subarray(0, -2);
    for (let length = 1; length < whole.length; length++) {
      await assert.rejects(readBody(post(MULTIPART, whole.subarray(0, length))), { code: 'malformed_multipart' });
    }
  });

  it('scrambled multipart, with nothing but a BodyError', async () => {
    const body = fc.string({ unit: fc.constantFrom(field, file, '--edge', '\r\n--edge', '--', '-', '\r\n', 'a: b') });
    const property = fc.asyncProperty(body, fc.integer({ min: 1, max: 99 }), async (scrambled, size) => {
      const outcome = await readBody(post(MULTIPART, inChunks(latin1(`${scrambled}.`), size))).catch((error) => error);
      assert.ok(outcome instanceof FormData || outcome instanceof BodyError, outcome);
    });
    await fc.assert(property, fuzzing(6, 1000));
  });

  it('an endless body', async () => {
    for (const type of [JSON_TYPE, FORM, MULTIPART]) {
      const endless = new ReadableStream({ pull: (stream) => stream.enqueue(Buffer.alloc(9999, 'a')) });
      await assert.rejects(readBody(post(type, endless), { totalBytes: 1e6 }), { status: 413 });
    }
  });

  it("the programmer's mistakes", async () => {
    const request = post(JSON_TYPE, '1');
    await assert.rejects(readBody(request, { files: Number.NaN }), { name: 'RangeError', message: /"files"/ });
    await request.text();
    await assert.rejects(readBody(request), { name: 'TypeError', message: /already been read/ });
  });
});

it('a refusal that a Hono route does not catch is answered with its own status', async () => {
  const app = new Hono().post('/', async (c) => c.json(await readBody(c.req.raw, { textBytes: 9 })));
  const answerTo = async (body: string) => {
    const response = await app.fetch(post(JSON_TYPE, body));
    return [response.status, (await response.json()).code];
  };
  assert.deepEqual(await answerTo('{'), [400, 'malformed_json']);
  assert.deepEqual(await answerTo('"over nine bytes"'), [413, 'too_large']);
});
