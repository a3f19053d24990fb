import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { getRequestListener } from '@hono/node-server';
import { forward } from '../http/forward/forward.ts';
import type { Handle } from '../http/handle.ts';
import type { ServerLimits } from '../http/limits.ts';
import { createService } from '../http/service.ts';
import type { Form } from '../pipeline/form.ts';
import { readArguments } from './arguments.ts';
import { type Folder, loadFolder } from './folder.ts';
import { listen } from './listen.ts';
import { sampleFor } from './sample.ts';
import { UsageError } from './usage-error.ts';

const LIMIT_FLAGS = {
  'max-text-bytes': 'textBytes',
  'max-file-bytes': 'fileBytes',
  'max-total-bytes': 'totalBytes',
  'max-files': 'files',
  'max-values': 'values',
  'max-depth': 'depth',
  'max-stall-ms': 'stallMs',
  'max-memory-bytes': 'memoryBytes',
} as const satisfies Record<string, keyof ServerLimits>;

const OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  cors: { type: 'string', multiple: true },
  forward: { type: 'string' },
  'forward-header': { type: 'string', multiple: true },
  quiet: { type: 'boolean' },
  ...Object.fromEntries(Object.keys(LIMIT_FLAGS).map((flag) => [flag, { type: 'string' } as const])),
} as const;

const LOOPBACK_FOR: Readonly<Record<string, string>> = { '0.0.0.0': '127.0.0.1', '::': 'localhost' };
const LOG_DELAY_MS = 20;
const EXIT_DELAY_MS = 200;

function wholeNumber(source: string, text: string, most = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  const range = most === Number.MAX_SAFE_INTEGER ? '' : ` up to ${most}`;
  throw new UsageError(`${source} takes a whole number${range}, but got "${text}".`);
}

function limitsOf(flags: Readonly<Record<string, unknown>>): Partial<ServerLimits> | undefined {
  const given = Object.entries(LIMIT_FLAGS).filter(([flag]) => flag in flags);
  if (given.length === 0) return undefined;
  return Object.fromEntries(given.map(([flag, limit]) => [limit, wholeNumber(`--${flag}`, String(flags[flag]))]));
}

function forwarder(url: string | undefined, headers: readonly string[] | undefined): Handle | undefined {
  if (url !== undefined) return forward(url, { headers });
  if (headers !== undefined) throw new UsageError('--forward-header needs --forward URL.');
  return undefined;
}

/** Gathers lines for a moment, because a write for each request would cost more than the request. */
function bufferedLog(): (line: string) => void {
  let pending = '';
  function flush(): void {
    process.stdout.write(pending);
    pending = '';
  }
  return (line) => {
    if (pending === '') setTimeout(flush, LOG_DELAY_MS);
    pending += `${line}\n`;
  };
}

/** A fault may quote what a client sent, so every line after its first is indented and cannot pass for the log's. */
function reportFault(fault: unknown): void {
  console.error(`gump: ${inspect(fault).replace(/\r\n|[\u0000-\u001f\u007f-\u009f\u2028\u2029]/g, '\n  ')}`);
}

function originOf({ address, port }: AddressInfo): string {
  const host = LOOPBACK_FOR[address] ?? (address.includes(':') ? `[${address}]` : address);
  return `http://${host}:${port}`;
}

/** A call to the first form that a guessed input passes. If there is none, the call shows a form's errors. */
function curlLine(origin: string, forms: ReadonlyMap<string, Form>): string {
  const samples = Array.from(forms, ([name, form]) => ({ name, ...sampleFor(form) }));
  const { name, input } = samples.find(({ passes }) => passes) ?? (samples[0] as (typeof samples)[number]);
  const quote = (word: string): string => (/^[\w:/.%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  const url = `${origin}/forms/${encodeURIComponent(name)}`;
  return `curl ${quote(url)} -H 'content-type: application/json' -d ${quote(JSON.stringify(input))}`;
}

/** Lines that say where each form's valid posts go. */
function destinations({ forms, handlers }: Folder, forwards: boolean): string {
  const line = (what: string, names: string[]): string => (names.length === 0 ? '' : `${what}: ${names.join(', ')}\n`);
  const others = [...forms.keys()].filter((name) => !handlers.has(name));
  return line('Handled by their modules', [...handlers.keys()]) + line(forwards ? 'Forwarded' : 'Only checked', others);
}

/** The listeners stay, because npm passes on the signal that the terminal has already sent. */
function stopSignal(): Promise<unknown> {
  return new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
}

async function serveUntilStopped(args: string[]): Promise<void> {
  const { values: flags, positionals } = readArguments(args, OPTIONS, 1);
  const [folder] = positionals;
  if (folder === undefined) throw new UsageError('Name a folder of forms, as in: gump serve forms');
  const { PORT, HOST } = process.env;
  const port = wholeNumber(flags.port === undefined ? 'PORT' : '--port', flags.port ?? (PORT || '3000'), 65_535);
  // To Node, an empty host means every interface.
  const host = flags.host || HOST || '127.0.0.1';
  const limits = limitsOf(flags);
  const forwarding = forwarder(flags.forward, flags['forward-header']);

  const loaded = await loadFolder(folder);
  const { forms, handlers, services } = loaded;
  const log = flags.quiet ? undefined : bufferedLog();
  const service = createService(Object.fromEntries(forms), {
    handle: Object.fromEntries(Array.from(forms.keys(), (name) => [name, handlers.get(name) ?? forwarding])),
    cors: flags.cors,
    limits,
    services,
    log,
    onError: reportFault,
  });
  // The host name is for HTTP/1.0 health checks, which send none.
  const { address, stop } = await listen(getRequestListener(service, { hostname: 'localhost' }), port, host);
  const stopped = stopSignal();
  const origin = originOf(address);
  const serving = `Serving ${[...forms.keys()].join(', ')} at ${origin}`;
  console.log(`${serving}\n\n  ${curlLine(origin, forms)}\n\n${destinations(loaded, forwarding !== undefined)}`);
  await stopped;
  await stop();
}

/** `gump serve DIR`. Gives the exit status once a signal has stopped the service. */
export async function serve(args: string[]): Promise<number> {
  try {
    await serveUntilStopped(args);
    return 0;
  } finally {
    // A form's module may hold a database pool open, which would keep the process alive.
    setTimeout(() => process.exit(), EXIT_DELAY_MS).unref();
  }
}
