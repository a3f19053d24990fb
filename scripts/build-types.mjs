// The declarations. There is one set, marked as CommonJS because both kinds of module may import that. With two, a
// `Form` from `require` would not be a `Form` from `import`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, normalize } from 'node:path';
import { ROOT } from './build-code.mjs';
import { ENTRY_POINTS } from './entry-points.mjs';

const RELATIVE_IMPORT = /((?:from |import\(|import )['"])(\.\.?\/[^'"]+)\.ts(?=['"])/g;

/** Keeps the declarations that the entry points reach, and gives their imports the suffix that any compiler takes. */
export function buildTypes(outdir) {
  const emitted = join(outdir, 'emitted');
  const command = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', emitted];
  execFileSync(process.execPath, command, { cwd: ROOT, stdio: 'inherit' });

  const reached = new Set(ENTRY_POINTS.map(({ types }) => normalize(types)));
  for (const name of reached) {
    const text = readFileSync(join(emitted, `${name}.d.ts`), 'utf8').replace(RELATIVE_IMPORT, (_, start, path) => {
      reached.add(join(dirname(name), path));
      return `${start}${path}.js`;
    });
    mkdirSync(join(outdir, dirname(name)), { recursive: true });
    writeFileSync(join(outdir, `${name}.d.ts`), text);
  }
  rmSync(emitted, { recursive: true });

  writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
  for (const { types } of ENTRY_POINTS) {
    writeFileSync(join(outdir, `${types}.d.mts`), `export * from './${basename(types)}.js';\n`);
  }
}
