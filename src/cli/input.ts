import { createReadStream } from 'node:fs';
import { decodeLines } from '../decoding/lines.ts';
import { parseUrlEncoded } from '../decoding/urlencoded.ts';
import { aboutFile, readJson } from './files.ts';
import { UsageError } from './usage-error.ts';

export const FORMATS = ['json', 'jsonl', 'urlencoded'] as const;
export type Format = (typeof FORMATS)[number];

export interface Line {
  readonly number: number;
  /** An error if its bytes are not text. */
  readonly text: string | UsageError;
}

/** One document, or JSON Lines, which are still being read. */
export type Input = { readonly name: string } & (
  | { readonly document: unknown }
  | { readonly lines: AsyncIterable<Line> }
);

/** The lines that are not blank, whatever ends them. */
async function* linesOf(path: string, name: string, charset: string | undefined): AsyncGenerator<Line> {
  let number = 0;
  try {
    for await (const line of decodeLines(path === '-' ? process.stdin : createReadStream(path), charset)) {
      number++;
      if (typeof line !== 'string') yield { number, text: aboutFile(`${name}, line ${number}`, line) };
      else if (line.trim() !== '') yield { number, text: line };
    }
  } catch (fault) {
    throw aboutFile(name, fault);
  }
}

/** Throws if the line's bytes are not text. */
export function textIn({ text }: Line): string {
  if (typeof text !== 'string') throw text;
  return text;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

async function* resumed(head: readonly Line[], rest: AsyncIterable<Line>): AsyncGenerator<Line> {
  yield* head;
  yield* rest;
}

/** The text again, with its blank lines, so that an error's line number is the file's. */
async function joined(lines: AsyncIterable<Line>): Promise<string> {
  let [whole, last] = ['', 1];
  for await (const line of lines) {
    whole += '\n'.repeat(line.number - last) + textIn(line);
    last = line.number;
  }
  return whole;
}

function readUrlEncoded(text: string, name: string, charset: string | undefined): URLSearchParams {
  if (text.includes('\n') || !text.includes('=')) {
    throw new UsageError(`${name}: expected JSON, JSON Lines, or a URL-encoded body on one line, such as a=1&b=2.`);
  }
  try {
    return parseUrlEncoded(text, charset);
  } catch (fault) {
    throw aboutFile(name, fault);
  }
}

/** Opens a file, or standard input for `-`. Without a format, its name or its first two lines tell which it is. */
export async function openInput(path: string, given: Format | undefined, charset: string | undefined): Promise<Input> {
  const name = path === '-' ? 'standard input' : path;
  const lines = linesOf(path, name, charset);
  if (given === 'jsonl' || (given === undefined && /\.(?:jsonl|ndjson)$/i.test(path))) return { name, lines };

  const head = [await lines.next(), await lines.next()].flatMap(({ done, value }) => (done ? [] : [value]));
  const [first, second] = head;
  if (first === undefined) throw new UsageError(`${name}: there is nothing in it.`);
  const startsWhole = given === undefined && isJson(textIn(first));
  if (startsWhole && second !== undefined) return { name, lines: resumed(head, lines) };

  const text = await joined(resumed(head, lines));
  const isJsonText =
    given === undefined ? startsWhole || /^\s*[{[]/.test(text) || /\.json$/i.test(path) : given === 'json';
  return { name, document: isJsonText ? readJson(text, name) : readUrlEncoded(text.trim(), name, charset) };
}
