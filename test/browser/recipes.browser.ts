// The recipe "Use one definition in browser and server", with its files as docs/recipes.md shows them.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type TestContext, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { build, type Plugin } from 'esbuild';
import { serveOn } from '../http/loopback.ts';
import { saveFilesShownIn } from '../shown-files.ts';
import { launchChromium } from './launch.ts';

const sources = ({ external }: { external: boolean }): Plugin => ({
  name: 'gump-ts from its sources',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^gump-ts\b/ }, ({ path }) => ({
      path: resolve(path.replace('gump-ts', 'src'), 'index.ts'),
      external,
    })),
});

async function followRecipe(t: TestContext): Promise<string> {
  const folder = saveFilesShownIn('docs/recipes.md', t);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const bundle = (entry: string, outfile: string) => ({
    absWorkingDir: folder,
    entryPoints: [entry],
    outfile,
    bundle: true,
  });
  await build({ ...bundle('browser.ts', 'browser.js'), minify: true, plugins: [sources({ external: false })] });
  await build({
    ...bundle('app.ts', 'app.mjs'),
    platform: 'node',
    format: 'esm',
    plugins: [sources({ external: true })],
  });
  const { app } = await import(pathToFileURL(join(folder, 'app.mjs')).href);
  return serveOn(t, getRequestListener(app.fetch));
}

test('the browser holds back what the server would refuse, in the same words', async (t) => {
  const origin = await followRecipe(t);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(origin);

  // The browser's own check takes this address.
  const wrong = { email: 'ada@example', message: 'Is it ready?' };
  await page.getByLabel('Email').fill(wrong.email);
  await page.getByLabel('Message').fill(wrong.message);
  await page.getByRole('button').click();
  const refusal = await fetch(origin, { method: 'POST', body: new URLSearchParams(wrong) });
  assert.equal(refusal.status, 422);
  assert.deepEqual((await refusal.json()).errors, { email: [await page.locator('output').textContent()] });

  await page.getByLabel('Email').fill('Ada@Example.com');
  const [answer] = await Promise.all([page.waitForResponse(`${origin}/`), page.getByRole('button').click()]);
  assert.deepEqual(await answer.json(), { email: 'ada@example.com', message: 'Is it ready?' });
});
