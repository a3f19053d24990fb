// MP4, QuickTime, HEIC and AVIF files are made of boxes, each with a length and a type, and some with boxes inside.

import { bigEndian, latin1, type Source } from './source.ts';

/** More boxes side by side than a real file has before the ones that describe it. It bounds the work on empty ones. */
export const MAX_SIBLINGS = 1000;

export interface Span {
  readonly start: number;
  /** It may lie past the end of a file that is cut short. */
  readonly end: number;
}

/** The span is that of its content. */
export interface Box extends Span {
  readonly type: string;
}

/** The boxes that lie side by side in a span, or at the top of the file. */
export async function boxesIn(source: Source, span: Span = { start: 0, end: source.size }): Promise<Box[]> {
  const boxes: Box[] = [];
  for (let offset = span.start; offset < span.end && boxes.length < MAX_SIBLINGS; ) {
    const header = await source.read(offset, 16);
    const stated = bigEndian(header, 0, 4);
    const end = stated === 0 ? span.end : offset + (stated === 1 ? bigEndian(header, 8, 8) : stated);
    const start = offset + (stated === 1 ? 16 : 8);
    if (!(end >= start)) break;
    boxes.push({ type: latin1(header, 4, 4), start, end });
    offset = end;
  }
  return boxes;
}

export function contentOf(source: Source, { start, end }: Span): Promise<Uint8Array> {
  return source.read(start, end - start);
}

/** The first box at the end of a path of types, such as `mdia`, `hdlr`. */
export async function boxAt(source: Source, span: Span, ...path: string[]): Promise<Span | undefined> {
  let found: Span | undefined = span;
  for (const type of path) {
    found = (await boxesIn(source, found)).find((box) => box.type === type && box.end <= span.end);
    if (found === undefined) break;
  }
  return found;
}
