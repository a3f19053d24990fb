import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import multer from 'multer';
import { spellForJson } from '../../src/http/answers.ts';
import { expressForm, fastifyForm, honoForm, removedFrom } from '../../src/http/index.ts';
import { defineForm, ServiceError } from '../../src/index.ts';
import {
  brokenForm,
  failingForm,
  hangingForm,
  json,
  LOST,
  lossyForm,
  multipart,
  note,
  PNG,
  picture,
  serveOn,
  urlEncoded,
} from './loopback.ts';

const folder = mkdtempSync(join(tmpdir(), 'gump-uploads-'));
after(() => rmSync(folder, { recursive: true }));

const spelled = (data) => JSON.stringify(data, spellForJson);
const told = (request) => ({ 'x-removed': JSON.stringify(removedFrom(request)) });

// Each of these serves one form, echoes its data, and sets Vary first as CORS middleware would.
const withExpress =
  (...parsers) =>
  (t, form, options) => {
    const app = express().use((_req, res, next) => res.vary('Origin') && next());
    app.post('/', ...parsers, expressForm(form, options), (req, res) => res.set(told(req)).send(spelled(req.body)));
    return serveOn(
      t,
      app.use((_fault, _req, res, _next) => res.status(500).send('handled')),
    );
  };

const withFastify =
  (prepare = (_app) => {}) =>
  async (t, form, options) => {
    const app = Fastify({ forceCloseConnections: true });
    t.after(() => app.close());
    prepare(app);
    app.addHook('onRequest', async (_request, reply) => void reply.header('vary', 'Origin'));
    app.setErrorHandler((_fault, _request, reply) => reply.code(500).send('handled'));
    app.post('/', fastifyForm(form, options), async (request, reply) => {
      reply.headers(told(request));
      assert.deepEqual(request.headers, request.raw.headers);
      return spelled(request.body);
    });
    return app.listen({ port: 0, host: '127.0.0.1' });
  };

const withHono =
  (before = (_c, next) => next()) =>
  (t, form, options) => {
    const app = new Hono().onError((_fault, c) => c.text('handled', 500));
    app.use((c, next) => c.header('vary', 'Origin') ?? before(c, next));
    app.post('/', honoForm(form, options), (c) => c.text(spelled(c.req.valid('form')), 200, told(c)));
    return serveOn(t, getRequestListener(app.fetch));
  };

const BARE = { Express: withExpress(), Fastify: withFastify(), Hono: withHono() };
const isMultipart = (c) => c.req.header('content-type')?.startsWith('multipart');
const PARSING = {
  'Express, flat parsers, multer in memory': withExpress(express.json(), express.urlencoded(), multer().any()),
  'Express, nesting parsers, multer on disk': withExpress(
    express.json(),
    express.urlencoded({ extended: true }),
    multer({ dest: folder }).fields([{ name: 'picture' }, { name: 'scans' }]),
  ),
  'Express, raw': withExpress(express.raw({ type: '*/*' })),
  'Express, text': withExpress(express.text({ type: 'application/x-www-form-urlencoded' })),
  'Fastify, with parsers': withFastify((app) => {
    app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, async (_request, body) =>
      (await import('node:querystring')).parse(body),
    );
    app.addContentTypeParser('multipart/form-data', async () => ({ title: 'a plugin' }));
  }),
  'Hono, after parseBody': withHono((c, next) => c.req.parseBody().then(next)),
  'Hono, after text or formData': withHono((c, next) => (isMultipart(c) ? c.req.formData() : c.req.text()).then(next)),
  'Hono, after bodyLimit': withHono(bodyLimit({ maxSize: 100_000 })),
};

const FORMS = [
  'title=+Hi+&body=a%0D%0Ab&tags=one',
  'title=Grüße&pinned=0&pinned=1&tags=a&tags=b',
  'title=Hi&tags[]=a',
  'title=Hi&tags[]=a&tags[]=b&rows[0][qty]=1&rows[1][qty]=2&rows[1][gift]=on',
  'title=Hi&rows.0.qty=3',
  'title=Hi&rows[99999999][qty]=3',
  `title=Hi&${Array.from({ length: 25 }, (_, i) => `tags[]=${i}`).join('&')}`,
  'title=a&title=b',
  'title[$ne]=a',
  '',
];
const described = (name) => ({ name, type: 'image/png', size: PNG.length });

