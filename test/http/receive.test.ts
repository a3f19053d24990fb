import assert from 'node:assert/strict';
import { once } from 'node:events';
import { type ClientRequest, createServer, type IncomingMessage, request as send } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { describe, it, type TestContext } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { readBody } from '../../src/http/body.ts';
import { FORM, JSON_TYPE, latin1, MULTIPART, multipart, part, plain, timers } from './bodies.ts';

describe('on a Node server', () => {
  /** Opens a request to a server of its own, and gives both ends. */
  async function connect(t: TestContext, headers: Record<string, string>, server = createServer()) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    t.after(() => server.close().closeAllConnections());
    const client = send({ host: '127.0.0.1', port: (server.address() as AddressInfo).port, method: 'POST', headers });
    client.on('error', () => {}).flushHeaders();
    const [request, response] = await once(server, 'request');
    return { client, request: request as IncomingMessage, response };
  }
  const listeners = (request: IncomingMessage): number[] =>
    ['data', 'end', 'error', 'close'].map((event) => request.listenerCount(event));
  const answerTo = async (client: ClientRequest): Promise<IncomingMessage> => (await once(client, 'response'))[0];

  const bodies: [type: string, body: Buffer, expected: unknown][] = [
    [JSON_TYPE, Buffer.from('["é"]'), ['é']],
    [FORM, latin1('a=1&b=2'), ['a=1', 'b=2']],
    [MULTIPART, multipart(part('name="a"; filename="b"', 'c')), ['a=<b||c>']],
    [JSON_TYPE, latin1(''), []],
  ];
  for (const [type, body, expected] of bodies) {
    it(`reads ${body.length} bytes of ${type}`, async (t) => {
      const { client, request } = await connect(t, { 'content-type': type });
      client.write(body.subarray(0, 3));
      client.end(body.subarray(3));
      assert.deepEqual(await plain(await readBody(request.pause())), expected);
    });
  }

  const refusals: [code: string, headers: Record<string, string>, sent: string][] = [
    ['too_large', { 'content-length': '999999999' }, ''],
    ['too_large', {}, ' '.repeat(300_000)],
    ['stalled', {}, '['],
    ['unsupported_type', { 'content-type': 'text/csv' }, 'a'],
  ];
  for (const [code, headers, sent] of refusals) {
    it(`can answer ${code} after ${sent.length} bytes, and leaks nothing`, async (t) => {
      const { client, request, response } = await connect(t, { 'content-type': JSON_TYPE, ...headers });
      const before = [timers(), listeners(request)];
      client.write(sent);
      await assert.rejects(readBody(request, { textBytes: 1000, stallMs: code === 'stalled' ? 20 : undefined }), {
        code,
      });
      assert.deepEqual([timers(), listeners(request)], before);
      response.end(code);
      assert.equal(await text(await answerTo(client)), code);
    });
  }

  it('can answer a refusal through a Web Request', async (t) => {
    const handler = (request: Request): Promise<Response> =>
      readBody(request, { textBytes: 9 }).then(Response.json, (error) => Response.json(error.code));
    const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false }));
    const { client } = await connect(t, { 'content-type': JSON_TYPE }, server);
    client.write(' '.repeat(99));
    assert.equal(await json(await answerTo(client)), 'too_large');
  });

  it('counts a stall from the last bytes', async (t) => {
    const { client, request } = await connect(t, { 'content-type': JSON_TYPE });
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const body = readBody(request, { stallMs: 100 });
    for (const digit of '123') {
      t.mock.timers.tick(60);
      client.write(digit);
      await once(request, 'data');
    }
    client.end();
    assert.equal(await body, 123);
  });

  it('rejects when the client hangs up, during the read or before it', async (t) => {
    const { client, request } = await connect(t, { 'content-type': FORM });
    const before = [timers(), listeners(request)];
    const body = readBody(request);
    client.destroy();
    await assert.rejects(body, { code: 'aborted' });
    assert.deepEqual([timers(), listeners(request)], before);
    await assert.rejects(readBody(request), { code: 'aborted' });
  });

  it('says so when the body has been read, or is being decoded', async (t) => {
    const { client, request } = await connect(t, { 'content-type': FORM });
    client.end('a=1');
    await assert.rejects(readBody(request.setEncoding('utf8')), { name: 'TypeError', message: /setEncoding/ });
    await text(request);
    await assert.rejects(readBody(request), { name: 'TypeError', message: /already been read/ });
  });
});
