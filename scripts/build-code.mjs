import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The library's entry points, by their file name in dist/. */
export const ENTRIES = {
  index: 'src/index.ts',
  html: 'src/html/index.ts',
  http: 'src/http/index.ts',
  sql: 'src/sql/index.ts',
};

/** Bundled into an ES module, that file's `require` calls would throw. */
const librariesApart = {
  name: 'libraries-apart',
  setup({ onResolve }) {
    onResolve({ filter: /\/libraries\.cjs$/ }, () => ({ path: './libraries.cjs', external: true }));
  },
};

/** esbuild names a class that mentions itself `_Name`, which would show in logs and stack traces. */
function withClassNames(code) {
  const names = Array.from(code.matchAll(/^var (\w+) = class _\1\b/gm), ([, name]) => name);
  return names.reduce((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code);
}

/**
 * Writes the JavaScript into `outdir`. Few files import faster than many, and chunks give the entry points one copy of
 * the registries between them. Nothing is minified, so that stack traces can be read.
 */
export async function buildCode(outdir) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: { ...ENTRIES, cli: 'src/cli/main.ts' },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2023',
    charset: 'utf8',
    packages: 'external',
    plugins: [librariesApart],
    write: false,
  });
  await mkdir(outdir, { recursive: true });
  await copyFile(join(ROOT, 'src/platform/libraries.cjs'), join(outdir, 'libraries.cjs'));
  for (const { path, text } of outputFiles) {
    await writeFile(path, withClassNames(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
