import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { deferContinue } from '../http/continue.ts';
import { UsageError } from './usage-error.ts';

export interface Listening {
  readonly address: AddressInfo;
  /** Takes no more connections, and resolves once the requests under way are answered or out of time. */
  stop(): Promise<void>;
}

/** Within the ten seconds that Docker waits before it kills. */
const GRACE_MS = 8000;
const SWEEP_MS = 25;
/** Longer than a load balancer's usual minute, so that it is never the server that closes a connection in use. */
const KEEP_ALIVE_MS = 65_000;

const REASONS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use. Choose another with --port.',
  EACCES: 'you may not use this port. Choose another with --port.',
  EADDRNOTAVAIL: "this is not one of this machine's addresses.",
  ENOTFOUND: 'there is no such host.',
};

export async function listen(listener: RequestListener, port: number, host: string): Promise<Listening> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, listener);
  deferContinue(server);
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (fault) {
    const { code = '', message } = fault as NodeJS.ErrnoException;
    throw new UsageError(`Cannot listen on port ${port} of ${host}: ${REASONS[code] ?? message}`);
  }

  function closeIdle(): void {
    server.closeIdleConnections();
    // Browsers open connections ahead of need, and Node does not count those as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  async function stop(): Promise<void> {
    server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
    const sweep = setInterval(closeIdle, SWEEP_MS);
    const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
    await once(server.close(), 'close');
    clearInterval(sweep);
    clearTimeout(deadline);
  }

  return { address: server.address() as AddressInfo, stop };
}
