/**
 * In a worker whose compatibility date is before 2024-09-26, workerd's classes have no tags, and a FormData would be
 * taken for an object with no fields. This gives them the tags that they have everywhere else.
 */
export function tagWebClasses(): void {
  if (Symbol.toStringTag in URLSearchParams.prototype) return;
  for (const { name, prototype } of [URLSearchParams, FormData, Blob, File]) {
    Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  }
}
