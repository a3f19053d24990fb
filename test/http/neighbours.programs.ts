// `gump serve` beside real programs, all on loopback: PHP behind it, nginx before it, and Python as its client.
// It needs php, nginx and python3 on PATH. Run: node scripts/test.mjs .programs.ts
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { serving } from '../cli/serving.ts';
import { SERVERS } from './frameworks.ts';
import { BROWSER, multipart, note, PNG, urlEncoded } from './loopback.ts';

const TRIES = 20;
const TOO_MANY_BYTES = 20_000_000;
const rules = { title: 'required', body: 'max_len,99', draft: 'boolean', 'rows.*.qty': 'integer', cover: 'image' };
const work = mkdtempSync(join(tmpdir(), 'gump-programs-'));
const forms = mkdtempSync(join(work, 'forms-'));
writeFileSync(join(forms, 'post.json'), JSON.stringify({ rules, filters: { title: 'trim' } }));
after(() => rmSync(work, { recursive: true }));

/** Runs a server until the test ends, and gives its origin. */
async function startProgram(t, program: string, argumentsFor: (address: string) => string[], env = {}) {
  const free = createServer();
  await once(free.listen(0, '127.0.0.1'), 'listening');
  const { port } = free.address();
  await once(free.close(), 'close');
  const PATH = `${process.env.PATH}:/usr/sbin`;
  const child = spawn(program, argumentsFor(`127.0.0.1:${port}`), {
    cwd: work,
    env: { ...process.env, PATH, ...env },
    stdio: 'ignore',
  });
  await once(child, 'spawn');
  t.after(() => child.kill() && once(child, 'exit'));
  for (;;) {
    assert.equal(child.exitCode, null, `${program} has ended.`);
    const probe = connect(port, '127.0.0.1');
    if (
      await once(probe, 'connect').then(
        () => probe.destroy(),
        () => false,
      )
    )
      return `http://127.0.0.1:${port}`;
    await sleep(20);
  }
}

function startNginx(t, upstream: string, settings: string) {
  return startProgram(t, 'nginx', (address) => {
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
    const server = `server { listen ${address}; location / { proxy_pass ${upstream}; ${settings} } }`;
    const http = `http { access_log off; client_max_body_size 0; ${folders.join(' ')} ${server} }`;
    writeFileSync(join(work, 'nginx.conf'), `daemon off; master_process off; pid nginx.pid; events {} ${http}`);
    return ['-p', work, '-c', 'nginx.conf', '-e', 'stderr'];
  });
}

async function fromPython(url: string): Promise<string[]> {
  const script = `
import sys, urllib.error, urllib.request
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
for _ in range(${TRIES}):
    try: print(opener.open(sys.argv[1], b'x' * ${TOO_MANY_BYTES}).status)
    except urllib.error.HTTPError as answer: print(answer.code, b'too_large' in answer.read())
    except OSError as fault: print(fault)`;
  return (await promisify(execFile)('python3', ['-c', script, url])).stdout.trim().split('\n');
}

async function fromFetch(url: string): Promise<string[]> {
  const [outcomes, sent] = [[], urlEncoded(Buffer.alloc(TOO_MANY_BYTES, 'x'))];
  const describe = async (answer) =>
    `${answer.status} ${(await answer.text()).includes('too_large') ? 'True' : 'False'}`;
  while (outcomes.length < TRIES)
    outcomes.push(
      await fetch(url, sent)
        .then(describe)
        .catch(({ cause }) => `${cause}`),
    );
  return outcomes;
}

const ALL_REFUSED = Array(TRIES).fill('413 True');

test('PHP reads the fields and the file of a forwarded post, and may turn one down', async (t) => {
  const env = { GUMP_FORWARD_SECRET: randomBytes(32).toString('base64') };
  const php = await startProgram(t, 'php', (address) => ['-S', address, resolve('test/http/receiver.php')], env);
  const { origin } = await serving(
    t,
    [forms, '--port', '0', '--forward', `${php}/save/{form}`, '--forward-header', 'cookie'],
    env,
  );
  const post = (init) => fetch(`${origin}/forms/post`, init);
  const received = () => JSON.parse(readFileSync(join(work, 'received.json'), 'utf8'));
  const common = { path: '/save/post', forwarded: 'for=127.0.0.1' };

  assert.equal((await post(urlEncoded('title=+Crème+&rows[0][qty]=2&admin=1', { cookie: 'session=7' }))).status, 200);
  const fields = { title: 'Crème', draft: false, rows: [{ qty: 2 }] };
  assert.deepEqual(received(), { ...common, fields, cover: null, session: '7', isSigned: true });

  const content = Buffer.concat([PNG, randomBytes(1_500_000)]);
  const cover = new File([content], 'größe.png', { type: 'image/png' });
  assert.equal(
    (
      await post(
        multipart([
          ['title', 'Crème'],
          ['body', 'a\nb'],
          ['draft', 'on'],
          ['rows[0][qty]', '2'],
          ['cover', cover],
        ]),
      )
    ).status,
    200,
  );
  assert.deepEqual(received(), {
    ...common,
    fields: { title: 'Crème', body: 'a\nb', draft: '1', rows: [{ qty: '2' }] },
    cover: ['größe.png', 'image/png', createHash('sha256').update(content).digest('hex')],
    session: null,
    // PHP keeps no copy of a multipart body that it has parsed, so it has nothing to check.
    isSigned: false,
  });

  assert.deepEqual((await (await post(urlEncoded('title=Taken'))).json()).errors, { title: ['That title is taken.'] });
  const page = await post(urlEncoded('title=Crash&body=Kept', BROWSER));
  assert.equal(page.status, 502);
  assert.match(await page.text(), /could not be delivered.*Kept/s);
});

test("the command's 413 reaches Python and fetch", async (t) => {
  const { origin } = await serving(t, [forms, '--port', '0']);
  for (const client of [fromPython, fromFetch]) assert.deepEqual(await client(`${origin}/forms/post`), ALL_REFUSED);
});

for (const settings of ['', 'proxy_http_version 1.1; proxy_request_buffering off;']) {
  test(`it passes through nginx with ${settings || 'its defaults'}`, async (t) => {
    const { origin } = await serving(t, [forms, '--port', '0']);
    assert.deepEqual(await fromPython(`${await startNginx(t, origin, settings)}/forms/post`), ALL_REFUSED);
  });
}

for (const [name, start] of SERVERS) {
  test(`that of ${name} reaches Python and fetch, and passes through nginx`, async (t) => {
    const url = new URL((await start(t, note)).url);
    for (const client of [fromPython, fromFetch]) assert.deepEqual(await client(url.href), ALL_REFUSED);
    assert.deepEqual(await fromPython((await startNginx(t, url.origin, '')) + url.pathname), ALL_REFUSED);
  });
}
