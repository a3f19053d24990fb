// The main job on each runtime and through each bundler.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { build } from 'esbuild';
import job from '../job.cjs';

const RUNTIMES = {
  node: [],
  bun: ['--no-install'],
  deno: ['run', '--cached-only', '--allow-read', '--allow-env'],
};

const printedBy = (program, ...args) => JSON.parse(execFileSync(program, args, { encoding: 'utf8' }));

for (const [program, args] of Object.entries(RUNTIMES)) {
  test(`${program} does the job`, () => {
    assert.deepEqual(printedBy(program, ...args, 'main.mjs'), job.EXPECTED);
  });

  test(`${program} uses the installed sanitize-html, and require finds the copy that import did`, () => {
    const { isOneCopy, usesInstalledSanitizer } = printedBy(program, ...args, 'copies.mjs');
    assert.ok(usesInstalledSanitizer);
    // Deno's `require` sets no condition that tells it from Jest's.
    assert.ok(isOneCopy || program === 'deno');
  });
}

test('a Node that may not require an ES module does the job with the standalone build', () => {
  const flag = '--no-experimental-require-module';
  assert.deepEqual(printedBy('node', flag, 'main.mjs'), job.EXPECTED);
  assert.deepEqual(printedBy('node', flag, 'copies.mjs'), { isOneCopy: true, usesInstalledSanitizer: false });
});

// No node_modules is within reach of this folder.
const elsewhere = mkdtempSync(join(tmpdir(), 'gump-server-'));
after(() => rmSync(elsewhere, { recursive: true }));

async function bundle(name, options) {
  const outfile = join(elsewhere, name);
  const settings = {
    entryPoints: ['main.mjs'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    metafile: true,
  };
  const { metafile, warnings } = await build({ ...settings, ...options });
  assert.deepEqual(warnings, []);
  return { outfile, inputs: Object.keys(metafile.inputs) };
}

const BANNER = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
const BUNDLES = {
  'plain.mjs': {},
  'minified.mjs': { minify: true },
  'with-banner.mjs': { banner: { js: BANNER } },
  'common.cjs': { format: 'cjs' },
};

for (const [name, options] of Object.entries(BUNDLES)) {
  test(`a server that esbuild bundled does the job, with the installed sanitize-html: ${name}`, async () => {
    const { outfile, inputs } = await bundle(name, options);
    assert.deepEqual(printedBy('node', outfile), job.EXPECTED);
    assert.ok(inputs.includes('node_modules/sanitize-html/index.js'));
  });
}

test('an ES module bundle that leaves a library out names the banner', async () => {
  const { outfile } = await bundle('partial.mjs', { external: ['sanitize-html'] });
  const { stderr } = spawnSync('node', [outfile], { encoding: 'utf8' });
  assert.match(stderr, /Error: gump-ts needs "sanitize-html".*createRequire/);
});