for (const [name, start] of Object.entries({ ...BARE, ...PARSING })) {
  describe(name, () => {
    test('hands over cleaned JSON, or answers 422', async (t) => {
      const url = await start(t, note);
      assert.deepEqual(await (await fetch(url, json({ title: ' <b>Hi</b> ', admin: true }))).json(), { title: 'Hi' });
      const refused = await fetch(url, json({ tags: 'one' }, { 'accept-language': 'de' }));
      const { errors } = await note.runAsync({ tags: 'one' }, { lang: 'de' });
      assert.equal(refused.status, 422);
      assert.equal(refused.headers.get('content-language'), 'de');
      assert.match(refused.headers.get('vary'), /^Origin, .*Accept-Language/);
      assert.deepEqual((await refused.json()).errors, errors.byField());
    });

    test('reads forms as a run reads FormData', async (t) => {
      const url = await start(t, note);
      for (const sent of FORMS) {
        const entries = new URLSearchParams(sent);
        const { ok, data, errors } = await note.runAsync(entries);
        for (const request of [urlEncoded(sent), ...(sent === '' ? [] : [multipart(entries)])]) {
          const answer = await (await fetch(url, request)).json();
          assert.deepEqual(ok ? answer : answer.errors, ok ? data : errors.byField(), sent);
        }
      }
    });

    test('judges uploads by their content', async (t) => {
      const url = await start(t, note);
      const sent = multipart([
        ['title', 'Hi'],
        ['picture', picture()],
        ['scans', picture('1.png')],
      ]);
      const expected = { title: 'Hi', pinned: false, picture: described('dot.png'), scans: [described('1.png')] };
      assert.deepEqual(await (await fetch(url, sent)).json(), expected);
      const fake = multipart([
        ['title', 'Hi'],
        ['picture', new File(['text'], 'a.png', { type: 'image/png' })],
      ]);
      assert.deepEqual(Object.keys((await (await fetch(url, fake)).json()).errors), ['picture']);
    });

    test('takes no record in the body for a file', async (t) => {
      const url = await start(t, note);
      const record = { fieldname: 'picture', originalname: 'a.png', path: join(folder, 'a.png'), size: PNG.length };
      writeFileSync(record.path, PNG);
      const fields = Object.entries(record).map(([key, value]) => [`picture[${key}]`, String(value)]);
      for (const sent of [json({ title: 'Hi', picture: record }), multipart([['title', 'Hi'], ...fields])]) {
        assert.deepEqual(Object.keys((await (await fetch(url, sent)).json()).errors), ['picture']);
      }
    });
  });
}

for (const [name, start] of Object.entries(BARE)) {
  describe(`${name}, options and faults`, () => {
    test('takes run options as constants or from the request', async (t) => {
      const owner = { rule: (value, { context }) => value === context.user, on: 'update' };
      const form = defineForm({ rules: { title: 'required', owner: [owner] } });
      const userOf = (request) => request.headers?.['x-user'] ?? request.req.header('x-user');
      const context = async (request) => ({ user: userOf(request) });
      const url = await start(t, form, { partial: true, on: () => 'update', lang: 'fr', context });
      assert.equal((await fetch(url, json({ owner: 'ada' }, { 'x-user': 'ada' }))).status, 200);
      const refused = await fetch(`${url}?errors=array&lang=de`, json({ owner: 'ada' }, { 'x-user': 'bob' }));
      assert.equal(refused.headers.get('content-language'), 'fr');
      assert.deepEqual(
        (await refused.json()).errors.map(({ path }) => path),
        [['owner']],
      );
    });

    test('tells the handler, or the client, what cleaning took out', async (t) => {
      const url = await start(t, lossyForm);
      const toHandler = async (input) => JSON.parse((await fetch(url, json(input))).headers.get('x-removed'));
      assert.deepEqual(await toHandler({ title: 'Hi', body: 'a<script>' }), LOST);
      assert.deepEqual(await toHandler({ title: 'Hi' }), []);
      assert.deepEqual((await (await fetch(url, json({ body: 'a<script>' }))).json()).removed, LOST);
    });

    test('refuses a body that is too large or of an unknown type', async (t) => {
      const url = await start(t, note, { limits: { textBytes: 10 } });
      const large = await fetch(url, urlEncoded('title=more+than+ten'));
      assert.deepEqual([large.status, large.headers.get('connection')], [413, 'close']);
      for (const type of ['application/xml', 'text/plain']) {
        const unknown = await fetch(url, urlEncoded('<a/>', { 'content-type': type }));
        assert.deepEqual([unknown.status, (await unknown.json()).code], [415, 'unsupported_type']);
      }
    });

    test("answers 503 for a service's fault, and leaves others to the framework", async (t) => {
      const faults = [];
      const failed = await fetch(
        await start(t, failingForm, { onError: (fault) => faults.push(fault) }),
        json({ name: 'a' }),
      );
      assert.equal(failed.status, 503);
      assert.doesNotMatch(await failed.text(), /db-7/);
      assert.ok(faults[0] instanceof ServiceError);
      assert.equal(await (await fetch(await start(t, brokenForm), json({ name: 'a' }))).text(), 'handled');
    });

    test('cancels the run when the client hangs up', async (t) => {
      const { form, asked, cancelled } = hangingForm();
      const client = new AbortController();
      const sending = fetch(await start(t, form), { ...json({ name: 'a' }), signal: client.signal });
      await asked;
      client.abort();
      await assert.rejects(sending, { name: 'AbortError' });
      await cancelled;
    });
  });
}

