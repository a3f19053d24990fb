// Holds the service under good and bad requests in two languages. It fails on an unexpected status, on an answer with
// another request's data or language, and on growth in memory. First it sends large uploads all at once, and fails if
// they take too much memory or leave a file behind.
// Run: node --import tsx scripts/soak.ts [SECONDS]
import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { listen } from '../src/cli/listen.ts';
import { createService, forward } from '../src/http/index.ts';
import { defineForm } from '../src/index.ts';

const CLIENTS = 12;
const MIB = 1024 * 1024;
const TEXT_BYTES = 20_000;
/** Allowed between the end of the warm-up and the end of the run, after a full collection. */
const MOST_GROWTH = { live: 3 * MIB, resident: 40 * MIB };
const UPLOADS = { count: 20, bytes: 25 * MIB, mostResident: 250 * MIB };
const WORDS = { en: 'is required', de: 'Pflicht' };

type Lang = keyof typeof WORDS;
type Memory = typeof MOST_GROWTH;

async function serve(receiver: string): Promise<void> {
  const rules = { id: 'required|max_len,40', echo: 'integer', title: 'required' };
  const messages = { required: { en: '{field} is required', de: '{field} ist Pflicht' }, integer: 'Got {input}' };
  const lookup = ({ values }: { values: readonly unknown[] }) =>
    sleep(
      Math.random() * 5,
      values.map(() => false),
    );
  const forms = {
    quick: defineForm({ rules, messages }),
    slow: defineForm({
      rules: { ...rules, id: 'required|unique,notes;id', file: 'file' },
      messages,
      services: { lookup },
    }),
    forwarded: defineForm({ rules: { ...rules, file: 'required|mimes,pdf' } }),
  };
  const handle = { forwarded: forward(receiver, { secret: btoa('s'.repeat(32)) }) };
  let faults = 0;
  const onError = (fault: unknown): void => console.error(`Fault ${++faults}:`, fault);
  const limits = { textBytes: TEXT_BYTES, stallMs: 10_000 };
  const service = createService(forms, { handle, limits, log() {}, onError });
  const { address } = await listen(getRequestListener(service), 0, '127.0.0.1');
  process.on('disconnect', () => process.exit());
  process.on('message', async () => {
    for (let pass = 0; pass < 3; pass++) await sleep(50).then(() => globalThis.gc?.());
    const { heapUsed, external, rss } = process.memoryUsage();
    process.send?.({ live: heapUsed + external, resident: rss, peak: process.resourceUsage().maxRSS * 1024, faults });
  });
  process.send?.(address.port);
}

/** One request: where it goes, in which language, and the text that marks it as its own. */
interface Turn {
  readonly url: URL;
  readonly lang: Lang;
  readonly id: string;
}

async function post({ url, lang, id }: Turn, status: number, body: string | FormData | URLSearchParams, headers = {}) {
  const type = typeof body === 'string' ? { 'content-type': 'application/json' } : undefined;
  const answer = await fetch(url, { method: 'POST', body, headers: { 'accept-language': lang, ...type, ...headers } });
  const text = await answer.text();
  assert.equal(answer.status, status, text);
  if (status === 200 || status === 422) assert.deepEqual([...new Set(text.match(/mark-\d+/g))], [id]);
  if (status !== 422) return;
  assert.equal(answer.headers.get('content-language'), lang);
  for (const [code, words] of Object.entries(WORDS)) assert.equal(text.includes(words), code === lang, text);
}

/** Sends a body, or a part of one, and leaves without waiting for the answer. */
async function hangUp({ url }: Turn, body: string, length: number): Promise<void> {
  const socket = connect(Number(url.port), url.hostname).resume();
  socket.write(`POST ${url.pathname} HTTP/1.1\r\nhost: soak\r\ncontent-type: application/json\r\n`);
  socket.write(`content-length: ${length}\r\n\r\n${body}`);
  await once(socket, 'connect');
  await sleep(1);
  socket.destroy();
}

function withFile(id: string): FormData {
  const form = new FormData();
  form.set('id', id);
  form.set('title', 'Hello');
  form.set('file', new File([new Uint8Array(30_000)], `${id}.bin`));
  return form;
}

const valid = (id: string): string => JSON.stringify({ id, title: 'Hello' });
const REQUESTS: readonly ((turn: Turn) => Promise<void>)[] = [
  (turn) => post(turn, 200, valid(turn.id)),
  (turn) => post(turn, 200, new URLSearchParams({ id: turn.id, title: 'Hello' })),
  (turn) => post(turn, 200, withFile(turn.id)),
  (turn) => post(turn, 422, JSON.stringify({ id: turn.id, echo: turn.id })),
  (turn) => post(turn, 422, new URLSearchParams({ id: turn.id, echo: turn.id }), { accept: 'text/html' }),
  (turn) => post(turn, 400, valid(turn.id).slice(0, -3)),
  (turn) => post(turn, 400, '['.repeat(1000)),
  (turn) => post(turn, 413, ' '.repeat(TEXT_BYTES + 1)),
  (turn) => post(turn, 415, turn.id, { 'content-type': `text/${turn.id}` }),
  (turn) => post({ ...turn, url: new URL(turn.id, turn.url) }, 404, valid(turn.id)),
  (turn) => hangUp(turn, '{"id":', 100),
  (turn) => hangUp(turn, valid(turn.id), valid(turn.id).length),
];

