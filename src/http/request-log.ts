const LONGEST_PATH = 200;

/** Formatting a date costs more than running a form, so each second is formatted once. */
let clock = { second: 0, text: '' };

/** The path is logged as it was sent, still percent-encoded, so it holds no line end. */
export function logLine(method: string, path: string, status: number, startedAt: number): string {
  const now = Date.now();
  const second = now - (now % 1000);
  if (second !== clock.second) clock = { second, text: new Date(second).toISOString().replace('.000', '') };
  return `${clock.text} ${method} ${path.slice(0, LONGEST_PATH)} ${status} ${now - startedAt}ms`;
}
