import { readFile, stat } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { Services } from '../core/services.ts';
import { decodeText } from '../decoding/decode.ts';
import { createForm } from '../full/define-form.ts';
import type { Handle } from '../http/handle.ts';
import type { Form } from '../pipeline/form.ts';
import type { FormDefinition } from '../plan/definition.ts';
import { Compiled, planOf } from '../plan/plan.ts';
import { isStandardSchema } from '../plan/schemas.ts';
import { nodeDns } from '../services/dns.ts';
import { hmacTokens } from '../services/tokens.ts';
import { aboutFile, readJson } from './files.ts';
import { UsageError } from './usage-error.ts';

const MODULE = /\.[cm]?js$/i;

export function isFormFile(name: string): boolean {
  return !name.startsWith('.') && (MODULE.test(name) || /\.json$/i.test(name));
}

async function readDefinition(path: string): Promise<unknown> {
  if (!MODULE.test(path)) return readJson(decodeText(await readFile(path)), path);
  await stat(path);
  const { default: exported } = await import(pathToFileURL(path).href);
  if (exported === undefined) throw new Error('the module must export a form or a definition as its default.');
  if (isStandardSchema(exported) && !(Compiled.planBehind(exported) !== undefined)) {
    throw new Error('this form was not made by the copy of gump-ts that is running. Export its definition instead.');
  }
  return exported;
}

/** The form in a JSON file, or in a module whose default export is a form or a definition. */
export async function loadForm(path: string): Promise<Form> {
  try {
    const found = await readDefinition(path);
    return Compiled.planBehind(found) !== undefined ? (found as Form) : createForm(found as FormDefinition);
  } catch (fault) {
    throw aboutFile(path, fault);
  }
}

/** The `handle` that a form's module exports, if it does. Call it once the form has loaded. */
export async function loadHandle(path: string): Promise<Handle | undefined> {
  const { handle } = MODULE.test(path) ? await import(pathToFileURL(path).href) : { handle: undefined };
  if (handle === undefined || typeof handle === 'function') return handle;
  throw new UsageError(`${path}: the export "handle" must be a function.`);
}

/** What the command can supply to a form that needs it and has none: Node's resolver, and tokens from GUMP_SECRET. */
export function commandServices(form: Form): Services {
  const { needs, settings } = planOf(form);
  const lacks = (name: keyof Services): boolean => needs.has(name) && settings.services[name] === undefined;
  const secret = process.env.GUMP_SECRET;
  if (lacks('tokens') && !secret) {
    const { field, rule } = needs.get('tokens') ?? {};
    throw new UsageError(`In field "${field}", rule "${rule}": set GUMP_SECRET to 32 or more random characters.`);
  }
  return {
    ...(lacks('dns') && { dns: nodeDns() }),
    ...(lacks('tokens') && { tokens: hmacTokens({ secret: secret as string }) }),
  };
}
