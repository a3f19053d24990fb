import { vetJson } from './embedded-json.ts';
import type { Cleaning } from './policy.ts';

/** A comment that the policy keeps, with its JSON cleaned. Any other is reported, and gives undefined. */
export function vetComment(comment: string, cleaning: Cleaning): string | undefined {
  const isWhole = comment.length >= '<!---->'.length && comment.startsWith('<!--') && comment.endsWith('-->');
  const content = comment.slice('<!--'.length, -'-->'.length);
  for (const pattern of isWhole && cleaning.cleanEmbedded ? cleaning.policy.comments : []) {
    const match = pattern.exec(content);
    if (!match) continue;
    const json = match.groups?.json;
    if (json === undefined) return comment;
    const vetted = vetJson(json, cleaning);
    // A block whose settings cannot be read keeps its delimiter, or its end would be left without a start.
    if (vetted === undefined) cleaning.losses.add('comment', '');
    else if (vetted === json && !/[<>]/.test(json)) return comment;
    const start = comment.indexOf(json);
    return comment.slice(0, start) + withoutBrackets(vetted ?? '{}') + comment.slice(start + json.length);
  }
  cleaning.losses.add('comment', '');
  return undefined;
}

/** Nothing can then end the comment early, nor be a tag to a parser that misses the comment's start. */
function withoutBrackets(json: string): string {
  return json.replaceAll('<', '\\u003c').replaceAll('>', '\\u003e');
}
