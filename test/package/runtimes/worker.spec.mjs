// The service as a worker: wrangler bundles it, and runs it on workerd.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import job from '../job.cjs';
import { startServer } from '../server.mjs';

let worker;

before(async () => {
  worker = await startServer('wrangler', ['dev', '--local', '--ip=127.0.0.1', '--port=0', '--inspector-port=0']);
});
after(() => worker?.stop());

const post = (body, headers) => fetch(`${worker.origin}/forms/post`, { method: 'POST', body, headers });

test('workerd does the job', async () => {
  const response = await fetch(`${worker.origin}/job`);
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
  const page = await fetch(`${worker.origin}/forms/post`, { headers: { accept: 'text/html' } });
  assert.match(await page.text(), /<input[^>]* name="title"/);
  const { paths } = await (await fetch(`${worker.origin}/openapi.json`)).json();
  assert.ok('/forms/post' in paths);
});
