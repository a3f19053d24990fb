import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';

const LAYERS =
  `platform uploads core decoding php-patterns markup services validators filters dialects messages plan schema warnings
  pipeline packs locales lite full gump html sql http cli index.ts`.split(/\s+/);

const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);

test('a folder imports only from those before it', () => {
  const files = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const upward = files.flatMap((file) =>
    Array.from(readFileSync(join('src', file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g), ([, path]) =>
      join(dirname(file), path),
    )
      .filter((imported) => layerOf(file) === -1 || layerOf(imported) > layerOf(file))
      .map((imported) => `${file} → ${imported}`),
  );
  assert.deepEqual(upward, []);
});

test('the engine imports no rule, filter, dialect, language or schema writer', async () => {
  const entryPoints = ['src/pipeline/single.ts', 'src/plan/builder.ts'];
  const { metafile } = await build({ entryPoints, bundle: true, metafile: true, write: false, outdir: 'unused' });
  const handed =
    /^src\/(?:validators|filters|dialects\/(?!dialect\.ts)|messages\/locales|schema|warnings)|^node_modules/;
  assert.deepEqual(
    Object.keys(metafile.inputs).filter((path) => handed.test(path)),
    [],
  );
});
