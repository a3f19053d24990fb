import type { FileHandle } from 'node:fs/promises';
import { ServiceError } from '../core/errors.ts';
import { builtin, isNode } from '../platform/builtin.ts';

const FATAL_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;
const WHOLLY = { recursive: true, force: true };

const folders = new Set<string>();
let isWatchingForExit = false;

function removeAll(): void {
  for (const folder of folders) builtin('node:fs').rmSync(folder, WHOLLY);
}

/** A signal that nobody handles ends the process with no `exit`. It still does, once the files are gone. */
function watchForExit(): void {
  isWatchingForExit = true;
  process.on('exit', removeAll);
  for (const signal of FATAL_SIGNALS) {
    // First, and gone before the others run, so that they find the listeners that they would without it.
    process.prependOnceListener(signal, () => {
      if (process.listenerCount(signal) > 0) return;
      removeAll();
      process.kill(process.pid, signal);
    });
  }
}

/** Whether there is a temporary folder to write to. Other runtimes' may itself be in memory, as workerd's is. */
export function canSpool(): boolean {
  if (!isNode()) return false;
  try {
    const { accessSync, constants } = builtin('node:fs');
    accessSync(builtin('node:os').tmpdir(), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** One request's large files, written one after another into a folder that only this user can open. */
export class Spool {
  #folder: string | undefined;
  #files = 0;
  #open: FileHandle | undefined;
  #work: Promise<unknown> = Promise.resolve();

  get isEmpty(): boolean {
    return this.#files === 0;
  }

  /** Starts the next file. Gives the function that opens it, for when all is `written`. */
  begin(): () => Promise<Blob> {
    const number = ++this.#files;
    const path = (): string => builtin('node:path').join(this.#ownFolder(), String(number));
    this.#queue(async () => {
      await this.#open?.close();
      this.#open = await builtin('node:fs').promises.open(path(), 'wx', 0o600);
    });
    return () => builtin('node:fs').openAsBlob(path());
  }

  append(bytes: Uint8Array): void {
    this.#queue(async () => this.#open?.appendFile(bytes));
  }

  /** Resolves once all that was appended is on disk. */
  async written(): Promise<void> {
    try {
      await this.#work;
    } catch (cause) {
      throw new ServiceError('An upload could not be written to the temporary folder.', { cause });
    }
  }

  async remove(): Promise<void> {
    await Promise.allSettled([this.#work]);
    await Promise.allSettled([this.#open?.close()]);
    if (this.#folder === undefined) return;
    await builtin('node:fs').promises.rm(this.#folder, WHOLLY);
    folders.delete(this.#folder);
  }

  #queue(step: () => Promise<unknown>): void {
    this.#work = this.#work.then(step);
    // `written` reports the fault, unless the request is refused first.
    this.#work.catch(() => {});
  }

  /** Made synchronously, so that the process cannot end between its making and its listing. */
  #ownFolder(): string {
    if (this.#folder !== undefined) return this.#folder;
    if (!isWatchingForExit) watchForExit();
    this.#folder = builtin('node:fs').mkdtempSync(
      builtin('node:path').join(builtin('node:os').tmpdir(), 'gump-upload-'),
    );
    folders.add(this.#folder);
    return this.#folder;
  }
}
