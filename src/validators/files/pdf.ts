import { latin1, type Source } from './source.ts';

/** How far into a file readers look for the header, and back from its end for the last marker. */
const REACH = 1024;
const HEADER = /%PDF-\d\.\d/;
/** Any tag but those that PHP writes its notices with. */
const MARKUP = /<(?!\/?br?\s*\/?>)[a-z?!]/i;

/**
 * Whether this is a PDF behind other bytes, such as a byte-order mark, a script's warning or a printer's commands.
 * Text that only mentions a header is none, and nor is a page or a script with a PDF at its end.
 */
export async function isLatePdf(source: Source, head: Uint8Array): Promise<boolean> {
  const start = latin1(head, 0, REACH + 8).search(HEADER);
  if (start === -1 || MARKUP.test(latin1(head, 0, start))) return false;
  return /\d\s+obj\b/.test(latin1(head, start, REACH)) && latin1(await source.tail(REACH)).includes('%%EOF');
}
