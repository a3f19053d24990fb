import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createService } from '../../src/http/index.ts';
import { defineForm, ErrorBag, ServiceError, ValidationError } from '../../src/index.ts';
import {
  BROWSER,
  clientOf,
  failingForm,
  json,
  LOST,
  lossyForm,
  multipart,
  note,
  picture,
  urlEncoded,
} from './loopback.ts';

const account = defineForm({
  rules: { name: 'required', password: 'required|confirmed', pin: 'required', 'keys.*.passphrase': 'required' },
  finish: { pin: 'password_hash' },
});
const taken = () =>
  new ValidationError(ErrorBag.from([{ field: 'title', path: ['title'], rule: 'unique', message: 'Title is taken.' }]));
const throwing = (fault) => () => Promise.reject(fault);

describe('a handler', () => {
  test('gets the clean data of valid posts alone, and what is known of the post', async () => {
    const calls = [];
    const service = createService({ lossyForm }, { handle: (...args) => calls.push(args), context: () => 'ada' });
    const post = (input) => new Request('http://localhost/forms/lossyForm', json(input));
    assert.equal((await service(post({}))).status, 422);
    const [request, env] = [post({ title: 'Hi', body: 'a<script>', admin: true }), { region: 'eu' }];
    const data = { title: 'Hi', body: 'a' };
    assert.deepEqual(await (await service(request, env)).json(), { ok: true, data, removed: LOST });
    assert.deepEqual(calls, [[data, { form: 'lossyForm', request, context: 'ada', removed: LOST, env }]]);
  });

  test('gets the secrets, which the answer leaves out', async () => {
    const kept = [];
    const call = clientOf({ account }, { handle: (data) => kept.push(data) });
    const sent = 'name=Ada&password=hunter2&password_confirmation=hunter2&pin=hunter3&keys[0][passphrase]=hunter4';
    assert.deepEqual((await (await call('/forms/account', urlEncoded(sent))).json()).data, { name: 'Ada', keys: [{}] });
    assert.doesNotMatch(await (await call('/forms/account', urlEncoded(sent, BROWSER))).text(), /hunter|scrypt/);
    assert.deepEqual([kept[0].password, kept[0].keys], ['hunter2', [{ passphrase: 'hunter4' }]]);
  });

  test('may answer for itself, and other origins may read that too', async () => {
    const form = defineForm({ rules: {}, redirect: '/thanks' });
    const handle = {
      note: () => Response.json({ id: 7 }, { status: 201 }),
      form: () => Response.redirect('https://pay.example/'),
    };
    const lines = [];
    const call = clientOf({ note, form }, { handle, cors: ['*'], log: (line) => lines.push(line) });
    const made = await call('/forms/note', json({ title: 'Hi' }));
    assert.deepEqual(
      [made.status, made.headers.get('access-control-allow-origin'), await made.json()],
      [201, '*', { id: 7 }],
    );
    assert.match(lines[0], / 201 /);
    assert.equal((await call('/forms/form', json({}, BROWSER))).headers.get('location'), 'https://pay.example/');
  });

  test('may turn a post down, in the language of the request', async () => {
    const call = clientOf({ note }, { handle: throwing(taken()) });
    const refused = await call('/forms/note', json({ title: 'Hi' }));
    const errors = { title: ['Title is taken.'] };
    assert.deepEqual([refused.status, await refused.json()], [422, { ok: false, message: 'Title is taken.', errors }]);
    const page = await call('/forms/note', urlEncoded('title=Hi', BROWSER));
    assert.match(await page.text(), /value="Hi".*id="field-title--error"><p>Title is taken/s);

    const stricter = defineForm({ rules: { body: 'required' } });
    const german = await clientOf({ note }, { handle: (data) => stricter.parse(data) })(
      '/forms/note?lang=de',
      json({ title: 'Hi' }),
    );
    assert.deepEqual((await german.json()).errors, stricter.run({}, { lang: 'de' }).errors.byField());
  });

  for (const [name, fault, status, code] of [
    ['a bug', new Error('db-7'), 500, 'internal'],
    ['a ServiceError', new ServiceError('db-7'), 503, 'unavailable'],
    [
      "another library's ValidationError",
      Object.assign(new Error('db-7'), { name: 'ValidationError', errors: {} }),
      500,
      'internal',
    ],
    ['a ValidationError with no errors', new ValidationError(ErrorBag.from([])), 500, 'internal'],
  ]) {
    test(`that fails with ${name} gives a browser its form back`, async () => {
      const faults = [];
      const call = clientOf({ note }, { handle: throwing(fault), onError: (each) => faults.push(each) });
      const answer = await call('/forms/note', json({ title: 'Hi' }));
      assert.deepEqual([answer.status, (await answer.json()).code], [status, code]);
      const typed = multipart([
        ['title', ' Hi <b> '],
        ['rows[0][qty]', '3'],
        ['picture', picture()],
      ]);
      const page = await call('/forms/note', { ...typed, headers: BROWSER });
      const html = await page.text();
      assert.equal(page.status, status);
      assert.match(
        html,
        /role="alert"[^>]*>Your form could not be delivered.*value=" Hi &lt;b&gt; ".*value="3".*Choose the file again/s,
      );
      assert.doesNotMatch(html, /db-7|has been sent/);
      assert.deepEqual(faults, [fault, fault]);
    });
  }

  test('is not reached when a lookup fails, and the browser keeps what was typed', async () => {
    const call = clientOf({ failingForm }, { handle: () => assert.fail(), onError() {} });
    const page = await call('/forms/failingForm', urlEncoded('name=Ada', BROWSER));
    assert.equal(page.status, 503);
    assert.match(await page.text(), /could not be delivered.*value="Ada"/s);
  });

  test('that is no function, or is for no form, throws at once', () => {
    assert.throws(() => createService({ note }, { handle: 'https://cms.example' }), /must be a function/);
    assert.throws(() => createService({ note }, { handle: { note: 1 } }), /form "note" must be a function/);
    assert.throws(() => createService({ note }, { handle: { nite() {} } }), /"nite", which is not served/);
  });
});

