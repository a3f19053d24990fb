// Builds dist/: JavaScript from esbuild, and declarations from tsc.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildCode, ENTRIES } from './build-code.mjs';

const EMITTED = 'dist/emitted';
const RELATIVE_IMPORT = /((?:from |import\(|import )['"])(\.\.?\/[^'"]+)\.ts(?=['"])/g;

/** Keeps the declarations that the entry points reach, and gives their imports the suffix that any compiler takes. */
function buildDeclarations() {
  const tsc = 'node_modules/typescript/bin/tsc';
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', EMITTED], { stdio: 'inherit' });
  const reached = new Set(Object.values(ENTRIES).map((entry) => relative('src', entry).replace(/\.ts$/, '')));
  for (const name of reached) {
    const text = readFileSync(join(EMITTED, `${name}.d.ts`), 'utf8').replace(RELATIVE_IMPORT, (_, start, path) => {
      reached.add(join(dirname(name), path));
      return `${start}${path}.js`;
    });
    mkdirSync(join('dist/types', dirname(name)), { recursive: true });
    writeFileSync(join('dist/types', `${name}.d.ts`), text);
  }
  rmSync(EMITTED, { recursive: true });
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
await buildCode(resolve('dist'));
buildDeclarations();
