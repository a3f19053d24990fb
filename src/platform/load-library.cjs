// The build passes each library that a loader requires through here, because a plain `require` fails in two places.

const BANNER = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

function requireBuiltin(name) {
  const builtin = globalThis.process?.getBuiltinModule?.(name);
  if (builtin !== undefined) return builtin;
  throw new Error(`gump-ts needs "${name}", which this bundle lacks. Bundle it too, or add the banner: ${BANNER}`);
}

/**
 * A server that esbuild has bundled into an ES module has no `require`, so a CommonJS library inside it cannot reach
 * Node's own modules. The bundle then looks for a global of that name, and we lend it one while the library loads.
 */
function withLentRequire(load) {
  const loan = { value: requireBuiltin, configurable: true };
  const isLent = !('require' in globalThis) && Reflect.defineProperty(globalThis, 'require', loan);
  try {
    return load();
  } finally {
    if (isLent) Reflect.deleteProperty(globalThis, 'require');
  }
}

/**
 * Jest 30 in its ESM mode sets the same conditions as Node, and so gets the main build, but cannot require an ES module.
 * The standalone build's copy is reached in a way that no bundler follows.
 */
function standaloneCopy(name) {
  const requireHere = requireBuiltin('node:module').createRequire(module.filename);
  return requireHere('../standalone/libraries.cjs').libraries[name]();
}

/** Gives the library of that name, which `load` requires. */
module.exports = function loadLibrary(name, load) {
  try {
    return withLentRequire(load);
  } catch (error) {
    if (error?.code === 'ERR_REQUIRE_ESM' && module.filename !== undefined) return standaloneCopy(name);
    throw error;
  }
};
