// A loader is a `.cjs` file under src/ that requires libraries, so that each loads on first use.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SRC = fileURLToPath(new URL('../src', import.meta.url));
const LOAD_LIBRARY = join(SRC, 'platform/load-library.cjs');
const REQUIRED_LIBRARY = /\brequire\(('[^.'][^']*')\)/g;

const LOADERS = readdirSync(SRC, { recursive: true })
  .map((name) => join(SRC, name))
  .filter((file) => file.endsWith('.cjs') && file !== LOAD_LIBRARY);

const read = (file) => readFileSync(file, 'utf8');
const importPath = (folder, file) => `./${relative(folder, file).replaceAll(sep, '/')}`;

/** An esbuild plugin that leaves the loaders out. Bundled into an ES module, their `require` calls would throw. */
export const loadersApart = {
  name: 'loaders-apart',
  setup({ onResolve }) {
    const apart = (file) => ({ path: importPath(SRC, file), external: true });
    onResolve({ filter: /^\..*\.cjs$/ }, ({ resolveDir, path }) => apart(join(resolveDir, path)));
  },
};

/** Puts the loaders where `loadersApart` points, with each library required through load-library.cjs. */
export function copyLoaders(outdir) {
  function write(file, code) {
    const target = join(outdir, relative(SRC, file));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, code);
  }
  write(LOAD_LIBRARY, read(LOAD_LIBRARY));
  for (const file of LOADERS) {
    const loadLibrary = `require('${importPath(dirname(file), LOAD_LIBRARY)}')`;
    write(file, read(file).replace(REQUIRED_LIBRARY, `${loadLibrary}($1, () => $&)`));
  }
}

/** An esbuild plugin that supplies the module `libraries`: all that the loaders require, for load-library.cjs. */
export const libraryTable = {
  name: 'library-table',
  setup({ onResolve, onLoad }) {
    const calls = LOADERS.flatMap((file) => [...read(file).matchAll(REQUIRED_LIBRARY)]);
    const lines = new Set(calls.map(([call, name]) => `${name}: () => ${call}`));
    const contents = `export const libraries = { ${[...lines].join(', ')} };`;
    onResolve({ filter: /^libraries$/ }, ({ path }) => ({ path, namespace: 'table' }));
    onLoad({ filter: /./, namespace: 'table' }, () => ({ contents, resolveDir: SRC }));
  },
};
