import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect as connectHttp2 } from 'node:http2';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import Fastify from 'fastify';
import { deferContinue, fastifyForm } from '../../src/http/index.ts';
import { LINGER_MS } from '../../src/http/linger.ts';
import { FORM, JSON_TYPE, MULTIPART, multipart, part } from './bodies.ts';
import { SERVERS } from './frameworks.ts';
import { listenOn, note, urlEncoded } from './loopback.ts';

/** More than the buffers between two sockets hold. */
const LARGE = 'x'.repeat(12_000_000);

function open(url, type, length) {
  const { port, pathname } = new URL(url);
  const socket = connect({ port: Number(port), host: '127.0.0.1', allowHalfOpen: true });
  socket.write(`POST ${pathname} HTTP/1.1\r\nhost: a\r\nconnection: close\r\n`);
  socket.write(`content-type: ${type}\r\ncontent-length: ${length}\r\n\r\n`);
  return socket;
}

/** As many clients do, it reads nothing until it has sent everything. */
async function sendThenRead(url, type, body) {
  const socket = open(url, type, body.length).pause();
  await new Promise((resolve, reject) =>
    socket.on('error', reject).write(body, (fault) => (fault ? reject(fault) : resolve())),
  );
  return text(socket);
}

/** Sends the body only once it is asked for. */
async function expecting(url, body, length = body.length) {
  const headers = { expect: '100-continue', 'content-type': FORM, 'content-length': length };
  const client = request(url, { method: 'POST', headers, agent: false });
  let wasAsked = false;
  client.on('continue', () => {
    wasAsked = true;
    client.end(body);
  });
  const [response] = await once(client, 'response');
  await text(response);
  return [response.statusCode, wasAsked];
}

for (const [name, start] of SERVERS) {
  describe(name, () => {
    test('gets a refusal to a client that is still sending', async (t) => {
      const { url } = await start(t, note, { limits: { fileBytes: 1000 } });
      for (const [type, body, answer] of [
        [FORM, LARGE, /^HTTP\/1.1 413.*"too_large"/s],
        [JSON_TYPE, LARGE, /^HTTP\/1.1 413.*too.large/s],
        [MULTIPART, multipart(part('name=picture; filename=a', LARGE)), /^HTTP\/1.1 413.*"too_large"/s],
        [MULTIPART, multipart(part('nameless', LARGE)), /^HTTP\/1.1 400.*"malformed_multipart"/s],
        ['text/csv', LARGE, /^HTTP\/1.1 415.*"unsupported_type"/s],
      ]) {
        assert.match(await sendThenRead(url, type, body), answer);
      }
    });

    test('hangs up in the end on a client that never stops', async (t) => {
      const { url, server } = await start(t, note);
      t.mock.timers.enable({ apis: ['setTimeout'] });
      const client = open(url, FORM, 1e12).on('error', () => {});
      t.after(() => client.destroy());
      const [[socket]] = await Promise.all([once(server, 'connection'), once(client.resume(), 'end')]);
      t.mock.timers.tick(LINGER_MS - 1);
      assert.equal(socket.destroyed, false);
      t.mock.timers.tick(1);
      assert.equal(socket.destroyed, true);
    });

    test('with deferContinue, asks only for a body that it will read', async (t) => {
      const { url, server } = await start(t, note);
      deferContinue(server);
      assert.deepEqual(await expecting(url, 'title=Hi'), [200, true]);
      // Hono's `mount` starts to read before the service sees the request.
      assert.deepEqual(await expecting(url, '', 1e9), [413, name.includes('mounted')]);
    });

    test('names the encoding that it takes, but only to a compressed body', async (t) => {
      const { url } = await start(t, note);
      for (const [headers, accepted] of [
        [{ 'content-encoding': 'gzip' }, 'identity'],
        [{ 'content-type': 'text/csv' }, null],
      ]) {
        const answer = await fetch(url, urlEncoded('a', headers));
        assert.deepEqual([answer.status, answer.headers.get('accept-encoding')], [415, accepted]);
      }
    });
  });
}

test('deferContinue serves a route that reads the body in any other way', async (t) => {
  for (const read of [text, (incoming) => once(incoming.resume(), 'end')]) {
    const server = createServer((incoming, outgoing) => read(incoming).then(() => outgoing.end()));
    deferContinue(server);
    assert.deepEqual(await expecting(await listenOn(t, server), 'a=1'), [200, true]);
  }
});

test('Fastify over HTTP/2 refuses with no Connection header, and keeps the connection', async (t) => {
  const warn = t.mock.method(process, 'emitWarning');
  const app = Fastify({ http2: true });
  app.post('/', fastifyForm(note, { spool: true, limits: { textBytes: 10 } }), async ({ body }) => body.title);
  const session = connectHttp2(await app.listen({ port: 0, host: '127.0.0.1' }));
  t.after(() => session.destroy() ?? app.close());
  for (const [body, status] of [
    ['title=more+than+ten', 413],
    ['title=Hi', 200],
  ]) {
    const stream = session.request({ ':method': 'POST', 'content-type': FORM }).end(body);
    const [[headers]] = await Promise.all([once(stream, 'response'), text(stream)]);
    assert.equal(headers[':status'], status);
  }
  assert.equal(warn.mock.callCount(), 0);
});
