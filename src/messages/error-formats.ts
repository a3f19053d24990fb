import type { ErrorBag, ErrorJson } from './error-bag.ts';

/** The ways in which the command and the service write errors. */
export const ERROR_FORMATS = ['fields', 'array', 'readable'] as const;
export type ErrorFormat = (typeof ERROR_FORMATS)[number];

export function formatErrors(errors: ErrorBag, format: ErrorFormat): Record<string, string[]> | ErrorJson[] | string {
  if (format === 'fields') return errors.byField();
  return format === 'array' ? errors.toJSON() : errors.readable();
}
