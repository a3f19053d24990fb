export interface Header {
  /** What comes before the parameters, in lower case. */
  readonly value: string;
  /** By name in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
}

// A backslash escapes a quote and nothing else, because browsers send the backslashes in a name as they are.
const PARAMETER = /[\s;]*([^\s=;]+)\s*(?:=\s*(?:"((?:\\"|[^"])*)"(?=\s*(?:;|$))|([^;]*)))?/gy;
const NO_PARAMETERS: ReadonlyMap<string, string> = new Map();

/** Parses a Content-Type or a Content-Disposition. */
export function parseHeader(header = ''): Header {
  const end = header.indexOf(';');
  const value = (end === -1 ? header : header.slice(0, end)).trim().toLowerCase();
  if (end === -1) return { value, parameters: NO_PARAMETERS };
  const parameters = new Map<string, string>();
  for (const [, name = '', inQuotes, bare = ''] of header.slice(end).matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), inQuotes?.replaceAll('\\"', '"') ?? bare.trim());
  }
  return { value, parameters };
}