/** Starts the service in a process of its own, so that its memory can be measured. */
async function startService(
  receiver = 'http://127.0.0.1',
  env = process.env,
): Promise<{ server: ChildProcess; port: number }> {
  const execArgv = [...process.execArgv, '--expose-gc'];
  const server = fork(new URL(import.meta.url), ['--serve', receiver], { execArgv, env });
  server.on('exit', () => server.killed || assert.fail('The service has ended.'));
  return { server, port: (await once(server, 'message'))[0] };
}

async function upload(url: string, content: Buffer): Promise<void> {
  const part = (parameters: string): string => `--edge\r\ncontent-disposition: form-data; ${parameters}\r\n\r\n`;
  const client = request(url, { method: 'POST', headers: { 'content-type': 'multipart/form-data; boundary=edge' } });
  client.write(`${part('name="id"')}1\r\n${part('name="title"')}Hello\r\n${part('name="file"; filename="a.pdf"')}`);
  client.write(content);
  const [answer] = await once(client.end('\r\n--edge--\r\n'), 'response');
  const body = await text(answer);
  assert.equal(answer.statusCode, 200, body);
}

/** To a form with no file field, to one with such a field, and to one that signs the file and sends it on. */
async function uploadAtOnce(): Promise<void> {
  let received = 0;
  const receiver = createServer((incoming, outgoing) => {
    incoming.on('data', (chunk) => (received += chunk.length)).on('end', () => outgoing.end());
  });
  await once(receiver.listen(0, '127.0.0.1').unref(), 'listening');
  const folder = mkdtempSync(join(tmpdir(), 'gump-soak-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const env = { ...process.env, TMPDIR: folder, TEMP: folder };
  const content = Buffer.alloc(UPLOADS.bytes, '%PDF-1.7\r\n');
  for (const name of ['quick', 'slow', 'forwarded']) {
    const { server, port } = await startService(`http://127.0.0.1:${(receiver.address() as AddressInfo).port}`, env);
    const before = readdirSync(folder);
    const url = `http://127.0.0.1:${port}/forms/${name}`;
    await Promise.all(Array.from({ length: UPLOADS.count }, () => upload(url, content)));
    assert.deepEqual(readdirSync(folder), before, 'A file is left on disk.');
    server.send('measure');
    const [{ peak }] = await once(server, 'message');
    console.log(
      `${UPLOADS.count} uploads of ${UPLOADS.bytes / MIB} MiB to "${name}": ${(peak / MIB).toFixed(0)} MiB at most.`,
    );
    assert.ok(peak <= UPLOADS.mostResident, 'The uploads took too much memory.');
    server.kill();
  }
  assert.ok(received > UPLOADS.count * UPLOADS.bytes, 'Not every file was forwarded.');
}

async function soak(seconds: number): Promise<void> {
  const { server, port } = await startService();
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(Math.random() * items.length)] as Item;
  let sent = 0;

  async function hold(share: number): Promise<Memory & { faults: number }> {
    const until = Date.now() + seconds * share * 1000;
    async function client(): Promise<void> {
      while (Date.now() < until) {
        const url = new URL(`http://127.0.0.1:${port}/forms/${pick(['quick', 'slow'])}`);
        await pick(REQUESTS)({ url, lang: pick(['en', 'de'] as const), id: `mark-${++sent}` });
      }
    }
    await Promise.all(Array.from({ length: CLIENTS }, client));
    server.send('measure');
    return (await once(server, 'message'))[0];
  }

  const [before, after] = [await hold(1 / 3), await hold(2 / 3)];
  console.log(`${sent} requests in ${seconds} s, each answered as it should be.`);
  assert.equal(after.faults, 0);
  for (const kind of ['live', 'resident'] as const) {
    console.log(`Memory, ${kind}: ${(before[kind] / MIB).toFixed(1)} MiB, then ${(after[kind] / MIB).toFixed(1)} MiB.`);
    assert.ok(after[kind] - before[kind] <= MOST_GROWTH[kind], `The ${kind} memory has grown.`);
  }
  process.exit(0);
}

if (process.argv[2] === '--serve') await serve(process.argv[3] as string);
else {
  const seconds = Number(process.argv[2] ?? 60);
  assert.ok(seconds > 0 && seconds <= 3600, 'Give a number of seconds, up to 3600.');
  setTimeout(() => assert.fail('A request was never answered.'), (seconds + 150) * 1000);
  await uploadAtOnce();
  await soak(seconds);
}
