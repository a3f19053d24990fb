// The compact build: `gump-ts/lite`, its packs and its locales for bundlers, from the same source as the main build.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript5';
import { BUNDLING, ROOT } from './build-code.mjs';
import { copyLoaders, loadersApart } from './build-loaders.mjs';
import { deferring, definitionsFor } from './compact/deferred.mjs';
import { PRIVATE_NAMES } from './compact/private-names.mjs';
import { withoutProse } from './compact/without-prose.mjs';
import { COMPACT_SOURCES } from './entry-points.mjs';

const SRC = join(ROOT, 'src');
const RECORDS = /^(?:validators|filters)\/[^/]+$/;

const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

function compacted(path, source) {
  if (path.startsWith('packs/')) return source + definitionsFor(camelCase(basename(path, '.ts')));
  const transformers = [...deferring(path), ...(RECORDS.test(path) ? [withoutProse] : [])];
  if (transformers.length === 0) return source;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  return ts.createPrinter().printFile(ts.transform(file, transformers).transformed[0]);
}

const compacting = {
  name: 'compacting',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: compacted(relative(SRC, path).replaceAll(sep, '/'), await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};

const OPTIONS = {
  ...BUNDLING,
  platform: 'neutral',
  packages: 'external',
  plugins: [loadersApart, compacting],
  minifySyntax: true,
  mangleProps: new RegExp(`^(?:${PRIVATE_NAMES.join('|')})$`),
  mangleQuoted: true,
};

export async function buildCompact(outdir) {
  // A trial build gives the shortest names to the properties that `lite` itself uses most.
  const trial = { entryPoints: [COMPACT_SOURCES.lite], minify: true, mangleCache: {} };
  const { mangleCache } = await build({ ...OPTIONS, ...trial, outdir });
  const { outputFiles } = await build({ ...OPTIONS, entryPoints: COMPACT_SOURCES, mangleCache, outdir });
  await mkdir(outdir, { recursive: true });
  copyLoaders(outdir);
  for (const { path, text } of outputFiles) await writeFile(path, text);
  await writeFile(join(outdir, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
}
