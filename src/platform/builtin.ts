interface Builtins {
  'node:crypto': typeof import('node:crypto');
  'node:dns/promises': typeof import('node:dns/promises');
  'node:fs': typeof import('node:fs');
  'node:os': typeof import('node:os');
  'node:path': typeof import('node:path');
}

/** One of Node's modules, without a static import, so that the package still bundles for a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const module = globalThis.process?.getBuiltinModule?.(name);
  if (module === undefined) throw new Error(`This feature needs ${name}, which only Node.js 20.19 or later has.`);
  return module as Builtins[Name];
}

/** Whether this is Node itself. Other runtimes imitate `process`, but each gives its own name here. Node 20 has none. */
export function isNode(): boolean {
  const { navigator } = globalThis as { navigator?: { userAgent?: string } };
  return globalThis.process?.versions?.node !== undefined && (navigator?.userAgent ?? 'Node.js').startsWith('Node.js');
}
