import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { createService, readBody } from '../../src/http/index.ts';
import { hangingForm, json, note, sendRaw, serveOn } from './loopback.ts';

test('hangs up on a body that is too large or stalls', async (t) => {
  const origin = await serveOn(
    t,
    getRequestListener(createService({ note }, { limits: { textBytes: 99, stallMs: 20 } })),
  );
  for (const [length, status] of [
    [100, 413],
    [99, 408],
  ]) {
    const head = `POST /forms/note HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: ${length}`;
    assert.match(await sendRaw(origin, `${head}\r\n\r\n{`), new RegExp(`^HTTP/1.1 ${status}.*connection: close`, 's'));
  }
});

test('cancels the run when the client hangs up, and calls it no fault', async (t) => {
  const { form, asked, cancelled } = hangingForm();
  let log: (line: string) => void;
  const logged = new Promise((resolve) => {
    log = resolve;
  });
  const origin = await serveOn(t, getRequestListener(createService({ form }, { log })));
  const sender = new AbortController();
  const sending = fetch(`${origin}/forms/form`, { ...json({ name: 'a' }), signal: sender.signal });
  await asked;
  sender.abort();
  await Promise.all([assert.rejects(sending), cancelled]);
  assert.match(await logged, / 499 /);
});

test('reads a long body when it is mounted in a Hono app', async (t) => {
  const app = new Hono().mount('/api', createService({ note }, { limits: { stallMs: 5000 } }));
  const origin = await serveOn(t, getRequestListener(app.fetch));
  const answer = await fetch(`${origin}/api/forms/note`, json({ padding: 'x'.repeat(2_000_000), title: 'Hi' }));
  assert.deepEqual(await answer.json(), { ok: true, data: { title: 'Hi' } });
});

test('lets a request end whose whole body was there before the read', async (t) => {
  const origin = await serveOn(t, async (request, response) => {
    while (!request.complete) await setImmediate();
    const [body] = await Promise.all([readBody(request), once(request, 'end')]);
    response.end(JSON.stringify([body, await readBody(request).catch((fault) => fault.name)]));
  });
  assert.deepEqual(await (await fetch(origin, json({ a: 1 }))).json(), [{ a: 1 }, 'TypeError']);
});
