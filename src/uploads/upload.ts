import { builtin } from '../platform/builtin.ts';
import { type FileHead, isFile, isUntouchedFile, plainHead, VouchedFile } from './recognize.ts';

/** A file record from multer, formidable or PHP. */
export interface UploadRecord {
  readonly name?: string;
  readonly originalname?: string;
  readonly originalFilename?: string | null;
  readonly type?: string;
  readonly mimetype?: string | null;
  /** Some cloud storages give it as text, and some not at all. */
  readonly size?: number | string;
  /** PHP's code: 0 is success, and 4 is an input left untouched. */
  readonly error?: number;
  readonly buffer?: Uint8Array;
  readonly path?: string;
  readonly filepath?: string;
  readonly tmp_name?: string;
  /** Set by multer's cloud storages, whose `path` is then a key in the bucket. */
  readonly bucket?: string;
}

/** PHP's record for an input that takes several files: each property lists them all. */
export interface UploadColumns {
  readonly name: readonly string[];
  readonly tmp_name: readonly string[];
  readonly type?: readonly string[];
  readonly size?: readonly number[];
  readonly error?: readonly number[];
}

const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;

const NO_CONTENT =
  "The upload's content is in remote storage, so image, mimes, mimetypes and dimensions cannot read it. " +
  "Take the file with multer's memoryStorage() or diskStorage(), and send it on once it is valid.";
const NOT_ON_DISK = "The upload's content cannot be opened at its path. It has been moved, or is in remote storage.";
const NO_SIZE = "The upload's storage gave no size, so no rule can check it. Use multer's limits.fileSize instead.";

/** An upload's storage cannot give what was asked of it. That is the program's fault, and never the sender's. */
class StorageError extends Error {
  override readonly name = 'StorageError';
}

/** A file that the application vouches for, so that rules may open it. Made by `upload()`. */
export class Upload extends VouchedFile implements FileHead {
  readonly name: string;
  /** The type that the sender declared. Rules never trust it. */
  readonly type: string;
  /** NaN if the file is stored elsewhere, and its storage gave no size. */
  readonly size: number;
  readonly failed: boolean;
  /** Where the storage put the content: a path on disk, or else its URL or key. */
  readonly path: string | undefined;
  /** The bytes, or their path on this machine. */
  readonly #content: Uint8Array | string | undefined;

  constructor(record: UploadRecord) {
    super();
    this.path = record.path ?? record.filepath ?? (record.tmp_name || undefined);
    this.name = record.originalname ?? record.originalFilename ?? record.name ?? '';
    this.type = record.mimetype ?? record.type ?? '';
    const isOnDisk = record.bucket === undefined && !URL_START.test(this.path ?? '');
    this.#content = record.buffer ?? (isOnDisk ? this.path : undefined);
    // multer makes a record only once its storage has taken the file, wherever that keeps it.
    this.failed = Boolean(record.error) || (record.buffer ?? this.path ?? record.originalname) === undefined;
    this.size = record.buffer?.length ?? Number(record.size ?? (this.failed ? 0 : sizeOnDisk(this.#content)));
  }

  /** The content. A file on disk is read only as far as the Blob is. It rejects for a file that is stored elsewhere. */
  async blob(): Promise<Blob> {
    const content = this.#content;
    if (typeof content === 'string') return openOnDisk(content);
    if (content === undefined && !this.failed) throw new StorageError(NO_CONTENT);
    return new Blob(content ? [content] : []);
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.blob()).arrayBuffer();
  }

  /** Leaves the path out, so that an answer never shows the server's folders. */
  toJSON(): { name: string; type: string; size: number } {
    return { name: this.name, type: this.type, size: this.size };
  }

  get [Symbol.toStringTag](): string {
    return 'Upload';
  }
}

function sizeOnDisk(path: unknown): number {
  return typeof path === 'string' ? builtin('node:fs').statSync(path).size : Number.NaN;
}

async function openOnDisk(path: string): Promise<Blob> {
  const { openAsBlob } = builtin('node:fs');
  try {
    return await openAsBlob(path);
  } catch (cause) {
    throw new StorageError(NOT_ON_DISK, { cause });
  }
}

/** An input left untouched has one blank entry, and gives no file. */
function uploadsIn({ name: names, tmp_name, type, size, error }: UploadColumns): Upload[] {
  return names
    .map((name, i) => new Upload({ name, tmp_name: tmp_name[i], type: type?.[i], size: size?.[i], error: error?.[i] }))
    .filter((file) => !isUntouchedFile(file));
}

/**
 * Wraps a path on disk, or an upload parser's record, so that rules may read its content. A Web File needs no wrapping
 * and comes back as it is, as does the `undefined` that a parser leaves when no file was sent.
 * Never pass it anything from a request's body: a client can forge a record that names any path.
 */
export function upload<Web extends Blob>(source: Web): Web;
export function upload(source: string | UploadRecord): Upload;
export function upload(source: string | UploadRecord | undefined): Upload | undefined;
export function upload(sources: readonly (string | UploadRecord)[] | UploadColumns): Upload[];
export function upload(sources: readonly (string | UploadRecord)[] | UploadColumns | undefined): Upload[] | undefined;
export function upload(source: unknown): unknown {
  if (Array.isArray(source)) return source.map((each) => upload(each));
  if (source === undefined || source === null || isFile(source)) return source;
  if (typeof source === 'string') return new Upload({ path: source, name: source.split(/[\\/]/).at(-1) });
  const record = source as UploadRecord | UploadColumns;
  return Array.isArray(record.name) ? uploadsIn(record as UploadColumns) : new Upload(record as UploadRecord);
}

/** A size that nobody knows must neither pass a limit nor be blamed on the sender. */
function withoutSize({ name, failed }: Upload): FileHead {
  return {
    name,
    failed,
    get size(): number {
      throw new StorageError(NO_SIZE);
    },
  };
}

/** The name and size of a file, or of a bare record, whose content is never opened. */
export function fileHead(value: unknown): FileHead | undefined {
  return value instanceof Upload && Number.isNaN(value.size) ? withoutSize(value) : plainHead(value);
}
