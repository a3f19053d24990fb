// Serves the worker with Bun's or Deno's own server, and prints its address.
import worker from './worker.mjs';

const address = { hostname: '127.0.0.1', port: 0 };
const { port } = globalThis.Bun?.serve({ ...address, fetch: worker.fetch }) ?? Deno.serve(address, worker.fetch).addr;
console.log(`Listening on http://127.0.0.1:${port}/`);
