import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sValidator } from '@hono/standard-validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { defineForm, type Form, type FormDefinition, field, type Infer, type RunOptions } from '../../../src/index.ts';
import { gives, same } from './expect.ts';

type Fields = Record<string, unknown>;

test('patterns nest, and a group is required when a member is', () => {
  gives<{
    a: { b: { c: string }; d?: number | null };
    e?: { f?: string | null } | null;
    'g.h': string;
    i: { j: string };
  }>()(
    defineForm({
      filters: { 'i[j]': 'default,x' },
      rules: { 'a.b[c]': 'required', 'a[d]': 'integer', 'e.f': 'alpha', 'g\\.h': 'required' },
    }),
    [
      { a: { b: { c: 1 } }, e: '', 'g.h': 'x' },
      { a: { b: { c: '1' } }, e: null, 'g.h': 'x', i: { j: 'x' } },
    ],
  );
  gives<{ a?: { b: string } }>()(defineForm({ rules: { a: 'exclude_with,x', 'a.b': 'required' } }), [{ x: 1 }, {}]);
});

test('wildcards make lists and records', () => {
  gives<{
    a: { n: number }[];
    b?: { n: string }[] | null;
    c?: (string | null)[] | null;
    d: Record<string, number>;
    e?: { n?: string | null }[] | null;
    f?: ({ n?: string | null } | null)[] | null;
  }>()(
    defineForm({
      rules: {
        'a[][n]': 'required|integer',
        b: 'list',
        'b.*.n': 'required',
        'c.*': 'alpha',
        d: 'required|object',
        'd.*': 'required|integer',
        'e.*.n': 'alpha',
        'f.*': 'object',
        'f.*.n': 'alpha',
      },
    }),
    [
      { a: { 0: { n: '1' } }, c: [''], d: ['2'], e: [{}], f: [null] },
      { a: [{ n: 1 }], c: [null], d: { 0: 2 }, e: [{}], f: [null] },
    ],
  );
  gives<{ a?: string[] | null }>()(defineForm({ dialect: 'laravel', rules: { 'a.*': 'required' } }), [{}, {}]);
  gives<Record<string, number>>()(defineForm({ rules: { '*': 'required|integer' } }), [{ a: '1' }, { a: 1 }]);
  gives<{ a: number }>()(defineForm({ filters: { '*': 'whole_number' }, rules: { a: 'required' } }), [
    { a: '1', b: 2 },
    { a: 1 },
  ]);
  gives<{ a?: unknown[] | Fields | null; b?: Fields | null; c?: { d?: unknown } | null }>()(
    defineForm({ rules: { 'a.0': 'alpha', 'b.*': 'alpha', 'b.x': 'integer', 'c.d': 'integer', 'c[d]': 'sometimes' } }),
  );
});

test('patterns are read to six levels', () => {
  gives<{ a: { b: { c: { d: { e: { f: string } } } } }; z?: unknown }>()(
    defineForm({ rules: { 'a.b.c.d.e.f': 'required', 'z.b.c.d.e.f.g.h.i.j.k.l': 'alpha' } }),
  );
});

test('options that change the data widen its type', () => {
  const rules = { a: 'required|integer', 'b.c': 'alpha' } as const;
  gives<{ [key: string]: unknown; a: number; b?: { [key: string]: unknown; c?: string | null } | null }>()(
    defineForm({ rules, unknown: 'keep' }),
    [
      { a: '1', z: 2 },
      { a: 1, z: 2 },
    ],
  );
  gives<{ a: unknown; b?: unknown }>()(defineForm({ rules, cast: false }), [
    { a: '1', b: '' },
    { a: '1', b: '' },
  ]);
  gives<{ a?: unknown; b?: unknown }>()(defineForm({ rules, shapes: 'loose' }), [{ a: [1] }, { a: [1] }]);
  gives<Fields>()(defineForm({ rules: { a: 'minLength:1' }, dialect: 'aplus' }));
  gives<Fields>()(defineForm({ rules: { a: 'required&alpha' }, delimiters: { rules: '&' } }));
  gives<Fields>()(defineForm({ rules } as FormDefinition));
  gives<Fields>()(defineForm(JSON.parse('{ "rules": {} }')));
  gives<Fields>()(defineForm({ rules: rules as Record<string, string> }));
});

test('the builder has the types of the names that it stands for', () => {
  gives<{ a: string; b: 'x' | 'y'; c?: 1 | 2 | null; d: boolean; e: { n: string }; f: string[] }>()(
    defineForm({
      filters: { d: field().default('no').boolean(), f: field().default([]) },
      rules: {
        a: field()
          .lowerCase()
          .required()
          .maxLength(9)
          .use((value) => value !== 'no'),
        b: field().required().in('x', 'y'),
        c: [field().int(), field().in([1, 2])],
        e: field()
          .required()
          .use(defineForm({ rules: { n: 'required' } })),
        f: 'list',
        'f.*': field().required(),
      },
    }),
    [
      { a: 'A', b: 'x', c: '2', e: { n: 'n' } },
      { a: 'a', b: 'x', c: 2, d: false, e: { n: 'n' }, f: [] },
    ],
  );
});

export const name = field().required().maxLen(9);
export const order = defineForm({
  filters: { count: 'default,1' },
  rules: { name, count: 'integer', 'to.city': 'required', 'lines.*.sku': 'required' },
});
type Order = { name: string; count: number; to: { city: string }; lines: { sku: string }[] };
type Sent = { name: string; count?: string | number; to: { city: string }; lines: { sku: string }[] };
const sent = { name: 'Ada', to: { city: 'Ulm' }, lines: [{ sku: 'x' }] };

test('results are typed, and partial runs have a deep-partial type', async () => {
  type Patch = { name?: string; count?: number; to?: { city?: string } | null; lines?: ({ sku?: string } | null)[] };
  same<Infer<typeof order>, Order>();
  const [result, whole] = [order.run(sent, { lang: 'en' }), await order.parseAsync(sent, { partial: false })];
  assert.ok(result.ok);
  same<[typeof result.data, typeof whole], [Order, Order]>();

  const patch = order.parse({ to: {} }, { partial: true });
  const either = await order.runAsync({}, { partial: true } as RunOptions);
  same<[typeof patch, typeof either.data], [Patch, Patch | undefined]>();
  assert.deepEqual([patch, either.data], [{ to: {} }, {}]);

  const anyForm: Form = order;
  same<StandardSchemaV1.InferOutput<typeof anyForm>, Fields>();
});

test('Hono and tRPC see the input and the output', async () => {
  const app = new Hono().post('/', sValidator('json', order), (context) => {
    const data = context.req.valid('json');
    same<typeof data, Order>();
    return context.json(data.count);
  });
  const headers = { 'content-type': 'application/json' };
  assert.equal(await (await app.request('/', { method: 'POST', headers, body: JSON.stringify(sent) })).json(), 1);

  const { router, procedure } = initTRPC.create();
  const api = router({ order: procedure.input(order).mutation(({ input }) => input) });
  same<inferRouterInputs<typeof api>['order'], Sent>();
  const data = await api.createCaller({}).order(sent);
  same<typeof data, Order>();
  assert.deepEqual(data, { ...sent, count: 1 });
});
