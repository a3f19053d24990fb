import { readdir } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { Services } from '../core/services.ts';
import type { Handle } from '../http/handle.ts';
import type { Form } from '../pipeline/form.ts';
import { planOf } from '../plan/plan.ts';
import { aboutFile } from './files.ts';
import { commandServices, isFormFile, loadForm, loadHandle } from './load.ts';
import { UsageError } from './usage-error.ts';

/** What `gump serve` finds in its folder, by the name of each form. */
export interface Folder {
  readonly forms: ReadonlyMap<string, Form>;
  readonly handlers: ReadonlyMap<string, Handle>;
  readonly services: Services | undefined;
}

/** A folder of modules may need these beside them. */
const NOT_FORMS = ['package.json', 'package-lock.json'];

/** The path of each form in a folder, by the form's name. */
export async function findForms(folder: string): Promise<Map<string, string>> {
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

export async function loadFolder(folder: string): Promise<Folder> {
  const forms = new Map<string, Form>();
  const handlers = new Map<string, Handle>();
  const services: Services = {};
  for (const [name, path] of await findForms(folder)) {
    const form = await loadForm(path);
    forms.set(name, form);
    const handle = await loadHandle(path);
    if (handle !== undefined) handlers.set(name, handle);
    try {
      Object.assign(services, servicesFor(form));
    } catch (fault) {
      throw new UsageError(`${path}: ${(fault as Error).message}`);
    }
  }
  return { forms, handlers, services: Object.keys(services).length > 0 ? services : undefined };
}
