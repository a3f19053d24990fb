import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { Webhook } from 'standardwebhooks';
import { createService, forward, readBody } from '../../src/http/index.ts';
import { defineForm } from '../../src/index.ts';
import { plain } from './bodies.ts';
import { BROWSER, clientOf, json, multipart, note, serveOn, urlEncoded } from './loopback.ts';

const SECRET = `whsec_${randomBytes(32).toString('base64')}`;
const article = defineForm({
  rules: {
    title: 'required',
    draft: 'boolean',
    views: 'integer',
    'rows.*.qty': 'integer',
    'meta.*': 'max_len,9',
    'files.*': 'file',
  },
});

/** A receiver that keeps each request, and the service in front of it. */
async function inFront(t, respond = (response) => response.end(), options = {}) {
  const [received, faults] = [[], []];
  const receiver = await serveOn(t, async (request, response) => {
    const { method, url, headers } = request;
    received.push({ method, url, headers, body: await buffer(request) });
    respond(response);
  });
  const handle = forward(new URL(`${receiver}/in/{form}?key=private`), options);
  const service = createService({ note, 'a/b': article }, { handle, onError: (fault) => faults.push(fault.message) });
  const origin = await serveOn(t, getRequestListener(service));
  return { received, faults, post: (init, path = 'note') => fetch(`${origin}/forms/${path}`, init) };
}

const bodyOf = ({ headers, body }) => readBody(new Request('http://localhost/', { method: 'POST', headers, body }));
const answering = (status, body) => (response) => response.writeHead(status).end(JSON.stringify(body));

describe('what is sent', () => {
  test('is the clean data as JSON, with the same method, to the URL that was given', async (t) => {
    const { post, received } = await inFront(t);
    const answer = await post(urlEncoded('title=+Hi+&admin=1&rows[0][qty]=2'), 'note?forward=elsewhere');
    const data = { title: 'Hi', pinned: false, rows: [{ qty: 2, gift: false }] };
    assert.deepEqual(await answer.json(), { ok: true, data });
    await post(json({ views: '3' }, {}, 'PATCH'), 'a%2Fb');
    await post(json({}));
    assert.deepEqual(
      received.map(({ method, url, headers, body }) => [method, url, headers['content-type'], JSON.parse(body)]),
      [
        ['POST', '/in/note?key=private', 'application/json', data],
        ['PATCH', '/in/a%2Fb?key=private', 'application/json', { views: 3 }],
      ],
    );
  });

  test('is multipart with a length if there are files, and the form reads it back the same', async (t) => {
    const { post, received } = await inFront(t);
    const files = [new File([randomBytes(3_000_000)], 'größe "2".bin', { type: 'a/b' }), new File([], 'empty')];
    const fields = [
      ['title', 'one\ntwo é'],
      ['views', ''],
      ['rows[0][qty]', '2'],
    ];
    assert.equal((await post(multipart([...fields, ...files.map((file) => ['files[]', file])]), 'a%2Fb')).status, 200);
    const [sent] = received;
    assert.equal(Number(sent.headers['content-length']), sent.body.length);
    const content = Buffer.from(await files[0].arrayBuffer()).toString('latin1');
    const entries = await plain(await bodyOf(sent));
    assert.deepEqual(entries.slice(0, 4), ['title=one\ntwo é', 'draft=0', 'views=', 'rows[0][qty]=2']);
    assert.ok(entries[4] === `files[0]=<größe "2".bin|a/b|${content}>`);
    assert.deepEqual(entries.slice(5), ['files[1]=<empty|application/octet-stream|>']);
  });

  test('lets no key end a header, or name another field', async (t) => {
    const received = [];
    const url = await serveOn(t, async (request, response) =>
      response.end(void received.push(await readBody(request))),
    );
    const data = { meta: { 'a][b': 1, 'c"\r\nx: \\': 2 }, file: new File(['x'], 'a\r\n"\\') };
    await forward(url)(data, { form: 'a', request: new Request(url, { method: 'POST' }) });
    assert.deepEqual(await plain(received[0]), [
      'meta[a%5D%5Bb]=1',
      'meta[c"\r\nx: %5C]=2',
      'file=<a\r\n"%5C|application/octet-stream|x>',
    ]);
  });

  test("has only the listed headers, and the client's address", async (t) => {
    const headers = { cookie: 'id=1', authorization: 'Bearer a', 'x-user': 'ada', forwarded: 'for=192.0.2.1' };
    const seen = async (listed) => {
      const { post, received } = await inFront(t, undefined, { headers: listed });
      await post(json({ title: 'Hi' }, { ...headers, 'webhook-id': 'forged' }));
      return Object.entries(received[0].headers).filter(([name]) => name in headers || name.startsWith('webhook'));
    };
    assert.deepEqual(await seen([]), [['forwarded', 'for=127.0.0.1']]);
    assert.deepEqual(await seen(['Cookie', 'forwarded', 'x-absent']), [
      ['cookie', 'id=1'],
      ['forwarded', 'for=192.0.2.1, for=127.0.0.1'],
    ]);
  });

  test('writes each kind of address as RFC 7239 does', async (t) => {
    const seen = [];
    const url = await serveOn(t, (request, response) => response.end(void seen.push(request.headers.forwarded)));
    for (const remoteAddress of ['::ffff:192.0.2.1', '2001:db8::1', 'fe80::1%eth0', undefined]) {
      await forward(url)(
        {},
        { form: 'a', request: new Request(url, { method: 'POST' }), env: { incoming: { socket: { remoteAddress } } } },
      );
    }
    assert.deepEqual(seen, ['for=192.0.2.1', 'for="[2001:db8::1]"', 'for="[fe80::1]"', 'for=unknown']);
  });

  test('is signed so that standardwebhooks verifies it, files and all', async (t) => {
    const { post, received } = await inFront(t, undefined, { secret: SECRET });
    await post(json({ title: 'Größe' }));
    await post(
      multipart([
        ['title', 'Hi'],
        ['files[]', new File([randomBytes(1_500_000)], 'a.bin')],
      ]),
      'a%2Fb',
    );
    assert.deepEqual(new Webhook(SECRET).verify(received[0].body, received[0].headers), { title: 'Größe' });
    const { body, headers } = received[1];
    new Webhook(SECRET).verify(body, headers, { jsonParse: false });
    body[1_000_000] ^= 1;
    assert.throws(() => new Webhook(SECRET).verify(body, headers, { jsonParse: false }), /No matching signature/);
    assert.notEqual(headers['webhook-id'], received[0].headers['webhook-id']);
  });
});

