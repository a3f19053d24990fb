import { readHeif } from './heif.ts';
import type { Picture } from './picture.ts';
import { readBmp, readIco, readTiff, readWebp } from './sized-images.ts';
import { latin1, type Source } from './source.ts';
import { readGif, readJpeg, readPng } from './streamed-images.ts';

export interface ImageFormat {
  readonly name: string;
  readonly types: readonly string[];
  readonly signature: RegExp;
  /** Gives nothing for a file that is cut short, or holds no pixels. */
  read(source: Source, head: Uint8Array): Promise<Picture | undefined>;
}

const FORMATS: readonly ImageFormat[] = [
  { name: 'png', types: ['image/png', 'image/x-png'], signature: /^\x89PNG/, read: readPng },
  {
    name: 'jpeg',
    types: ['image/jpeg', 'image/jpg', 'image/pjpeg'],
    signature: /^\xff\xd8\xff[^\xf7]/,
    read: readJpeg,
  },
  { name: 'gif', types: ['image/gif'], signature: /^GIF8[79]a(?![\t\n\r -~]{7})/, read: readGif },
  { name: 'webp', types: ['image/webp'], signature: /^RIFF.{4}WEBP/s, read: readWebp },
  { name: 'avif', types: ['image/avif'], signature: /^\0.{3}ftyp(?:|m[is]f1(?:.{4})+)avi[fs]/s, read: readHeif },
  {
    name: 'heic',
    types: ['image/heic', 'image/heif'],
    signature: /^\0.{3}ftyp(?:he[iv][cx]|m[is]f1)/s,
    read: readHeif,
  },
  {
    name: 'bmp',
    types: ['image/bmp', 'image/x-ms-bmp', 'image/x-bmp'],
    signature: /^BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\0\0\0/s,
    read: readBmp,
  },
  { name: 'tiff', types: ['image/tiff'], signature: /^(?:II\*\0|MM\0\*)/, read: readTiff },
  { name: 'ico', types: ['image/vnd.microsoft.icon', 'image/x-icon'], signature: /^\0\0\x01\0[^\0]\0/, read: readIco },
];

export function imageFormatOf(head: Uint8Array): ImageFormat | undefined {
  const start = latin1(head, 0, 48);
  return FORMATS.find((format) => format.signature.test(start));
}

/** Whether only a file that one of these formats has read to its end may be called `type`. */
export function isCheckedImageType(type: string): boolean {
  return type === 'image/apng' || FORMATS.some((format) => format.types.includes(type));
}
