/** What a request may send. `Infinity` lifts a limit. */
export interface BodyLimits {
  /** A JSON or URL-encoded body, or the names and text values of a multipart one. 4 MiB. */
  readonly textBytes: number;
  /** Fields and files, or the members and elements of JSON at every level. 100,000. */
  readonly values: number;
  /** Files in one request. 20. */
  readonly files: number;
  /** One file. 25 MiB. */
  readonly fileBytes: number;
  /** The whole body. 100 MiB. */
  readonly totalBytes: number;
  /** The longest wait for the next bytes. 30 seconds. */
  readonly stallMs: number;
  /** Levels of JSON objects and arrays. 64. */
  readonly depth: number;
}

const MIB = 1024 * 1024;

const DEFAULTS: BodyLimits = {
  textBytes: 4 * MIB,
  values: 100_000,
  files: 20,
  fileBytes: 25 * MIB,
  totalBytes: 100 * MIB,
  stallMs: 30_000,
  depth: 64,
};

/** Fills in the defaults. A limit such as `'1mb'` or NaN would compare as no limit at all, so it throws. */
export function resolveLimits(given: Partial<BodyLimits> | undefined): BodyLimits {
  if (given === undefined) return DEFAULTS;
  const limits = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof BodyLimits)[]) {
    const limit = given[name] ?? DEFAULTS[name];
    if (typeof limit !== 'number' || !(limit >= 0)) {
      throw new RangeError(`The body limit "${name}" must be a number, 0 or more.`);
    }
    limits[name] = limit;
  }
  return limits;
}
