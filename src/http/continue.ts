import type { Server } from 'node:http';

const READING = new Set<string | symbol>(['data', 'readable']);

/**
 * Has a Node server answer `Expect: 100-continue` only once something starts to read the body. By itself it answers at
 * once, so a client sends all of a body that is refused for its declared length. It suits every route of the server.
 */
export function deferContinue(server: Pick<Server, 'on' | 'emit'>): void {
  server.on('checkContinue', (request, response) => {
    function invite(): void {
      request.off('resume', invite).off('newListener', onListener);
      if (!response.headersSent) response.writeContinue();
    }
    function onListener(event: string | symbol): void {
      if (READING.has(event)) invite();
    }
    request.on('resume', invite).on('newListener', onListener);
    server.emit('request', request, response);
  });
}
