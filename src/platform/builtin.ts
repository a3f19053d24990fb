interface Builtins {
  'node:crypto': typeof import('node:crypto');
  'node:dns/promises': typeof import('node:dns/promises');
  'node:fs': typeof import('node:fs');
}

/** One of Node's modules, without a static import, so that the package still bundles for a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const module = globalThis.process?.getBuiltinModule?.(name);
  if (module === undefined) throw new Error(`This feature needs ${name}, which only Node.js 20.19 or later has.`);
  return module as Builtins[Name];
}
