// The main build: ES modules that use the installed libraries.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { copyLoaders, loadersApart } from './build-loaders.mjs';
import { SOURCES_BY_FILE } from './entry-points.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Few files import faster than many, and chunks give the entry points one copy of the registries between them. Nothing
 * is minified, so that stack traces can be read.
 */
export const BUNDLING = {
  absWorkingDir: ROOT,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2023',
  charset: 'utf8',
  write: false,
};

/** esbuild names a class that mentions itself `_Name`, which would show in logs and stack traces. */
export function withClassNames(code) {
  const names = Array.from(code.matchAll(/^var (\w+) = class _\1\b/gm), ([, name]) => name);
  return names.reduce((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code);
}

/**
 * Each language has an entry point, and so would get a chunk, which `gump-ts` would have to load. Here each of those
 * imports them all, so that they share one. A bundler still drops the unused ones.
 */
const languagesTogether = {
  name: 'languages-together',
  setup({ onLoad }) {
    onLoad({ filter: /src[\\/]locales[\\/][\w-]+\.ts$/ }, async ({ path }) => ({
      contents: `import '../messages/locales/index.ts';\n${await readFile(path, 'utf8')}`,
      loader: 'ts',
    }));
  },
};

/** Writes the entry points, the command and the loaders into `outdir`. */
export async function buildCode(outdir) {
  const { outputFiles } = await build({
    ...BUNDLING,
    entryPoints: { ...SOURCES_BY_FILE, cli: 'src/cli/main.ts' },
    outdir,
    platform: 'neutral',
    packages: 'external',
    plugins: [loadersApart, languagesTogether],
  });
  await mkdir(outdir, { recursive: true });
  copyLoaders(outdir);
  for (const { path, text } of outputFiles) {
    await writeFile(path, withClassNames(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
