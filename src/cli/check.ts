import { stat } from 'node:fs/promises';
import { readArguments } from './arguments.ts';
import { findForms } from './folder.ts';
import { loadForm } from './load.ts';
import { UsageError } from './usage-error.ts';

const STATUS = { sound: 0, warning: 1, error: 2 };

const worst = (statuses: readonly number[]): number => Math.max(STATUS.sound, ...statuses);

async function checkForm(path: string): Promise<number> {
  const { warnings } = await loadForm(path);
  for (const { message } of warnings) console.log(`warning: ${path}: ${message}`);
  return warnings.length > 0 ? STATUS.warning : STATUS.sound;
}

async function checkFolder(folder: string): Promise<number> {
  return checkAll([...(await findForms(folder)).values()]);
}

/** One that cannot be loaded does not hide what is wrong with the others. */
async function checkAll(paths: readonly string[]): Promise<number> {
  const statuses: number[] = [];
  for (const path of paths) {
    const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
    try {
      statuses.push(await (isFolder ? checkFolder(path) : checkForm(path)));
    } catch (fault) {
      if (!(fault instanceof UsageError)) throw fault;
      console.log(`error: ${fault.message}`);
      statuses.push(STATUS.error);
    }
  }
  return worst(statuses);
}

/** `gump check FORM…`: compiles forms, or folders of them, and runs none. Gives the worst exit status. */
export async function check(args: string[]): Promise<number> {
  const { positionals: paths } = readArguments(args, {}, Number.POSITIVE_INFINITY);
  if (paths.length === 0) throw new UsageError('Name a form or a folder, as in: gump check FORM.json');
  return checkAll(paths);
}
