import { formatPath, parsePattern } from '../../core/paths.ts';
import { isIndex, isRecord, member } from '../../core/values.ts';
import { ErrorBag, type ErrorItem } from '../../messages/error-bag.ts';

const MOST_BYTES = 1024 * 1024;
const MOST_ERRORS = 1000;

const isMessages = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

async function readJson(response: Response, onProgress: () => void): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.body ?? []) {
    onProgress();
    bytes += chunk.length;
    if (bytes > MOST_BYTES) return undefined;
    chunks.push(chunk);
  }
  const text = await new Blob(chunks).text();
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The receiver may name a field as `rows.0.qty` or as `rows[0][qty]`, and the post as a whole as `''`. */
function errorsOf(name: string, messages: readonly string[]): ErrorItem[] {
  const keys = name === '' ? [] : parsePattern(name).map((key) => (typeof key === 'string' ? key : '*'));
  const path = keys.map((key) => (isIndex(key) ? Number(key) : key));
  const field = formatPath(path);
  return messages.map((message) => ({ field, path, rule: 'forward', params: [], value: undefined, message }));
}

/** The errors in a receiver's 422, if it has any as `{ "errors": { field: [messages] } }`. */
export async function readRefusal(response: Response, onProgress: () => void): Promise<ErrorBag | undefined> {
  const errors = member(await readJson(response, onProgress), 'errors');
  if (!isRecord(errors) || !Object.values(errors).every(isMessages)) return undefined;
  const items = Object.entries(errors).flatMap(([name, messages]) => errorsOf(name, messages as string[]));
  return items.length === 0 ? undefined : new ErrorBag(items.slice(0, MOST_ERRORS), items.length > MOST_ERRORS);
}