describe('the pages', () => {
  const call = clientOf({ kept: lossyForm, checked: lossyForm }, { handle: { kept() {} } });
  const page = async (name, body) => (await call(`/forms/${name}`, body && urlEncoded(body, BROWSER))).text();

  test('say "sent" only of a handled post, and that any other form only checks', async () => {
    assert.match(await page('kept', 'title=Hi'), /<h1>Your form has been sent/);
    for (const body of [undefined, 'title=', 'title=Hi']) {
      assert.match(await page('checked', body), /only checks/);
      assert.doesNotMatch(await page('checked', body), /has been sent/);
      assert.doesNotMatch(await page('kept', body), /only checks/);
    }
  });

  test('say what was taken out, however the post ends', async () => {
    const notice = /These HTML tags were taken out: .*script/;
    for (const name of ['kept', 'checked']) {
      for (const title of ['', 'Hi']) assert.match(await page(name, `title=${title}&body=a<script>`), notice);
    }
    for (const fault of [taken(), new Error()]) {
      const failing = clientOf({ lossyForm }, { handle: throwing(fault), onError() {} });
      assert.match(
        await (await failing('/forms/lossyForm', urlEncoded('title=Hi&body=a<script>', BROWSER))).text(),
        notice,
      );
    }
  });
});

describe('redirect', () => {
  const form = defineForm({ rules: { title: 'required' }, redirect: '/danke/größe?a=%20#b' });
  const post = (options, init) => clientOf({ form }, { onError() {}, ...options })('/forms/form', init);

  test('sends a browser on once its post is handled', async () => {
    const answer = await post({ handle() {} }, urlEncoded('title=Hi', BROWSER));
    assert.deepEqual([answer.status, answer.headers.get('location')], [303, '/danke/gr%C3%B6%C3%9Fe?a=%20#b']);
  });

  test('and at no other time', async () => {
    const answers = [
      await post({ handle() {} }, urlEncoded('title=Hi')),
      await post({}, urlEncoded('title=Hi', BROWSER)),
      await post({ handle() {} }, urlEncoded('title=', BROWSER)),
      await post({ handle: throwing(new Error()) }, urlEncoded('title=Hi', BROWSER)),
    ];
    assert.deepEqual(
      answers.map(({ status }) => status),
      [200, 200, 422, 500],
    );
  });
});
