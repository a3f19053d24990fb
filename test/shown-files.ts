import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { TestContext } from 'node:test';

/** The whole files that a page of the manual shows, by name. The name follows the block's language: "```ts form.ts". */
export function filesShownIn(page: string): Map<string, string> {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```\w+ (\S+)\n(.*?)^```/gms);
  return new Map(Array.from(blocks, ([, name, text]) => [name, text]));
}

/** Saves those files in a new folder, which lasts until the test ends. */
export function saveFilesShownIn(page: string, t: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), 'gump-manual-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of filesShownIn(page)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
