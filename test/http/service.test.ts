import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { describe, test } from 'node:test';
import { createService } from '../../src/http/index.ts';
import { defineForm, hmacTokens } from '../../src/index.ts';
import {
  BROWSER,
  brokenForm,
  clientOf,
  failingForm,
  json,
  LOST,
  lossyForm,
  multipart,
  note,
  PNG,
  picture,
  urlEncoded,
} from './loopback.ts';

const call = clientOf({ note, 'café menu': note });

describe('a post', () => {
  test('gives the cleaned data', async () => {
    const answer = await call('/forms/caf%C3%A9%20menu', json({ title: ' Hi ', rules: { title: 'integer' } }));
    assert.equal(answer.headers.get('x-content-type-options'), 'nosniff');
    assert.deepEqual([answer.status, await answer.json()], [200, { ok: true, data: { title: 'Hi' } }]);
  });

  test('describes files, and keeps the digits of a long id', async () => {
    const { data } = await (
      await call(
        '/forms/note',
        multipart([
          ['title', 'Hi'],
          ['picture', picture()],
        ]),
      )
    ).json();
    assert.deepEqual(data.picture, { name: 'dot.png', type: 'image/png', size: PNG.length });
    const long = await call('/forms/note', { ...json({}), body: '{"title":9007199254740993}' });
    assert.equal((await long.json()).data.title, '9007199254740993');
    const big = clientOf({ big: defineForm({ rules: { n: 'integer' }, finish: { n: (n) => BigInt(n) } }) });
    assert.equal((await (await big('/forms/big', json({ n: 7 }))).json()).data.n, '7');
  });

  test('gives the errors in each format, with no value', async () => {
    const input = { body: 'x'.repeat(51), pinned: 'perhaps' };
    const { errors } = await note.runAsync(input);
    const message = `${errors.first()} (2 more problems)`;
    const formats = { '': errors.byField(), '?errors=array': errors.toJSON(), '?errors=readable': errors.readable() };
    for (const [query, expected] of Object.entries(formats)) {
      const answer = await call(`/forms/note${query}`, json(input));
      const text = await answer.text();
      assert.deepEqual([answer.status, JSON.parse(text)], [422, { ok: false, message, errors: expected }]);
      assert.doesNotMatch(text, /perhaps|xxx/);
    }
    assert.equal((await (await call('/forms/note', json({}))).json()).message, errors.first());
  });

  test('says what cleaning took out, valid or not', async () => {
    const post = async (input) => (await clientOf({ lossyForm })('/forms/lossyForm', json(input))).json();
    assert.deepEqual(await post({ title: 'Hi', body: 'a<script>' }), {
      ok: true,
      data: { title: 'Hi', body: 'a' },
      removed: LOST,
    });
    assert.deepEqual((await post({ body: 'a<script>' })).removed, LOST);
    for (const input of [{ title: 'Hi' }, {}]) assert.ok(!('removed' in (await post(input))));
  });

  test('says when errors were left out', async () => {
    const few = clientOf({ few: defineForm({ rules: { a: 'required', b: 'required' }, limits: { errors: 1 } }) });
    assert.equal((await (await few('/forms/few', json({}))).json()).truncated, true);
  });

  test('never quotes a password, even where a message asks to', async () => {
    const rules = { password: 'min_len,20', pin: 'min_len,20', name: 'min_len,20' };
    const form = defineForm({ rules, finish: { pin: 'password_hash' }, messages: { min_len: '"{input}" is short' } });
    for (const [query, headers] of [[''], ['?errors=array'], ['?errors=readable'], ['', BROWSER]]) {
      const answer = await clientOf({ form })(
        `/forms/form${query}`,
        urlEncoded('password=hunter2&pin=hunter3&name=Ada', headers),
      );
      const text = await answer.text();
      assert.doesNotMatch(text, /hunter/);
      assert.match(text, /Ada\S+ is short/);
    }
  });

  test('as PATCH is partial, in the scenario update', async () => {
    const form = defineForm({ rules: { title: 'required', id: [{ rule: 'integer', on: 'update' }] } });
    const patch = (input) => clientOf({ form })('/forms/form', json(input, {}, 'PATCH'));
    assert.deepEqual([(await patch({ id: 1 })).status, (await patch({ id: 'x' })).status], [200, 422]);
  });
});

