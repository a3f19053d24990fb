// The package's entry points. The build, the declarations and package.json all follow from this table.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';

/** The entry points of the small build, which bundlers for browsers get in compact form. */
const SMALL = {
  './lite': 'src/lite/index.ts',
  './packs': 'src/packs/index.ts',
  './locales/*': 'src/locales/*.ts',
};

/**
 * Each entry point's source, by its subpath. A line such as `'./things/*': 'src/things/*.ts'` makes one of every file in
 * the folder but index.ts. After a change, `npm run entry-points` updates package.json.
 */
const SOURCES = {
  '.': 'src/index.ts',
  './html': 'src/html/index.ts',
  './http': 'src/http/index.ts',
  './sql': 'src/sql/index.ts',
  ...SMALL,
};

/** `file` names the entry point's JavaScript and `types` its declarations, both without a suffix. */
function entryPoint(subpath, source) {
  return {
    subpath,
    source,
    file: subpath === '.' ? 'index' : subpath.slice('./'.length).replaceAll('/', '-'),
    types: posix.relative('src', source).replace(/\.ts$/, ''),
  };
}

function expand({ subpath, source }) {
  if (!subpath.includes('*')) return [entryPoint(subpath, source)];
  return readdirSync(new URL(`../${posix.dirname(source)}`, import.meta.url))
    .filter((name) => name.endsWith('.ts') && name !== 'index.ts')
    .map((name) => posix.basename(name, '.ts'))
    .map((name) => entryPoint(subpath.replace('*', name), source.replace('*', name)));
}

const LINES = Object.entries(SOURCES).map(([subpath, source]) => entryPoint(subpath, source));

export const ENTRY_POINTS = LINES.flatMap(expand);

const byFile = (entryPoints) => Object.fromEntries(entryPoints.map(({ file, source }) => [file, source]));

/** The entry points as esbuild takes them. */
export const SOURCES_BY_FILE = byFile(ENTRY_POINTS);

/** Those of the compact build. Each pack is one too, so that a bundler can drop its files whole. */
export const COMPACT_SOURCES = byFile(
  [...LINES.filter(({ subpath }) => subpath in SMALL), entryPoint('./packs/*', 'src/packs/*.ts')].flatMap(expand),
);

/** The first condition that a loader sets decides. Only the main build uses the installed libraries. */
function conditionsOf({ subpath, file, types }) {
  const main = `./dist/${file}.js`;
  const standalone = { import: `./dist/standalone/${file}.mjs`, default: `./dist/standalone/${file}.cjs` };
  return {
    types: { import: `./dist/types/${types}.d.mts`, default: `./dist/types/${types}.d.ts` },
    // Bundlers set this one. On a server, all entry points must share one engine.
    module:
      subpath in SMALL
        ? { node: main, bun: main, deno: main, workerd: main, 'edge-light': main, default: `./dist/compact/${file}.js` }
        : main,
    bun: main,
    deno: main,
    workerd: main,
    // With the bundlers gone, this is Jest's jsdom.
    browser: standalone,
    // Node sets this one for `import` and `require` alike, wherever it can require an ES module.
    'module-sync': main,
    ...standalone,
  };
}

/** The fields of package.json that name the entry points. `typesVersions` is for TypeScript's `node10` resolution. */
export const MANIFEST_FIELDS = {
  // All but the compact build. Vite reads this only from the top of a package, and without it keeps every pack.
  sideEffects: ['./dist/*.js', './dist/platform/**', './dist/standalone/**', './src/**'],
  exports: {
    ...Object.fromEntries(LINES.map((line) => [line.subpath, conditionsOf(line)])),
    './package.json': './package.json',
  },
  typesVersions: {
    '*': Object.fromEntries(
      LINES.filter(({ subpath }) => subpath !== '.').map(({ subpath, types }) => [
        subpath.slice('./'.length),
        [`./dist/types/${types}.d.ts`],
      ]),
    ),
  },
};
