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

/** What a server adds to those, as it sees each request to its end. */
export interface ServerLimits extends BodyLimits {
  /** The bodies that the process holds in memory, over all requests. 128 MiB where files are spooled, or else none. */
  readonly memoryBytes: number;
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

const MEMORY_BYTES = 128 * MIB;

/** A limit such as `'1mb'` or NaN would compare as no limit at all. */
function checked(name: string, limit: unknown): number {
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new RangeError(`The body limit "${name}" must be a number, 0 or more.`);
}

/** The default never refuses a body that is alone. Where files stay in memory, no figure would suit every server. */
export function resolveMemoryLimit(given: Partial<ServerLimits> | undefined, spools: boolean): number {
  const byDefault = spools ? Math.max(MEMORY_BYTES, 2 * resolveLimits(given).textBytes) : Number.POSITIVE_INFINITY;
  return checked('memoryBytes', given?.memoryBytes ?? byDefault);
}

/** Fills in the defaults, and throws a RangeError for a limit that is not valid. */
export function resolveLimits(given: Partial<BodyLimits> | undefined): BodyLimits {
  if (given === undefined) return DEFAULTS;
  const limits = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof BodyLimits)[]) {
    limits[name] = checked(name, given[name] ?? DEFAULTS[name]);
  }
  return limits;
}