describe('the language', () => {
  const cases = [
    ['', 'de-AT', 'de'],
    ['', 'en;q=0.5, fr;q=0.9, de;q=0.7', 'fr'],
    ['', 'tlh, pt;q=0.2', 'pt-br'],
    ['', 'de;q=0', 'en'],
    ['', '*, de;q=0.5', 'en'],
    ['', ';;,q=,de;q=x, __proto__', 'en'],
    ['?lang=ja', 'de', 'ja'],
    ['?lang=%0D%0Ax', 'de', 'de'],
  ];
  for (const [query, header, lang] of cases) {
    test(`is ${lang} for ${query} ${header}`, async () => {
      const answer = await call(`/forms/note${query}`, json({}, { 'accept-language': header }));
      assert.equal(answer.headers.get('content-language'), lang);
      assert.match(answer.headers.get('vary'), /Accept-Language/);
      assert.equal((await answer.json()).message, (await note.runAsync({}, { lang })).errors.first());
    });
  }

  test("is the form's own by default", async () => {
    const answer = await clientOf({ form: defineForm({ lang: 'nl', rules: { a: 'required' } }) })(
      '/forms/form',
      json({}),
    );
    assert.equal(answer.headers.get('content-language'), 'nl');
  });
});

describe('pages', () => {
  test('allow their own style and nothing else', async () => {
    for (const path of ['/', '/forms/note', '/forms/none']) {
      const answer = await call(path, { headers: BROWSER });
      const [, style] = /<style>(.*?)<\/style>/s.exec(await answer.text());
      const hash = createHash('sha256').update(style).digest('base64');
      assert.ok(
        answer.headers.get('content-security-policy').startsWith(`default-src 'none'; style-src 'sha256-${hash}'`),
      );
    }
  });

  test('come back with what was typed, or with the data', async () => {
    const refused = await call('/forms/note', urlEncoded('title=+<b>Hi</b>&pinned=perhaps', BROWSER));
    assert.equal(refused.status, 422);
    assert.match(await refused.text(), /value=" &lt;b&gt;Hi&lt;\/b&gt;"/);
    assert.match(await (await call('/forms/note', json({ body: 'Kept' }, BROWSER))).text(), /Kept/);
    assert.match(await (await call('/forms/note', urlEncoded('title=Hi', BROWSER))).text(), /Everything is in order/);
  });

  for (const [accept, type] of [
    ['*/*', 'json'],
    ['application/json, text/plain, */*', 'json'],
    ['text/html;q=0.5, */*', 'json'],
    ['text/html, application/json', 'json'],
    ['application/json;q=0.5, TEXT/*', 'html'],
  ]) {
    test(`Accept: ${accept} gets ${type}`, async () => {
      assert.match((await call('/forms/note', json({}, { accept }))).headers.get('content-type'), new RegExp(type));
    });
  }

  test('carry a token for the context of the request', async () => {
    const tokens = hmacTokens({ secret: 's'.repeat(32), session: (context) => context });
    const context = async (request) => request.headers.get('cookie');
    const guarded = clientOf({ form: defineForm({ rules: { csrf: 'token' } }) }, { services: { tokens }, context });
    const [token] = /[\da-f]{32}\.\w+\.\w+/.exec(
      await (await guarded('/forms/form', { headers: { cookie: 'ada' } })).text(),
    );
    const post = async (cookie) => (await guarded('/forms/form', json({ csrf: token }, { cookie }))).status;
    assert.deepEqual([await post('ada'), await post('bob')], [200, 422]);
  });
});

