import { readFileSync } from 'node:fs';

/** The whole files that a page of the manual shows, by name. The name follows the block's language: "```ts form.ts". */
export function filesShownIn(page: string): Map<string, string> {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```\w+ (\S+)\n(.*?)^```/gms);
  return new Map(Array.from(blocks, ([, name, text]) => [name, text]));
}
