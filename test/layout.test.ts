import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { test } from 'node:test';

const LAYERS =
  `platform uploads core decoding php-patterns markup services validators filters dialects messages plan schema pipeline
  gump html sql http cli index.ts`.split(/\s+/);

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
