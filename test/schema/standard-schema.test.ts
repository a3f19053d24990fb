import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sValidator } from '@hono/standard-validator';
import { initTRPC, TRPCError } from '@trpc/server';
import { Hono } from 'hono';
import * as v from 'valibot';
import { z } from 'zod';
import { defineForm } from '../../src/index.ts';

const member = defineForm({ filters: { name: 'trim' }, rules: { name: 'required', 'pets.*.age': 'integer' } });
const handle = defineForm({ rules: { name: ['required', async (name: unknown) => name !== 'root' || 'Taken.'] } });

test('a tRPC procedure takes a form', async () => {
  const { router, procedure } = initTRPC.create();
  const caller = router({
    join: procedure.input(member).mutation(({ input }) => input),
    claim: procedure.input(handle).mutation(({ input }) => input.name),
  }).createCaller({});

  assert.deepEqual(await caller.join({ name: ' <b>Ada</b>', admin: true }), { name: 'Ada' });
  assert.equal(await caller.claim({ name: 'ada' }), 'ada');
  await assert.rejects(caller.claim({ name: 'root' }), (error) => {
    assert.ok(error instanceof TRPCError);
    assert.deepEqual([error.code, error.message], ['BAD_REQUEST', 'Taken.']);
    return true;
  });
});

test("Hono's standard validator takes a form", async () => {
  const app = new Hono()
    .post('/json', sValidator('json', member), (c) => c.json(c.req.valid('json')))
    .get('/query', sValidator('query', handle), (c) => c.json(c.req.valid('query')));
  const post = (body: object) =>
    app.request('/json', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  assert.deepEqual(await (await post({ name: 'Ada ', pets: [{ age: '3' }] })).json(), {
    name: 'Ada',
    pets: [{ age: 3 }],
  });
  const refusal = await post({ name: 'Ada', pets: [{ age: 'old' }] });
  assert.equal(refusal.status, 400);
  assert.deepEqual(
    (await refusal.json()).error.map(({ path }: { path: unknown }) => path),
    [['pets', 0, 'age']],
  );
  assert.equal((await app.request('/query?name=ada')).status, 200);
  assert.equal((await app.request('/query?name=root')).status, 400);
});

const isFree = async (name: string): Promise<boolean> => name !== 'root';
const LIBRARIES = {
  zod: {
    length: z.string().transform((text) => text.length),
    box: z.object({ sides: z.array(z.number('Not a number.')) }),
    free: z.string().refine(isFree, 'Taken.'),
  },
  valibot: {
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    box: v.object({ sides: v.array(v.number('Not a number.')) }),
    free: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')),
  },
};

for (const [library, { length, box, free }] of Object.entries(LIBRARIES)) {
  test(`a ${library} schema transforms the sanitized value, and skips an absent one`, () => {
    const form = defineForm({ rules: { word: [length], other: [length] } });
    assert.deepEqual(form.parse({ word: '<i>four</i>' }), { word: 4 });
  });

  test(`a ${library} schema's issues have whole paths`, () => {
    const { errors } = defineForm({ rules: { 'boxes.*': box } }).run({ boxes: [{ sides: [1] }, { sides: [2, 'x'] }] });
    assert.deepEqual(
      errors.items.map(({ path, message, value }) => ({ path, message, value })),
      [{ path: ['boxes', 1, 'sides', 1], message: 'Not a number.', value: 'x' }],
    );
  });

  test(`a ${library} schema may wait, but not in run()`, async () => {
    const form = defineForm({ rules: { name: ['required', free] } });
    assert.deepEqual(await form.parseAsync({ name: 'ada' }), { name: 'ada' });
    assert.deepEqual((await form.runAsync({ name: 'root' })).errors.byField(), { name: ['Taken.'] });
    assert.throws(() => form.run({ name: 'root' }), /runAsync/);
  });
}
