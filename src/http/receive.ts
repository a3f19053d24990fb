import type { IncomingMessage } from 'node:http';
import { BodyError } from './errors.ts';

type AnyRequest = Request | IncomingMessage;

/** Starts to listen to a body, and gives the function that stops. Calls no listener before it returns. */
type Subscribe = (onChunk: (chunk: Uint8Array) => void, onEnd: () => void, onBreak: (cause?: unknown) => void) => Stop;
type Stop = () => void;

const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function headerOf(request: AnyRequest, name: `content-${'type' | 'length' | 'encoding'}`): string | undefined {
  return 'bodyUsed' in request ? (request.headers.get(name) ?? undefined) : request.headers[name];
}

/** A small body has usually arrived along with its headers, and can then be taken with no timer or listener. */
export function takeWhole(request: AnyRequest, bytes: number): Uint8Array | undefined {
  if ('bodyUsed' in request || request.destroyed || request.readableLength !== bytes) return undefined;
  if (request.readableFlowing !== null || request.readableDidRead || request.readableEncoding) return undefined;
  const whole: Uint8Array = request.read();
  // Only a stream that flows goes on to end.
  request.resume();
  return whole;
}

/**
 * Hands each chunk of the body to `take`, which refuses the rest by throwing. However it ends, no timer or listener
 * is left, and the connection stays open for the answer.
 */
export function receive(request: AnyRequest, stallMs: number, take: (chunk: Uint8Array) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const subscribe = 'bodyUsed' in request ? webBody(request) : nodeBody(request);
    if (subscribe === undefined) return resolve();

    const stop = subscribe(onChunk, onEnd, (cause) => fail(aborted(cause)));
    let timer = watchForStall();

    function watchForStall(): ReturnType<typeof setTimeout> {
      const stalled = (): void => fail(new BodyError('stalled', `No more of the body arrived for ${stallMs} ms.`));
      return setTimeout(stalled, Math.min(stallMs, LONGEST_TIMEOUT));
    }

    function onChunk(chunk: Uint8Array): void {
      if (chunk.length === 0) return;
      try {
        take(chunk);
        clearTimeout(timer);
        timer = watchForStall();
      } catch (error) {
        fail(error);
      }
    }

    function onEnd(): void {
      clearTimeout(timer);
      stop();
      resolve();
    }

    function fail(error: unknown): void {
      clearTimeout(timer);
      stop();
      reject(error);
    }
  });
}

export function aborted(cause?: unknown): BodyError {
  return new BodyError('aborted', 'The request ended before all of its body had arrived.', { cause });
}

function alreadyRead(): TypeError {
  return new TypeError(
    "The request's body has already been read, and can be read only once. " +
      'Use what the earlier body parser made of it, or remove that parser from this route.',
  );
}

function webBody(request: Request): Subscribe | undefined {
  const { body } = request;
  if (request.bodyUsed || body?.locked) throw alreadyRead();
  if (body === null) return undefined;
  return (onChunk, onEnd, onBreak) => {
    const reader = body.getReader();
    let listening = true;
    async function pump(): Promise<void> {
      while (listening) {
        const { done, value } = await reader.read();
        if (listening) done ? onEnd() : onChunk(value);
      }
    }
    pump().catch((cause) => listening && onBreak(cause));
    return () => {
      listening = false;
      // Not cancel(): where the stream wraps a Node request, that destroys the socket.
      reader.releaseLock();
    };
  };
}

function nodeBody(request: IncomingMessage): Subscribe | undefined {
  if (request.readableDidRead || request.listenerCount('readable') > 0) throw alreadyRead();
  if (request.readableEnded) return undefined;
  if (request.destroyed) throw aborted();
  if (request.readableEncoding) throw new TypeError('The body is read as bytes: do not call setEncoding() on it.');
  return (onChunk, onEnd, onBreak) => {
    request.on('data', onChunk).on('end', onEnd).on('error', onBreak).on('close', onBreak).resume();
    // The stream is left flowing, which discards the rest: many clients read no answer until they have sent it all.
    return () => request.off('data', onChunk).off('end', onEnd).off('error', onBreak).off('close', onBreak);
  };
}
