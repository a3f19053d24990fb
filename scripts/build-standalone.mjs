// The standalone build: CommonJS with the libraries inside, for loaders such as Jest's that cannot require an ES module.
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { BUNDLING, withClassNames } from './build-code.mjs';
import { libraryTable } from './build-loaders.mjs';
import { noticesFor } from './build-notices.mjs';
import { SOURCES_BY_FILE } from './entry-points.mjs';

/** esbuild splits only ES modules into chunks, so each chunk becomes CommonJS afterwards. */
async function asCommonJs(code) {
  const options = { format: 'cjs', platform: 'node', charset: 'utf8', supported: { 'dynamic-import': false } };
  return `'use strict';\n${withClassNames((await transform(code, options)).code)}`;
}

/** An ES module over a CommonJS entry point, so that `import` and `require` share one copy here too. */
function wrapper(file, names) {
  if (names.includes('default')) throw new Error(`Name the default export of ${file}: CommonJS has no such thing.`);
  return `import entry from './${file}.cjs';\n\nexport const { ${names.join(', ')} } = entry;\n`;
}

export async function buildStandalone(outdir) {
  const { outputFiles, metafile } = await build({
    ...BUNDLING,
    entryPoints: { ...SOURCES_BY_FILE, libraries: 'libraries' },
    plugins: [libraryTable],
    outdir,
    outExtension: { '.js': '.cjs' },
    // The libraries' browser builds need none of Node's modules, and so run under any loader.
    platform: 'browser',
    external: ['node:*'],
    inject: ['src/platform/jsdom.ts'],
    preserveSymlinks: true,
    metafile: true,
  });
  await mkdir(outdir, { recursive: true });
  for (const { path, text } of outputFiles) await writeFile(path, await asCommonJs(text));
  for (const [path, { exports }] of Object.entries(metafile.outputs)) {
    const file = basename(path, '.cjs');
    if (file in SOURCES_BY_FILE) await writeFile(join(outdir, `${file}.mjs`), wrapper(file, exports));
  }
  await writeFile(join(outdir, 'NOTICES.txt'), noticesFor(Object.keys(metafile.inputs)));
}
