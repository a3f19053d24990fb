// The recipe "Guard a PHP endpoint", with its files as docs/recipes.md shows them. It needs php on PATH.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { serving } from './cli/serving.ts';
import { startServer } from './package/server.mjs';
import { saveFilesShownIn } from './shown-files.ts';

const newSecret = () => randomBytes(32).toString('base64');

async function followRecipe(t, { phpSecret, serviceSecret }) {
  const folder = saveFilesShownIn('docs/recipes.md', t);

  // PHP prints its address on standard error.
  const command = 'GUMP_FORWARD_SECRET=$0 exec php -S 127.0.0.1:0 -t "$1" 2>&1';
  const php = await startServer('sh', ['-c', command, phpSecret, join(folder, 'public')]);
  t.after(php.stop);
  const flags = ['--port', '0', '--forward', `${php.origin}/{form}.php`];
  const service = await serving(t, [join(folder, 'forms'), ...flags], { GUMP_FORWARD_SECRET: serviceSecret });

  const comments = join(folder, 'comments.txt');
  return {
    endpoint: `${php.origin}/comment.php`,
    form: new URL('/forms/comment', service.origin),
    saved: () => (existsSync(comments) ? readFileSync(comments, 'utf8') : ''),
  };
}

const comment = { name: ' Zoë ', text: '<p onclick="x()">Hello</p>' };

async function statusOf(url, fields) {
  const response = await fetch(url, { method: 'POST', body: new URLSearchParams(fields) });
  await response.arrayBuffer();
  return response.status;
}

test('PHP saves the clean data of a valid post, and nothing else', async (t) => {
  const secret = newSecret();
  const { endpoint, form, saved } = await followRecipe(t, { phpSecret: secret, serviceSecret: secret });

  assert.equal(await statusOf(form, comment), 200);
  assert.equal(await statusOf(form, { ...comment, name: '' }), 422);
  assert.equal(await statusOf(endpoint, comment), 401);
  assert.equal(saved(), 'Zoë: <p>Hello</p>\n');
});

test('PHP refuses a post that is signed with another secret', async (t) => {
  const { form, saved } = await followRecipe(t, { phpSecret: newSecret(), serviceSecret: newSecret() });

  assert.equal(await statusOf(form, comment), 502);
  assert.equal(saved(), '');
});
