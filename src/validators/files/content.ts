import { compoundFileType, zipManifest } from './containers.ts';
import { type ImageFormat, imageFormatOf, isCheckedImageType } from './images.ts';
import { isLatePdf } from './pdf.ts';
import { inspectRecording } from './recordings.ts';
import { Source, WINDOW_BYTES } from './source.ts';
import { inspectText } from './text.ts';
import { type Content, typesOfExtension, UNKNOWN_TYPE } from './types.ts';

interface Signature {
  readonly mime: string;
  readonly ext: string;
}

const UNKNOWN: Content = { types: [UNKNOWN_TYPE] };
const PDF: Content = { types: ['application/pdf'] };

/** Names in common use, beyond those that the registry has for the format's extension. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  'application/gzip': ['application/x-gzip'],
  'application/x-sqlite3': ['application/vnd.sqlite3'],
  'audio/x-ms-asf': ['audio/x-ms-wma'],
  'video/vnd.avi': ['video/avi'],
  'video/x-m4v': ['video/mp4'],
  'video/x-ms-asf': ['video/x-ms-wmv'],
};

/**
 * Tells what a file is from its bytes, never from its name or declared type. Of a big file it reads only slices,
 * unless it is an image that does not end as its format should. It rejects only when a read fails.
 */
export async function inspect(blob: Blob): Promise<Content> {
  if (blob.size === 0) return { types: ['application/x-empty'] };
  const source = new Source(blob);
  const head = await source.read(0, WINDOW_BYTES);
  const format = imageFormatOf(head);
  if (format !== undefined) return inspectImage(source, head, format);
  if (await isPdfInNothingElse(source, head)) return PDF;
  // Text comes first, because many signatures are a few letters that a CSV may start with: BM, MZ, ID3.
  return (await inspectText(source, head)) ?? inspectBinary(source, head);
}

/** An archive that begins with a PDF is still an archive. */
async function isPdfInNothingElse(source: Source, head: Uint8Array): Promise<boolean> {
  return (await isLatePdf(source, head)) && ['pdf', undefined].includes((await sniff(head))?.ext);
}

async function inspectImage(source: Source, head: Uint8Array, format: ImageFormat): Promise<Content> {
  if (format.name === 'tiff') {
    // A camera's raw file is laid out as a TIFF, whose first picture is only a thumbnail.
    const signature = await sniff(head);
    if (signature !== undefined && signature.ext !== 'tif') return named(signature);
  }
  const picture = await format.read(source, head);
  if (picture === undefined || !(picture.width > 0 && picture.height > 0)) return UNKNOWN;
  const { width, height, turned, alsoType } = picture;
  return {
    types: alsoType === undefined ? format.types : [...format.types, alsoType],
    image: { format: format.name, width: turned ? height : width, height: turned ? width : height },
  };
}

async function inspectBinary(source: Source, head: Uint8Array): Promise<Content> {
  if (head[0] === 0x50 && head[1] === 0x4b) {
    const manifest = await zipManifest(source);
    if (manifest === undefined) return UNKNOWN;
    return named((await sniff(manifest)) ?? { mime: 'application/zip', ext: 'zip' });
  }
  const signature = await sniff(head);
  if (signature === undefined || isCheckedImageType(signature.mime)) return UNKNOWN;
  if (signature.ext === 'cfb') return { types: [(await compoundFileType(source, head)) ?? signature.mime] };
  return inspectRecording(source, head, signature.ext, named(signature).types);
}

function named({ mime, ext }: Signature): Content {
  const type = mime.toLowerCase().replace(/;.*/, '');
  return { types: [...new Set([type, ...typesOfExtension(ext), ...(ALIASES[type] ?? [])])] };
}

/** It is given bytes and not the Blob, so that an error can only be the content's fault, never a failed read. */
async function sniff(bytes: Uint8Array): Promise<Signature | undefined> {
  const { fileTypeFromBuffer } = await import('file-type/core');
  return fileTypeFromBuffer(bytes).catch(() => undefined);
}