describe('other requests', () => {
  for (const [path, init, status, code] of [
    ['/forms/none', json({}), 404, 'not_found'],
    ['/forms/constructor', json({}), 404, 'not_found'],
    ['/%E0%A4%A', {}, 404, 'not_found'],
    ['/forms/note', { method: 'PUT' }, 405, 'method_not_allowed'],
    ['/forms/note?errors=xml', json({}), 400, 'unknown_format'],
    ['/forms/note', { ...json({}), body: '{"a":' }, 400, 'malformed_json'],
    ['/forms/note', json({}, { 'content-type': 'text/csv' }), 415, 'unsupported_type'],
  ]) {
    test(`${path} is ${status} ${code}`, async () => {
      const answer = await call(path, init);
      const { message, ...rest } = await answer.json();
      assert.deepEqual([answer.status, rest, typeof message], [status, { ok: false, code }, 'string']);
    });
  }

  test('learn which methods a path allows', async () => {
    assert.equal((await call('/healthz', json({}))).headers.get('allow'), 'GET, HEAD, OPTIONS');
    const options = await call('/forms/note', { method: 'OPTIONS' });
    assert.deepEqual([options.status, options.headers.get('allow')], [204, 'GET, HEAD, POST, PATCH, OPTIONS']);
  });

  test('get health, the OpenAPI document, and the length alone for HEAD', async () => {
    assert.deepEqual(await (await call('/healthz')).json(), { ok: true });
    assert.ok('/forms/note' in (await (await call('/openapi.json')).json()).paths);
    const head = await call('/healthz', { method: 'HEAD' });
    assert.deepEqual([head.headers.get('content-length'), await head.text()], ['11', '']);
  });

  test("hear nothing of a fault's text", async () => {
    const faults = [];
    const faulty = clientOf({ failingForm, brokenForm }, { onError: (fault) => faults.push(fault.message) });
    for (const [name, status] of [
      ['failingForm', 503],
      ['brokenForm', 500],
    ]) {
      for (const headers of [{}, BROWSER]) {
        const answer = await faulty(`/forms/${name}`, json({ name: 'a' }, headers));
        assert.equal(answer.status, status);
        assert.doesNotMatch(await answer.text(), /db-7/);
        assert.match(faults.pop(), /db-7/);
      }
    }
  });
});

describe('options', () => {
  test('cors lets the listed origins alone read answers', async () => {
    const shared = clientOf({ note }, { cors: ['https://App.example/'] });
    const originFor = async (ask, origin) =>
      (await ask('/forms/note', json({}, { origin }))).headers.get('access-control-allow-origin');
    assert.equal(await originFor(shared, 'https://app.example'), 'https://app.example');
    assert.equal(await originFor(shared, 'https://app.example.org'), null);
    assert.equal(await originFor(call, 'https://app.example'), null);
    assert.equal(await originFor(clientOf({ note }, { cors: ['*'] }), 'https://any.example'), '*');
    const asking = { origin: 'https://app.example', 'access-control-request-headers': 'content-type,x-id' };
    const { headers } = await shared('/forms/note', { method: 'OPTIONS', headers: asking });
    assert.match(headers.get('access-control-allow-methods'), /PATCH/);
    assert.equal(headers.get('access-control-allow-headers'), 'content-type,x-id');
    assert.match(headers.get('vary'), /Accept-Language, Origin/);
  });

  test("services yield to a form's own", async () => {
    const rules = { name: 'exists,users;name' };
    const forms = { own: defineForm({ rules, services: { lookup: () => [true] } }), none: defineForm({ rules }) };
    const ask = clientOf(forms, { services: { lookup: () => [false] } });
    assert.equal((await ask('/forms/own', json({ name: 'a' }))).status, 200);
    assert.equal((await ask('/forms/none', json({ name: 'a' }))).status, 422);
    assert.throws(() => createService(forms), /field "name", rule "exists".*"none" needs the service "lookup"/);
  });

  test('that make no sense throw at once', () => {
    for (const origin of ['app.example', 'localhost:3000', 'https://app.example/forms', 'null']) {
      assert.throws(() => createService({ note }, { cors: [origin] }), /is not an origin/);
    }
    assert.throws(() => createService({ note }, { limits: { textBytes: '1mb' } }), /textBytes/);
  });

  test('log takes one line a request, with no value, query or line end', async () => {
    const lines = [];
    const logged = clientOf({ note }, { log: (line) => lines.push(line.replace(/^\d{4}-\S+Z (.*) \d+ms$/, '$1')) });
    await logged('/forms/note?title=private', json({ title: 'private' }));
    await logged('/a%0Ab\u2028\u001b[m');
    assert.deepEqual(lines, ['POST /forms/note 200', 'GET /a%0Ab%E2%80%A8%1B[m 404']);
  });
});
