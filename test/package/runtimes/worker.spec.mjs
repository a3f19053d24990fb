// The service as a worker: wrangler bundles it, and runs it on workerd.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, test } from 'node:test';
import job from '../job.cjs';

let wrangler;
let origin;

/** Resolves with the address that wrangler prints. */
function startWorker() {
  const command = ['dev', '--local', '--ip=127.0.0.1', '--port=0', '--inspector-port=0'];
  wrangler = spawn('wrangler', command, { stdio: ['ignore', 'pipe', 'inherit'] });
  return new Promise((resolve, reject) => {
    let printed = '';
    wrangler.on('error', reject).on('exit', (status) => reject(new Error(`wrangler ended with ${status}: ${printed}`)));
    wrangler.stdout.on('data', (chunk) => {
      printed += chunk;
      const address = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(printed)?.[1];
      if (address !== undefined) resolve(address);
    });
  });
}

before(
  async () => {
    origin = await startWorker();
  },
  { timeout: 120_000 },
);
after(async () => {
  if (wrangler?.kill()) await once(wrangler, 'exit');
});

const post = (body, headers) => fetch(`${origin}/forms/post`, { method: 'POST', body, headers });

test('workerd does the job', async () => {
  const response = await fetch(`${origin}/job`);
  assert.equal(response.status, 200, await response.clone().text());
  assert.deepEqual(await response.json(), job.EXPECTED);
});

test('the worker cleans JSON, URL-encoded and multipart posts', async () => {
  const responses = await Promise.all([
    post(JSON.stringify(job.UNTIDY), { 'content-type': 'application/json' }),
    post(new URLSearchParams(job.UNTIDY)),
    post(job.formData(job.UNTIDY)),
  ]);
  for (const response of responses) assert.deepEqual((await response.json()).data, job.CLEAN);
});

test('the worker refuses an invalid post', async () => {
  const response = await post(new URLSearchParams({ ...job.UNTIDY, title: '' }));
  assert.equal(response.status, 422);
  assert.match(await response.text(), /Title is required\./);
});

test('the worker serves the page and the OpenAPI document', async () => {
  const page = await fetch(`${origin}/forms/post`, { headers: { accept: 'text/html' } });
  assert.match(await page.text(), /<input[^>]* name="title"/);
  const { paths } = await (await fetch(`${origin}/openapi.json`)).json();
  assert.ok('/forms/post' in paths);
});
