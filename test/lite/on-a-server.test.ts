// No pack is added here, so the form has none of the texts that pages and answers use.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderForm } from '../../src/html/index.ts';
import { createService } from '../../src/http/index.ts';
import * as full from '../../src/index.ts';
import * as lite from '../../src/lite/index.ts';

const DEFINITION = { rules: { name: 'required|min_len,5', email: 'required|valid_email' } };

async function answerOf({ defineForm }, accept: string) {
  const body = new URLSearchParams({ name: '<b>Ada</b>' });
  const request = new Request('http://localhost/forms/signup', { method: 'POST', headers: { accept }, body });
  const response = await createService({ signup: defineForm(DEFINITION) })(request);
  assert.equal(response.status, 422);
  return response.text();
}

test('gump-ts/html draws a form of the small build as it does any other', () => {
  assert.equal(renderForm(lite.defineForm(DEFINITION)), renderForm(full.defineForm(DEFINITION)));
});

for (const accept of ['application/json', 'text/html']) {
  test(`gump-ts/http refuses a post to it in the same ${accept}`, async () => {
    assert.equal(await answerOf(lite, accept), await answerOf(full, accept));
  });
}
