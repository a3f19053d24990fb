// Telling a file from other values, which the engine must do even in a form that takes none.
import type { Upload, UploadRecord } from './upload.ts';

/** What can be told of a file without reading it. */
export interface FileHead {
  readonly name: string;
  readonly size: number;
  /** The transfer did not complete. */
  readonly failed: boolean;
}

/** What `Upload` extends, so that the engine can know one without loading the code that opens it. */
export class VouchedFile {}

const NO_FILE_CHOSEN = 4;

/** A file whose content rules may read. */
export function isFile(value: unknown): value is Blob | Upload {
  return value instanceof VouchedFile || value instanceof Blob;
}

/** The name and size of a file or a bare record, as it gives them. */
export function plainHead(value: unknown): FileHead | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof Blob) return { name: (value as File).name ?? 'blob', size: value.size, failed: false };
  if (value instanceof VouchedFile) return value as Upload;
  const { name, originalname, originalFilename, size, error } = value as UploadRecord;
  const given = originalname ?? originalFilename ?? (typeof error === 'number' ? name : undefined);
  if (typeof given !== 'string' || typeof size !== 'number') return undefined;
  return { name: given, size, failed: Boolean(error) };
}

/** What a browser sends for a file input that nobody touched: no name and no content. Next.js names it `undefined`. */
export function isUntouchedFile(value: unknown): boolean {
  const head = (value as UploadRecord | undefined)?.size === 0 ? plainHead(value) : undefined;
  if (head?.name !== '' && head?.name !== 'undefined') return false;
  return isFile(value) || !head.failed || (value as UploadRecord).error === NO_FILE_CHOSEN;
}