test("takes multer's single and array", async (t) => {
  const single = await withExpress(multer({ dest: folder }).single('picture'))(t, note);
  const one = await fetch(
    single,
    multipart([
      ['title', 'Hi'],
      ['picture', picture()],
    ]),
  );
  assert.deepEqual((await one.json()).picture, described('dot.png'));
  const array = await withExpress(multer().array('scans[]'))(t, note);
  const two = await fetch(
    array,
    multipart([
      ['title', 'Hi'],
      ['scans[]', picture('1.png')],
      ['scans[]', picture('2.png')],
    ]),
  );
  assert.deepEqual((await two.json()).scans, [described('1.png'), described('2.png')]);
});

describe("multer's storages that keep a file elsewhere", () => {
  const storing = (record) =>
    multer({
      storage: {
        _handleFile: (_req, { stream }, done) =>
          stream.resume().on('end', () => done(null, { size: PNG.length, ...record })),
        _removeFile: (_req, _file, done) => done(null),
      },
    }).single('picture');
  const records = {
    'a bucket and a key': { bucket: 'media', key: 'a1', location: 'https://media.example/a1' },
    'a URL as its path': { path: 'https://media.example/a1', filename: 'a1' },
  };
  for (const [name, record] of Object.entries(records)) {
    test(`with ${name}, serve the rules that need no content, and fail clearly for the others`, async (t) => {
      const faults = [];
      async function post(rule) {
        const app = express()
          .use(storing(record), expressForm(defineForm({ rules: { picture: rule } })), (req, res) => res.json(req.body))
          .use((fault, _req, res, _next) => faults.push(fault.message) && res.sendStatus(500));
        return fetch(await serveOn(t, app), multipart([['picture', picture()]]));
      }
      assert.deepEqual(await (await post('required|file|extension,png|max_file_size,1')).json(), {
        picture: described('dot.png'),
      });
      assert.equal((await post('required|extension,pdf')).status, 422);
      assert.equal((await post('image')).status, 500);
      assert.match(faults[0], /remote storage.*memoryStorage/);
    });
  }
});

test("gets multer's file names as Latin-1, unless multer is told otherwise", async (t) => {
  for (const [options, name] of [
    [{}, 'Ã©.png'],
    [{ defParamCharset: 'utf8' }, 'é.png'],
  ]) {
    const url = await withExpress(multer(options).any())(t, note);
    const answer = await fetch(
      url,
      multipart([
        ['title', 'Hi'],
        ['picture', picture('é.png')],
      ]),
    );
    assert.equal((await answer.json()).picture.name, name);
  }
});

test('lines up open rows after a parser, or refuses those that it cannot', async (t) => {
  const url = await withExpress(express.urlencoded())(t, note);
  const even = await fetch(url, urlEncoded('title=a&rows[][qty]=1&rows[][gift]=0&rows[][qty]=2&rows[][gift]=1'));
  assert.deepEqual((await even.json()).rows, [
    { qty: 1, gift: false },
    { qty: 2, gift: true },
  ]);
  const uneven = await fetch(url, urlEncoded('title=a&rows[][qty]=1&rows[][qty]=2&rows[][gift]=1'));
  assert.equal(uneven.status, 422);
});

test('refuses a name that multer has nested too deep', async (t) => {
  const url = await withExpress(multer().none())(t, note);
  const refused = await fetch(`${url}?errors=array`, multipart([[`a${'[b]'.repeat(100)}`, 'x']]));
  assert.equal((await refused.json()).errors[0].rule, 'too_deep');
});

test('works in Hono without Node beneath it', async () => {
  const app = new Hono().post('/', honoForm(note), (c) => c.json(c.req.valid('form')));
  assert.deepEqual(await (await app.request('/', urlEncoded('title=Hi'))).json(), { title: 'Hi', pinned: false });
});

test('does not say that nothing was removed from a request that it never saw', () => {
  assert.throws(() => removedFrom({}), { name: 'TypeError', message: /after a form's middleware/ });
});

test('refuses a bad form or limit at once', () => {
  assert.throws(() => expressForm({ rules: {} }), /defineForm/);
  assert.throws(() => honoForm(note, { limits: { files: '2' } }), /"files"/);
});
