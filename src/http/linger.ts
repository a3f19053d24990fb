import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Answer } from './answers.ts';

/** How long the rest of a refused body is discarded, and how long a silence ends that sooner. */
export const LINGER_MS = 30_000;
const SILENCE_MS = 5000;

function closeAtTheLatest(request: IncomingMessage): void {
  const { socket } = request;
  const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  socket.once('close', () => clearTimeout(timer));
}

/**
 * Makes sure that an early answer arrives. A socket that is closed with bytes unread sends a reset, which wipes the
 * answer from the client's buffer. So when the server comes to close it, it stops writing but goes on reading, until
 * the body ends or the time is up (RFC 9112, section 9.6).
 */
export function lingerOnClose(request: IncomingMessage): void {
  if (request.complete !== false || request.httpVersionMajor !== 1) return;
  const { socket } = request;
  const close = (): void => (Object.getPrototypeOf(socket) as Socket).destroySoon.call(socket);
  // Node's server and Hono's adapter both close through this method, and offer no other way to put that off.
  socket.destroySoon = () => {
    if (request.complete) return close();
    socket.destroySoon = () => {};
    socket.end().setTimeout(SILENCE_MS, () => socket.destroy());
    closeAtTheLatest(request);
    // A reader that has given up may still be listening, and would pause the stream again.
    request.removeAllListeners('data').once('end', close).resume();
  };
}

/** Readies a Node request's connection for an answer that may come before the end of the body. */
export function answerEarly(request: IncomingMessage | undefined, answer: Answer): Answer {
  if (request === undefined) return answer;
  lingerOnClose(request);
  if (request.httpVersionMajor !== 2 || answer.headers.connection === undefined) return answer;
  // HTTP/2 forbids the header. There, `socket` stands for the request's own stream.
  if (!request.complete) closeAtTheLatest(request);
  const { connection, ...headers } = answer.headers;
  return { ...answer, headers };
}