describe("the receiver's answer", () => {
  test('of any 2xx is success, and its body stays with us', async (t) => {
    for (const respond of [answering(201, { internal: 1 }), answering(204), (response) => response.write('endless')]) {
      const { post } = await inFront(t, respond);
      assert.deepEqual(await (await post(json({ title: 'Hi' }))).json(), { ok: true, data: { title: 'Hi' } });
    }
  });

  test('is heard to its end, so that a script that is still writing is not stopped', async (t) => {
    let response: ServerResponse;
    const { post } = await inFront(t, (begun) => {
      response = begun;
      response.write('Saving…');
    });
    assert.equal((await post(json({ title: 'Hi' }))).status, 200);
    await post(json({}));
    assert.equal(response.destroyed, false);
  });

  test('of 422 with errors is our own 422', async (t) => {
    const errors = { title: ['<b>Taken</b>.'], 'rows[0][qty]': ['Sold out.'], '': ['Closed.'], body: [] };
    const { post, faults } = await inFront(t, answering(422, { message: 'theirs', errors }));
    const answer = await post(json({ title: 'Hi' }), 'note?errors=array');
    const body = await answer.json();
    assert.deepEqual([answer.status, body.message], [422, '<b>Taken</b>. (2 more problems)']);
    assert.deepEqual(
      body.errors.map(({ field, path }) => [field, path]),
      [
        ['title', ['title']],
        ['rows.0.qty', ['rows', 0, 'qty']],
        ['', []],
      ],
    );
    const page = await (await post(urlEncoded('title=Hi&rows[0][qty]=2', BROWSER))).text();
    assert.match(page, /Closed\..*field-title--error"><p>&lt;b&gt;Taken.*field-rows-0-qty--error"><p>Sold out/s);
    assert.deepEqual(faults, []);
  });

  const failures = {
    500: [answering(500, { trace: 'db-7' }), /answered 500/],
    401: [answering(401), /./],
    421: [answering(421), /answered 421/],
    'a redirect': [(response) => response.writeHead(307, { location: '/again' }).end(), /redirect/],
    '422 with no errors': [answering(422, { errors: {} }), /422, but/],
    '422 with errors of another shape': [answering(422, { errors: { title: 'db-7' } }), /422, but/],
    '422 that is not JSON': [(response) => response.writeHead(422).end('<p>db-7'), /422, but/],
    '422 that is huge': [answering(422, { errors: { title: ['db-7'.repeat(300_000)] } }), /422, but/],
    '422 that stops short': [(response) => response.writeHead(422).write('{'), /silent for 200 ms/, 200],
    'a hang-up': [(response) => response.destroy(), /closed/],
    silence: [() => {}, /silent for 200 ms/, 200],
  };
  for (const [name, [respond, reason, stallMs]] of Object.entries(failures)) {
    test(`of ${name} is 502, and nothing is tried again`, async (t) => {
      const { post, received, faults } = await inFront(t, respond, { stallMs });
      const answer = await post(json({ title: 'Hi' }));
      const text = await answer.text();
      assert.deepEqual([answer.status, JSON.parse(text).code], [502, 'not_delivered']);
      assert.ok(received.length === 1 || (stallMs && received.length === 0));
      assert.match(faults[0], reason);
      assert.doesNotMatch(text + faults[0], /db-7|private/);
    });
  }

  test('of none at all gives a browser its form back', async () => {
    const gone = createServer();
    await once(gone.listen(0, '127.0.0.1'), 'listening');
    const handle = forward(`http://127.0.0.1:${gone.address().port}`);
    await once(gone.close(), 'close');
    const faults = [];
    const call = clientOf({ note }, { handle, onError: (fault) => faults.push(fault.message) });
    const page = await call('/forms/note', urlEncoded('title=Hi&body=Long+thought', BROWSER));
    assert.equal(page.status, 502);
    assert.match(await page.text(), /could not be delivered.*Long thought/s);
    assert.match(faults[0], /"note" was not delivered to http:.*ECONNREFUSED/);
  });
});

test('a URL or an option that makes no sense throws at once', () => {
  for (const url of ['', '/hook', 'localhost:8080', 'file:///hook']) assert.throws(() => forward(url), /http or https/);
  assert.throws(() => forward('http://ada:pw@localhost/'), /user or a password/);
  const withOptions = (options) => () => forward('http://localhost/', options);
  assert.throws(withOptions({ headers: ['cookie: a=1'] }), /not the name of a header/);
  for (const name of ['Host', 'content-length', 'webhook-signature'])
    assert.throws(withOptions({ headers: [name] }), /cannot be forwarded/);
  for (const secret of ['', 'whsec_c2hvcnQ=', 'a passphrase that is not base64!'])
    assert.throws(withOptions({ secret }), /in base64/);
  assert.throws(withOptions({ stallMs: '10s' }), /stallMs/);
});
