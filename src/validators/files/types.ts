import { EXTENSIONS } from './extensions.ts';

export interface Content {
  /** Every MIME type that the content may honestly be called, best first, with common aliases. */
  readonly types: readonly string[];
  /** For a recording with no picture, its container's types: it is a `video/webm` by that name, but no `video/*`. */
  readonly containerTypes?: readonly string[];
  /** Present for a complete image. The size is as it is shown, after any rotation. An SVG may have none. */
  readonly image?: { readonly format: string; readonly width?: number; readonly height?: number };
}

/** What is left to call content that is nothing else, or is a broken file of some format. */
export const UNKNOWN_TYPE = 'application/octet-stream';

/** Formats that have no signature, so that all their content can show is that it is text. */
const PLAIN_TEXT = /^(?:c|cpp|css|eml|h|java|jsonl|[cm]?js|ndjson|py|rb|rst|sh|sql|srt|tex|toml|ya?ml)$/;

let registry: ReadonlyMap<string, readonly string[]> | undefined;

/** The MIME types of a file with this extension (`jpg`, `.JPG`), or none if the extension is unknown. */
export function typesOfExtension(extension: string): readonly string[] {
  const key = extension.trim().toLowerCase().replace(/^\./, '');
  registry ??= typesByExtension();
  const types = registry.get(key) ?? [];
  return PLAIN_TEXT.test(key) ? [...types, 'text/plain'] : types;
}

/** Whether any file could pass `mimes` as this extension. */
export function isKnownExtension(extension: string): boolean {
  return typesOfExtension(extension).length > 0;
}

function typesByExtension(): ReadonlyMap<string, readonly string[]> {
  const types = new Map<string, readonly string[]>();
  for (const [type, extensions] of Object.entries(EXTENSIONS)) {
    for (const extension of extensions.split(' ')) types.set(extension, [...(types.get(extension) ?? []), type]);
  }
  return types;
}

/** Whether the content is of the `wanted` type, or in a family such as `image/*`, which leaves out SVG. */
export function isOfType({ types, containerTypes = [] }: Content, wanted: string): boolean {
  if (!wanted.endsWith('/*')) return types.includes(wanted) || containerTypes.includes(wanted);
  return types.some((type) => type.startsWith(wanted.slice(0, -1)) && !type.startsWith('image/svg'));
}
