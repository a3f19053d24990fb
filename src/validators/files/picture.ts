/** A complete image's size, as it is stored. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** It is shown a quarter turn round, so that its width is its height. */
  readonly turned?: boolean;
  readonly alsoType?: string | undefined;
}

/** More chunks, segments or boxes than a real image has. It bounds the work on a file made of empty ones. */
export const MAX_BLOCKS = 100_000;

/** The size that an image's header states, given the pieces of the file that make up the header. */
export async function measure(...pieces: Uint8Array[]): Promise<Picture | undefined> {
  const { imageMeta } = await import('image-meta');
  const header = new Uint8Array(await new Blob(pieces).arrayBuffer());
  try {
    const { width, height, orientation } = imageMeta(header);
    return { width, height, turned: isQuarterTurn(orientation) };
  } catch {
    return undefined;
  }
}

export function isQuarterTurn(exifOrientation = 1): boolean {
  return exifOrientation >= 5 && exifOrientation <= 8;
}
