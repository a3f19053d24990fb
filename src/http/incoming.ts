import type { IncomingMessage } from 'node:http';
import { type BodyLimits, readBody } from './body.ts';

/**
 * Reads a Web Request's body. On Node, Hono's adapter passes the request beneath it as `env.incoming`, which is far
 * cheaper to read, so long as nothing else has begun to.
 */
export async function readRequest(request: Request, env: unknown, limits?: Partial<BodyLimits>): Promise<unknown> {
  const incoming = (env as { incoming?: IncomingMessage } | null | undefined)?.incoming;
  // A copy of the Request, such as `app.mount` makes, takes over the Node request a microtask after it is made.
  await undefined;
  return readBody(incoming?.readableFlowing === null && !incoming.readableDidRead ? incoming : request, limits);
}
