import { type Param, param } from '../core/params.ts';

/** A parameter's value in one run, given the run option `context`. */
export type Supplied = (context: unknown) => unknown;

/** A literal, or `{context.a.b}` for a value that the caller supplies with each run. */
export const supplied: Param<Supplied> = param('a value or {context.name}', (written) => {
  const keys = /^\{context\.([^{}]+)\}$/.exec(written.trim())?.[1]?.split('.');
  if (keys === undefined) return () => written;
  return (context: unknown) =>
    keys.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], context);
});
