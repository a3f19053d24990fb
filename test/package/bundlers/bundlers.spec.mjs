// Each bundler, with its defaults for a browser, must keep the packs that a page uses and drop the others.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import './page.mjs';

/** With every pack, a bundle is seven times this. */
const MOST_BYTES = 56_000;
const PAGE = './page.mjs';

const folder = mkdtempSync(join(tmpdir(), 'gump-bundlers-'));
after(() => rmSync(folder, { recursive: true }));

const BUNDLERS = {
  async esbuild() {
    const { outputFiles } = await esbuild.build({ entryPoints: [PAGE], bundle: true, minify: true, write: false });
    return outputFiles[0].text;
  },
  async Vite() {
    const { output } = await vite.build({ logLevel: 'warn', build: { write: false, rollupOptions: { input: PAGE } } });
    return output[0].code;
  },
  async webpack() {
    const stats = await promisify(webpack)({ mode: 'production', entry: PAGE, output: { path: folder } });
    assert.deepEqual(stats.toJson().errors, []);
    return readFileSync(join(folder, 'main.js'), 'utf8');
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name} makes a small bundle, which finds the errors that Node does`, async () => {
    const code = await bundle();
    const size = gzipSync(code).length;
    assert.ok(size <= MOST_BYTES, `It takes ${size} bytes.`);

    const page = { Blob, File, FormData, TextDecoder, TextEncoder, URL, URLSearchParams };
    runInNewContext(code, page, { contextCodeGeneration: { strings: false } });
    assert.equal(page.errors.length, 3);
    assert.deepEqual(structuredClone(page.errors), globalThis.errors);
  });
}
