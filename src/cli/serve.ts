import { readdir } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join, parse } from 'node:path';
import { inspect } from 'node:util';
import { getRequestListener } from '@hono/node-server';
import type { Services } from '../core/services.ts';
import type { BodyLimits } from '../http/limits.ts';
import { createService } from '../http/service.ts';
import type { Form } from '../pipeline/form.ts';
import { planOf } from '../plan/plan.ts';
import { readArguments } from './arguments.ts';
import { aboutFile } from './files.ts';
import { listen } from './listen.ts';
import { commandServices, isFormFile, loadForm } from './load.ts';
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
} as const satisfies Record<string, keyof BodyLimits>;

const OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  cors: { type: 'string', multiple: true },
  quiet: { type: 'boolean' },
  ...Object.fromEntries(Object.keys(LIMIT_FLAGS).map((flag) => [flag, { type: 'string' } as const])),
} as const;

/** A folder of modules may need these beside them. */
const NOT_FORMS = ['package.json', 'package-lock.json'];
const LOOPBACK_FOR: Readonly<Record<string, string>> = { '0.0.0.0': '127.0.0.1', '::': 'localhost' };
const LOG_DELAY_MS = 20;
const EXIT_DELAY_MS = 200;

function wholeNumber(source: string, text: string, most = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  const range = most === Number.MAX_SAFE_INTEGER ? '' : ` up to ${most}`;
  throw new UsageError(`${source} takes a whole number${range}, but got "${text}".`);
}

function limitsOf(flags: Readonly<Record<string, unknown>>): Partial<BodyLimits> | undefined {
  const given = Object.entries(LIMIT_FLAGS).filter(([flag]) => flag in flags);
  if (given.length === 0) return undefined;
  return Object.fromEntries(given.map(([flag, limit]) => [limit, wholeNumber(`--${flag}`, String(flags[flag]))]));
}

/** The path of each form in a folder, by the form's name. */
async function findForms(folder: string): Promise<Map<string, string>> {
  const files = await readdir(folder).catch((fault: NodeJS.ErrnoException) => {
    const isMissing = fault.code === 'ENOENT' || fault.code === 'ENOTDIR';
    throw isMissing ? new UsageError(`${folder}: there is no such folder.`) : aboutFile(folder, fault);
  });
  const paths = new Map<string, string>();
  for (const file of files.filter((each) => isFormFile(each) && !NOT_FORMS.includes(each)).sort()) {
    // macOS may spell an accent in a file's name as a separate mark, which no client does.
    const [name, path] = [parse(file).name.normalize(), join(folder, file)];
    if (paths.has(name)) throw new UsageError(`${paths.get(name)} and ${path} would both be the form "${name}".`);
    paths.set(name, path);
  }
  if (paths.size === 0) throw new UsageError(`${folder}: this folder holds no form. Add a .json, .js or .mjs file.`);
  return paths;
}

/** What the command adds to a form's own services. Throws if the form needs one that neither has. */
function servicesFor(form: Form): Services {
  const { needs, settings } = planOf(form);
  const services = commandServices(form);
  for (const [name, { field, rule }] of needs) {
    if ((services[name] ?? settings.services[name]) !== undefined) continue;
    const remedy = `Write the form as a module that gives "services: { ${name} }".`;
    throw new UsageError(`In field "${field}", rule "${rule}": this needs the service "${name}". ${remedy}`);
  }
  return services;
}

async function loadFolder(folder: string): Promise<{ forms: Map<string, Form>; services: Services | undefined }> {
  const forms = new Map<string, Form>();
  const services: Services = {};
  for (const [name, path] of await findForms(folder)) {
    const form = await loadForm(path);
    forms.set(name, form);
    try {
      Object.assign(services, servicesFor(form));
    } catch (fault) {
      throw new UsageError(`${path}: ${(fault as Error).message}`);
    }
  }
  return { forms, services: Object.keys(services).length > 0 ? services : undefined };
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

  const { forms, services } = await loadFolder(folder);
  const log = flags.quiet ? undefined : bufferedLog();
  const service = createService(Object.fromEntries(forms), {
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
  console.log(`Serving ${[...forms.keys()].join(', ')} at ${origin}\n\n  ${curlLine(origin, forms)}\n`);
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
