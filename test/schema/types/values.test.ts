import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createService } from '../../../src/http/index.ts';
import { defineForm, field, type Removal } from '../../../src/index.ts';
import { gives, same, takes } from './expect.ts';

const [written, date] = ['2031-02-03T04:05Z', new Date('2031-02-03T04:05Z')];

test('to_date gives a Date wherever it is written', () => {
  gives<{ a: Date; b?: Date | null; c: Date; d: Date; e: Date; f: Date[]; g: string }>()(
    defineForm({
      filters: { c: 'to_date' },
      rules: {
        a: 'required|iso_datetime',
        b: 'date,d/m/Y',
        c: 'required',
        d: 'required|iso_datetime|to_date',
        e: field().required().isoDatetime().toDate(),
        'f.*': 'required',
        g: 'required|iso_datetime',
      },
      finish: { a: 'to_date', b: field().toDate(), 'f.*': 'to_date' },
    }),
    [
      { a: date, b: '', c: written, d: written, e: written, f: [written], g: date },
      { a: date, b: null, c: date, d: date, e: date, f: [date], g: date.toISOString() },
    ],
  );
  const laravel = defineForm({ dialect: 'laravel', rules: { a: 'required|iso_datetime' }, finish: { a: 'to_date' } });
  gives<{ a: Date }>()(laravel, [{ a: written }, { a: date }]);
  takes<{ a: string | Date }>()(laravel, { a: date }, { a: written });
  gives<{ a: Date }>()(laravel.extend({ cast: false }), [{ a: written }, { a: date }]);
});

test('the last function in finish gives its return type, to a value that is not empty', async () => {
  const form = defineForm({
    custom: { filters: { twice: (value) => [String(value), String(value)] } },
    rules: { a: 'required', b: '', c: 'required', d: 'required', e: 'list', 'f.g': 'required', h: 'required' },
    finish: {
      a: (value) => String(value).length,
      b: async (value) => new URL(String(value)),
      c: ['upper_case', 'twice'],
      d: [() => 1, 'prepend,#'],
      e: (value) => new Set(value as unknown[]),
      f: (value) => JSON.stringify(value),
      h: { rule: () => 1, on: 'create' },
    },
  });
  type Data = {
    a: number;
    b?: URL | null;
    c: string[];
    d: unknown;
    e?: Set<unknown> | never[] | null;
    f: string;
    h?: unknown;
  };
  gives<Data>()(form);
  const data: Data = { a: 2, b: null, c: ['X', 'X'], d: '#1', e: [], f: '{"g":"x"}', h: 'x' };
  assert.deepEqual(await form.parseAsync({ a: 'xy', b: '', c: 'x', d: 'x', e: [], f: { g: 'x' }, h: 'x' }), data);

  gives<{ a: number; b: number }>()(
    defineForm({
      cast: false,
      rules: { a: 'required', b: 'required' },
      finish: { a: () => 1 as number, b: field().use(Number) },
    }),
  );
});

test('a default may be a function', () => {
  const form = defineForm({
    filters: {
      a: { default: () => 7 },
      b: field().default(({ field }) => field),
      c: [{ default: ({ context }) => context }],
      d: [{ default: () => date }, 'to_date'],
      e: { default: (): string | undefined => undefined },
    },
    rules: { a: 'integer', b: 'alpha', c: 'integer', d: '', e: 'alpha' },
  });
  const data = form.parse({});
  same<
    Pick<typeof data, 'a' | 'b' | 'c' | 'd' | 'e'>,
    { a: number; b: string | null; c?: number | null; d: Date; e?: string | null }
  >();
  assert.deepEqual(data, { a: 7, b: 'b', d: date });
});

test('the input of a confirmed field has its confirmation, and the data has not', () => {
  const form = defineForm({
    rules: {
      a: 'required|confirmed',
      b: field().integer().confirmed(),
      c: 'required|confirmed,again',
      'd.*.e': { required: true, confirmed: true },
      f: ['required', { rule: 'confirmed', on: 'create' }],
    },
  });
  gives<{ a: string; b?: number | null; c: string; d: { e: string }[]; f: string }>()(form);
  takes<{
    a: string;
    a_confirmation: string;
    b?: string | number | null;
    b_confirmation?: string | number | null;
    c: string;
    again: string;
    d: { e: string; e_confirmation: string }[];
    f: string;
    f_confirmation?: string;
  }>()(form, { a: 'x', a_confirmation: 'x', c: 'y', again: 'y', d: [{ e: 'z', e_confirmation: 'z' }], f: 'x' });
  takes<{ a: string; a_confirmation: string }>()(
    defineForm({ dialect: 'laravel', rules: { a: 'required|confirmed', a_confirmation: 'required' } }),
  );
});

test('the rules and filters of rich text leave text as text', () => {
  const form = defineForm({
    sanitize: 'verbatim',
    redirect: '/thanks',
    filters: { a: 'verbatim', b: 'html,editor=quill;images=data', c: 'verbatim', d: field().html('editor=trix') },
    rules: { a: 'required|min_text_len,1', b: 'max_text_len,9', c: 'required|integer', d: field().maxTextLen(9) },
  });
  gives<{ a: string; b?: string | null; c: number; d?: string | null }>()(form, [
    { a: '<b>x</b>', c: '1' },
    { a: '<b>x</b>', c: 1 },
  ]);
  const { removed } = form.run({ b: '<p onclick="x()">x</p>' });
  same<typeof removed, readonly Removal[]>();
  assert.equal(removed[0]?.what, 'p.onclick');
});

test('faithful casts nothing and takes any shape, unless the definition says otherwise', () => {
  const rules = { a: 'required|integer', b: 'boolean' } as const;
  gives<{ a?: unknown; b?: unknown }>()(defineForm({ rules, faithful: true }), [{ a: ['1'] }, { a: ['1'] }]);
  gives<{ a: unknown; b?: unknown }>()(defineForm({ rules, faithful: true, shapes: 'strict' }), [
    { a: '1' },
    { a: '1' },
  ]);
  gives<{ a: number; b?: boolean | null }>()(defineForm({ rules, faithful: true, shapes: 'strict', cast: true }), [
    new URLSearchParams('a=1'),
    { a: 1 },
  ]);
  gives<{ a: number; b?: boolean | null }>()(defineForm({ rules, faithful: false }));
  gives<{ a?: unknown; b?: unknown }>()(defineForm({ rules, faithful: Date.now() > 0 }));
});

test('a box may be absent', () => {
  gives<{ a?: boolean | null; b?: boolean | null }>()(defineForm({ rules: { a: 'sometimes|boolean', b: 'boolean' } }), [
    new URLSearchParams(),
    { b: false },
  ]);
  gives<{ a?: unknown }>()(defineForm({ cast: false, rules: { a: 'boolean' } }), [new URLSearchParams(), {}]);
});

test("a service's handler is given the data of its form", async () => {
  const forms = {
    vote: defineForm({ rules: { stars: 'required|integer' } }),
    note: defineForm({ rules: { text: 'required' } }),
  };
  const each = createService(forms, { handle: { vote: ({ stars }) => Response.json(stars + 1) } });
  const all = createService(forms, {
    handle(data, { form }) {
      same<typeof data, { stars: number } | { text: string }>();
      return Response.json('stars' in data ? data.stars + 1 : form);
    },
  });
  for (const service of [each, all]) {
    const request = new Request('http://localhost/forms/vote', {
      method: 'POST',
      body: new URLSearchParams('stars=2'),
    });
    assert.equal(await (await service(request)).json(), 3);
  }
});
