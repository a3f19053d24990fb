// The service on each runtime's own server. For workerd, wrangler bundles it as a worker.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import job from '../job.cjs';
import { startServer } from '../server.mjs';

const WRANGLER = ['wrangler', 'dev', '--local', '--ip=127.0.0.1', '--port=0', '--inspector-port=0'];
const SERVERS = {
  workerd: WRANGLER,
  "workerd, at the first date that has Node's modules": [...WRANGLER, '--compatibility-date=2024-09-23'],
  Bun: ['bun', '--no-install', 'serve.mjs'],
  Deno: ['deno', 'run', '--cached-only', '--allow-read', '--allow-env', '--allow-net=127.0.0.1', 'serve.mjs'],
};

for (const [runtime, [program, ...args]] of Object.entries(SERVERS)) {
  describe(`the service on ${runtime}`, () => {
    let server;
    before(async () => {
      server = await startServer(program, args);
    });
    after(() => server?.stop());

    const post = (form, body, headers) => fetch(`${server.origin}/forms/${form}`, { method: 'POST', body, headers });

    it('does the job within a request', async () => {
      const response = await fetch(`${server.origin}/job`);
      assert.equal(response.status, 200, await response.clone().text());
      assert.deepEqual(await response.json(), job.EXPECTED);
    });

    it('cleans JSON, URL-encoded and multipart posts', async () => {
      const responses = await Promise.all([
        post('post', JSON.stringify(job.UNTIDY), { 'content-type': 'application/json' }),
        post('post', new URLSearchParams(job.UNTIDY)),
        post('post', job.formData(job.UNTIDY)),
      ]);
      for (const response of responses) assert.deepEqual((await response.json()).data, job.CLEAN);
    });

    it('takes a file that arrives in many chunks', async () => {
      const paper = new File(['%PDF-1.7\n', 'x'.repeat(3_000_000), '\n%%EOF\n'], 'paper.pdf');
      const response = await post('upload', job.formData({ paper }));
      assert.equal((await response.json()).data?.paper.size, paper.size);
    });

    it('refuses an invalid post', async () => {
      const response = await post('post', new URLSearchParams({ ...job.UNTIDY, title: '' }));
      assert.equal(response.status, 422);
      assert.match(await response.text(), /Title is required\./);
    });

    it('serves the page and the OpenAPI document', async () => {
      const page = await fetch(`${server.origin}/forms/post`, { headers: { accept: 'text/html' } });
      assert.match(await page.text(), /<input[^>]* name="title"/);
      const { paths } = await (await fetch(`${server.origin}/openapi.json`)).json();
      assert.ok('/forms/post' in paths);
    });
  });
}
