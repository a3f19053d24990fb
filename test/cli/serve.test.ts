import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, describe, test } from 'node:test';
import { Webhook } from 'standardwebhooks';
import { sampleFor } from '../../src/cli/sample.ts';
import { defineForm } from '../../src/index.ts';
import { json, sendRaw, serveOn } from '../http/loopback.ts';
import { gump } from './command.ts';
import { serving } from './serving.ts';

const root = mkdtempSync(join(tmpdir(), 'gump-serve-'));
after(() => rmSync(root, { recursive: true }));

function folderOf(files: Record<string, string>): string {
  const folder = mkdtempSync(join(root, 'forms-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

const formWith = (rule: string): string => JSON.stringify({ rules: { name: rule } });

test('serves the examples, prints a call that works, logs, and stops on SIGINT', async (t) => {
  const { child, origin, output, closed } = await serving(t, ['examples/forms'], { PORT: '0' });
  assert.match(origin, /^http:\/\/127\.0\.0\.1:[1-9]/);
  const [, url, body] = /curl (\S+) -H 'content-type: application\/json' -d '(.*)'/.exec(output.stdout);
  assert.equal((await fetch(url, json(JSON.parse(body)))).status, 200);
  assert.match(await sendRaw(origin, 'GET /healthz HTTP/1.0\r\n\r\n'), /^HTTP\/1.1 200/);
  child.kill('SIGINT');
  assert.deepEqual(await closed, [0, null]);
  assert.match(output.stdout, /Z POST \/forms\/[\w-]+ 200 \d+ms\n\S+ GET \/healthz 200 \d+ms\n$/);
});

test('takes its flags, modules, and a secret for tokens', async (t) => {
  const folder = folderOf({
    'package.json': '{ "type": "module" }',
    'a.js': "export default { rules: { name: (name) => { throw new Error('bad ' + name); } } };",
    'b.json': formWith('token'),
    'notes.txt': 'no form',
  });
  const flags = ['--port', '0', '--quiet', '--cors', 'https://a.example', '--max-text-bytes', '50'];
  const { child, origin, output, closed } = await serving(t, [folder, ...flags], {
    PORT: 'x',
    GUMP_SECRET: 's'.repeat(32),
  });
  const large = await fetch(`${origin}/forms/b`, json({ name: 'x'.repeat(50) }, { origin: 'https://a.example' }));
  assert.deepEqual([large.status, large.headers.get('access-control-allow-origin')], [413, 'https://a.example']);
  assert.equal((await fetch(`${origin}/forms/b`, json({ name: 'x' }))).status, 422);
  assert.equal((await fetch(`${origin}/forms/a`, json({ name: 'x\nFORGED' }))).status, 500);
  child.kill('SIGTERM');
  await closed;
  assert.match(output.stdout, /^Serving a, b at /);
  assert.doesNotMatch(output.stdout, /POST/);
  assert.match(output.stderr, /^gump: Error: bad x\n +FORGED/);
});

test("forwards and signs the posts of every form but those with a module's own handle", async (t) => {
  const secret = `whsec_${btoa('s'.repeat(32))}`;
  const received = [];
  const receiver = await serveOn(t, async (request, response) => {
    const { url, headers } = request;
    received.push([
      url,
      headers.cookie,
      headers.authorization,
      new Webhook(secret).verify(await text(request), headers),
    ]);
    response.end();
  });
  const folder = folderOf({
    'a.json': formWith('required'),
    'guestbook.mjs': readFileSync('examples/forms/guestbook.mjs', 'utf8'),
  });
  const flags = [
    '--port',
    '0',
    '--forward',
    `${receiver}/{form}`,
    '--forward-header',
    'cookie',
    '--max-memory-bytes',
    '500',
  ];
  const { origin, output } = await serving(t, [folder, ...flags], { GUMP_FORWARD_SECRET: secret });
  assert.match(output.stdout, /^Handled by their modules: guestbook\nForwarded: a$/m);

  const sent = json({ name: 'Ada', message: ' Hello ' }, { cookie: 'id=1', authorization: 'Bearer a' });
  for (const name of ['a', 'guestbook']) assert.equal((await fetch(`${origin}/forms/${name}`, sent)).status, 200);
  assert.deepEqual(received, [['/a', 'id=1', undefined, { name: 'Ada' }]]);
  const { at, ...kept } = JSON.parse(readFileSync(join(folder, 'guestbook.jsonl'), 'utf8'));
  assert.deepEqual(kept, { name: 'Ada', message: 'Hello' });
  assert.equal((await fetch(`${origin}/forms/a`, json({ name: 'x'.repeat(500) }))).status, 413);

  const head = 'POST /forms/a HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\nexpect: 100-continue';
  assert.match(await sendRaw(origin, `${head}\r\ncontent-length: 999999999\r\n\r\n`), /^HTTP\/1.1 413/);
});

test('on SIGTERM answers what is under way, and waits for no idle connection or timer', async (t) => {
  const folder = folderOf({
    'slow.mjs': `setInterval(() => {}, 1000);
      const name = () => new Promise((pass) => {
        process.once('SIGTERM', () => setTimeout(pass, 50, true));
        console.error('waiting');
      });
      export default { rules: { name } };`,
  });
  const { child, origin, printed, closed } = await serving(t, [folder, '--port', '0']);
  const idle = connect(Number(new URL(origin).port), '127.0.0.1');
  const answer = fetch(`${origin}/forms/slow`, json({ name: 'Ada' }));
  await printed('stderr', /waiting/);
  child.kill('SIGTERM');
  await once(idle, 'close');
  assert.deepEqual(await (await answer).json(), { ok: true, data: { name: 'Ada' } });
  assert.deepEqual(await closed, [0, null]);
});

describe('refuses to start', { concurrency: 2 }, () => {
  const good = folderOf({ 'a.json': formWith('required') });
  const cases = {
    'without a folder': [[], /Name a folder/],
    'on a missing folder': [[join(root, 'none')], /none: there is no such folder/],
    'on an empty folder': [[folderOf({})], /holds no form/],
    'on a bad form': [[folderOf({ 'a.json': formWith('requird') })], /a\.json: In field "name", rule "requird"/],
    'without a service': [
      [folderOf({ 'a.json': formWith('unique,users;name') })],
      /a\.json: In field "name", rule "unique".*"lookup"/,
    ],
    'on two files of one name': [[folderOf({ 'a.json': '', 'a.mjs': '' })], /a\.json and .*a\.mjs/],
    'on a bad port': [[good, '--port', '65536'], /--port takes a whole number up to 65535/],
    'on a bad limit': [[good, '--max-files', '1k'], /--max-files takes a whole number/],
    'on a bad URL to forward to': [[good, '--forward', 'localhost:8080'], /must be a whole http or https one/],
    'on a header with nowhere to go': [[good, '--forward-header', 'cookie'], /needs --forward URL/],
    'on a handle that is no function': [
      [folderOf({ 'a.mjs': 'export default { rules: {} }; export const handle = {};' })],
      /a\.mjs: the export "handle" must be a function/,
    ],
    'on a bad origin': [[good, '--cors', 'a.example'], /is not an origin/],
  };
  for (const [name, [args, message]] of Object.entries(cases)) {
    test(name, async () => {
      const { status, stdout, stderr } = await gump(['serve', ...args]);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  test('on a busy port', async (t) => {
    const { port } = new URL(await serveOn(t, () => {}));
    const { status, stderr } = await gump(['serve', good, '--port', port, '--host', '127.0.0.1']);
    assert.equal(status, 2);
    assert.match(stderr, /the port is in use/);
  });
});

describe('a sample', () => {
  test('passes the usual rules', () => {
    const form = defineForm({
      prefix: 'user',
      rules: {
        slug: 'required|url_slug',
        password: 'required|min_len,20|confirmed',
        age: 'required|integer|min_numeric,18',
        terms: 'accepted',
        'address.zip': 'required|regex,/^\\d{5}$/',
        rows: 'required',
        'rows.*.kind': 'required|contains,a;b',
        unused: 'valid_url',
      },
    });
    const { input, passes } = sampleFor(form);
    assert.deepEqual([passes, form.run(input).ok, 'unused' in input.user], [true, true, false]);
  });

  test("calls none of the user's code", () => {
    const form = defineForm({ rules: { email: ['required', 'valid_email', () => assert.fail()] } });
    assert.deepEqual(sampleFor(form), { input: { email: 'ada@example.com' }, passes: false });
  });
});
