import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { text } from 'node:stream/consumers';
import type { TestContext } from 'node:test';
import { createService } from '../../src/http/index.ts';
import { defineForm } from '../../src/index.ts';

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export const note = defineForm({
  filters: { title: 'trim' },
  rules: {
    title: 'required|max_len,20',
    body: 'max_len,50',
    pinned: 'boolean',
    'tags.*': 'max_len,9',
    rows: 'max_items,9',
    'rows.*.qty': 'required|integer',
    'rows.*.gift': 'boolean',
    picture: 'image',
    'scans.*': 'image',
  },
});

export const lossyForm = defineForm({ rules: { title: 'required', body: 'max_len,50' } });
export const LOST = [{ field: 'body', path: ['body'], kind: 'tag', what: 'script' }];

/** Serves on a free port until the test ends, and gives the origin. */
export async function listenOn(t: TestContext, server: Server): Promise<string> {
  server.listen(0, '127.0.0.1');
  t.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export const serveOn = (t: TestContext, listener: RequestListener): Promise<string> =>
  listenOn(t, createServer(listener));

/** Calls a service with no server between. */
export function clientOf(forms, options?) {
  const service = createService(forms, options);
  return (path: string, init?: RequestInit) => service(new Request(`http://localhost${path}`, init));
}

export const BROWSER = { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8' };

export function json(value: unknown, headers = {}, method = 'POST'): RequestInit {
  return { method, body: JSON.stringify(value), headers: { 'content-type': 'application/json', ...headers } };
}

export function urlEncoded(body: string, headers = {}): RequestInit {
  return { method: 'POST', body, headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers } };
}

export function multipart(entries: Iterable<readonly [string, string | File]>): RequestInit {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return { method: 'POST', body };
}

export const picture = (name = 'dot.png'): File => new File([PNG], name, { type: 'image/png' });

/** Sends bytes as they are, and gives all that comes back before the server hangs up. */
export function sendRaw(origin: string, request: string): Promise<string> {
  const socket = connect(Number(new URL(origin).port), '127.0.0.1');
  socket.write(request);
  return text(socket);
}

/** A form whose lookup never answers, with promises that it has been asked and then cancelled. */
export function hangingForm() {
  const events = new EventTarget();
  const lookup = (_: unknown, { signal }: { signal: AbortSignal }): Promise<never> => {
    signal.addEventListener('abort', () => events.dispatchEvent(new Event('cancelled')));
    events.dispatchEvent(new Event('asked'));
    return new Promise(() => {});
  };
  const form = defineForm({ rules: { name: 'unique,users;name' }, services: { lookup }, limits: { timeout: 600_000 } });
  return { form, asked: once(events, 'asked'), cancelled: once(events, 'cancelled') };
}

export const failingForm = defineForm({
  rules: { name: 'unique,users;name' },
  services: { lookup: () => Promise.reject(new Error('no route to db-7')) },
});

export const brokenForm = defineForm({
  rules: {
    name: () => {
      throw new Error('a bug in db-7');
    },
  },
});
