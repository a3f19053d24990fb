export interface Content {
  /** Every MIME type that the content may honestly be called, best first, with common aliases. */
  readonly types: readonly string[];
  /** Present for a complete image. The size is as it is shown, after any rotation. An SVG may have none. */
  readonly image?: { readonly format: string; readonly width?: number; readonly height?: number };
}

/** What is left to call content that is nothing else, or is a broken file of some format. */
export const UNKNOWN_TYPE = 'application/octet-stream';

/** Extensions that the registry lacks, or gives to another format. */
const EXTRA_TYPES: Readonly<Record<string, string>> = {
  bin: UNKNOWN_TYPE,
  cr2: 'image/x-canon-cr2',
  cr3: 'image/x-canon-cr3',
  m2ts: 'video/mp2t',
  nef: 'image/x-nikon-nef',
  parquet: 'application/vnd.apache.parquet',
  sqlite: 'application/x-sqlite3',
  sqlite3: 'application/x-sqlite3',
  'tar.gz': 'application/gzip',
  tgz: 'application/gzip',
  zst: 'application/zstd',
};

/** Formats that have no signature, so that all their content can show is that it is text. */
const PLAIN_TEXT = /^(?:c|cpp|css|eml|h|java|jsonl|[cm]?js|ndjson|py|rb|rst|sh|sql|srt|tex|toml|ya?ml)$/;

let registry: Promise<ReadonlyMap<string, readonly string[]>> | undefined;

/** The MIME types of a file with this extension (`jpg`, `.JPG`), or none if the extension is unknown. */
export async function typesOfExtension(extension: string): Promise<readonly string[]> {
  const key = extension.trim().toLowerCase().replace(/^\./, '');
  registry ??= loadRegistry();
  const types = (await registry).get(key) ?? [];
  return PLAIN_TEXT.test(key) ? [...types, 'text/plain'] : types;
}

async function loadRegistry(): Promise<ReadonlyMap<string, readonly string[]>> {
  const { default: database } = await import('mime-db');
  const types = new Map<string, readonly string[]>();
  const add = (extension: string, type: string): unknown =>
    types.set(extension, [...new Set(types.get(extension)).add(type)]);
  for (const [type, { extensions = [] }] of Object.entries(database)) {
    // Otherwise any bytes at all would pass for an .exe or a .dmg.
    if (type !== UNKNOWN_TYPE) for (const extension of extensions) add(extension, type);
  }
  for (const [extension, type] of Object.entries(EXTRA_TYPES)) add(extension, type);
  return types;
}
