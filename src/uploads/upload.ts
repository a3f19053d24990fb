import { builtin } from '../platform/builtin.ts';

/** A file record from multer, formidable or PHP. */
export interface UploadRecord {
  readonly name?: string;
  readonly originalname?: string;
  readonly originalFilename?: string | null;
  readonly type?: string;
  readonly mimetype?: string | null;
  readonly size?: number;
  /** PHP's code: 0 is success, and 4 is an input left untouched. */
  readonly error?: number;
  readonly buffer?: Uint8Array;
  readonly path?: string;
  readonly filepath?: string;
  readonly tmp_name?: string;
}

/** PHP's record for an input that takes several files: each property lists them all. */
export interface UploadColumns {
  readonly name: readonly string[];
  readonly tmp_name: readonly string[];
  readonly type?: readonly string[];
  readonly size?: readonly number[];
  readonly error?: readonly number[];
}

/** What can be told of a file without reading it. */
export interface FileHead {
  readonly name: string;
  readonly size: number;
  /** The transfer did not complete. */
  readonly failed: boolean;
}

const NO_FILE_CHOSEN = 4;

/** A file that the application vouches for, so that rules may open it. Made by `upload()`. */
export class Upload implements FileHead {
  readonly name: string;
  /** The type that the sender declared. Rules never trust it. */
  readonly type: string;
  readonly size: number;
  readonly failed: boolean;
  /** Where the content is, when it is on disk. */
  readonly path: string | undefined;
  readonly #bytes: Uint8Array | undefined;

  constructor(record: UploadRecord) {
    this.#bytes = record.buffer;
    this.path = record.path ?? record.filepath ?? (record.tmp_name || undefined);
    this.name = record.originalname ?? record.originalFilename ?? record.name ?? '';
    this.type = record.mimetype ?? record.type ?? '';
    this.failed = Boolean(record.error) || (this.#bytes ?? this.path) === undefined;
    this.size = this.#bytes?.length ?? record.size ?? (this.failed ? 0 : sizeOnDisk(this.path as string));
  }

  /** The content. A file on disk is read only as far as the Blob is. */
  async blob(): Promise<Blob> {
    if (this.#bytes !== undefined || this.path === undefined) return new Blob(this.#bytes ? [this.#bytes] : []);
    return builtin('node:fs').openAsBlob(this.path);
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

function sizeOnDisk(path: string): number {
  return builtin('node:fs').statSync(path).size;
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

/** A file whose content rules may read. */
export function isFile(value: unknown): value is Blob | Upload {
  return value instanceof Upload || value instanceof Blob;
}

/** The name and size of a file, or of a bare record, whose content is never opened. */
export function fileHead(value: unknown): FileHead | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof Upload) return value;
  if (value instanceof Blob) return { name: (value as File).name ?? 'blob', size: value.size, failed: false };
  const { name, originalname, originalFilename, size, error } = value as UploadRecord;
  const given = originalname ?? originalFilename ?? (typeof error === 'number' ? name : undefined);
  if (typeof given !== 'string' || typeof size !== 'number') return undefined;
  return { name: given, size, failed: Boolean(error) };
}

/** What a browser sends for a file input that nobody touched: no name and no content. */
export function isUntouchedFile(value: unknown): boolean {
  const head = (value as UploadRecord | undefined)?.size === 0 ? fileHead(value) : undefined;
  if (head?.name !== '') return false;
  return isFile(value) || !head.failed || (value as UploadRecord).error === NO_FILE_CHOSEN;
}
