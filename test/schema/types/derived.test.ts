import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm, type Form, type FormDefinition, field } from '../../../src/index.ts';
import { gives, same, takes } from './expect.ts';

type Fields = Record<string, unknown>;
type Link = { label: string; children?: Link[] | null };

const post = defineForm({
  aliases: { count: 'required|integer' },
  forms: { link: { rules: { label: 'required', 'children.*': 'form,link' } } },
  filters: { status: 'default,draft' },
  rules: { id: 'count', status: 'in,draft;live', 'author[name]': field().required(), 'menu.*': 'form,link' },
});
const author = { name: 'Ada' };

export const extended = post.extend({
  rules: { id: 'integer', views: 'count', 'author.age': 'integer', top: 'form,link' },
});
export const picked = post.pick('id', 'menu');
export const rows = post.omit('author', 'menu').list();

test('extend adds fields and members, with the names of the first form', () => {
  gives<{
    id?: number | null;
    status: 'draft' | 'live';
    author: { name: string; age?: number | null };
    menu?: Link[] | null;
    views: number;
    top?: Link | null;
  }>()(extended, [
    { author: { ...author, age: '3' }, views: '2' },
    { status: 'draft', author: { ...author, age: 3 }, views: 2 },
  ]);
});

test('extend replaces one section of a pattern, however it is spelt, and may change options and names', () => {
  const small = post.pick('status', 'author');
  gives<{ status: string; author?: { name?: number | null } | null }>()(
    small.extend({ rules: { status: 'alpha', 'author.name': 'integer' } }),
    [{}, { status: 'draft' }],
  );
  gives<{ status: 'draft' | 'live'; author: number }>()(small.extend({ finish: { author: () => 1 } }), [
    { author },
    { status: 'draft', author: 1 },
  ]);
  gives<{ id: unknown }>()(post.pick('id').extend({ cast: false }), [{ id: '1' }, { id: '1' }]);
  gives<{ id: boolean }>()(post.pick('id').extend({ aliases: { count: 'accepted' } }), [{ id: 1 }, { id: true }]);
  gives<{ a: 'x' | 'y'; b: 1 | 2 }>()(
    defineForm({ dialect: 'laravel', rules: { a: 'required|in:x,y' } }).extend({
      rules: { b: ['required', 'integer', 'in:1,2', (value, { field }) => value !== field] },
    }),
  );
});

test('pick and omit keep the types of the data and of the input', () => {
  gives<{ id: number; menu?: Link[] | null }>()(picked, [{ id: '1', author }, { id: 1 }]);
  takes<{ id: string | number; menu?: Link[] | null }>()(picked, { id: '1' });
  gives<{ status: 'draft' | 'live'; author: { name: string } }>()(post.omit('id', 'menu'));

  const account = defineForm({ rules: { name: 'required', password: 'required|confirmed' } });
  takes<{ password: string; password_confirmation: string }>()(account.pick('password'), {
    password: 'x',
    password_confirmation: 'x',
  });
  takes<{ name: string }>()(account.omit('password'), { name: 'x' });
});

test('a field that a form of all keys has lost is not in its data', () => {
  const open = defineForm({ unknown: 'keep', rules: { name: 'required', admin: 'required|boolean' } });
  const { name, admin } = open.omit('admin').parse({ name: 'a', admin: true });
  same<[typeof name, typeof admin], [string, unknown]>();
  assert.deepEqual([name, admin], ['a', undefined]);
});

test('list gives rows, and deriving from a list derives from them', () => {
  type Row = { id: number; status: 'draft' | 'live' };
  gives<Row[]>()(rows, [[{ id: '1' }], [{ id: 1, status: 'draft' }]]);
  takes<{ id: string | number }[]>()(rows.pick('id'), [{ id: '1' }]);
  gives<{ id: number; ok: boolean }[][]>()(
    rows
      .list()
      .omit('status')
      .extend({ rules: { ok: 'accepted' } }),
    [[[{ id: '1', ok: 'on' }]], [[{ id: 1, ok: true }]]],
  );
  gives<{ rows: Row[] }>()(defineForm({ rules: { rows: ['required', rows] } }));

  const patches = rows.parse([{}], { partial: true });
  same<typeof patches, { id?: number; status?: 'draft' | 'live' }[]>();
});

test('a long chain of derivations stays exact', () => {
  const rules = { a: 'required|integer' } as const;
  gives<{ a: number; h: string }>()(
    defineForm({ rules })
      .extend({ rules: { b: 'required' } })
      .extend({ rules: { c: 'required' } })
      .omit('b')
      .extend({ rules: { d: 'required' } })
      .extend({ rules: { e: 'required' } })
      .pick('a', 'e')
      .extend({ rules: { f: 'required' } })
      .extend({ rules: { g: 'required' } })
      .extend({ rules: { h: 'required' } })
      .omit('e', 'f')
      .extend({ rules })
      .omit('g'),
  );
});

test('a form whose definition is not known keeps what its data says', () => {
  const declared: Form<{ id: number; status: string }> = post;
  gives<{ id: number }>()(declared.pick('id'));
  gives<{ status: string }[]>()(declared.list().omit('id'));
  gives<Fields>()(declared.extend({ rules: { a: 'required' } }));

  const stored = defineForm({ rules: { a: 'required', b: '' } } as FormDefinition);
  gives<Fields>()(stored.pick('a'), [{ a: 'x', b: 'y' }, { a: 'x' }]);
  gives<Fields>()(post.extend({ rules: { a: '' } } as Partial<FormDefinition>));
});

test('fields that are chosen at run time may or may not be there', () => {
  const some: ('id' | 'status')[] = ['status'];
  const small = post.pick('id', 'status');
  const [kept, left] = [small.pick(...some).parse({}), small.omit(...some).parse({ id: 1 })];
  same<[typeof kept.id, typeof left.id], [number | undefined, number | undefined]>();
  assert.deepEqual([kept.id, left.id], [undefined, 1]);

  for (const either of some) {
    gives<{ id?: number; status?: 'draft' | 'live' }[]>()(small.list().pick(either), [[{}], [{ status: 'draft' }]]);
    gives<{ id: number; status?: 'draft' | 'live' }>()(small.pick('id', either));
    gives<{ status?: 'draft' | 'live' }>()(small.omit('id', either), [{}, {}]);
  }
});

test('forms of the same data stand for each other, whatever their definitions', () => {
  let form = defineForm({ rules: { a: 'required' } });
  form = defineForm({ rules: { a: 'required|alpha' } });
  const all: Form<unknown>[] = [form, post, rows];
  assert.deepEqual(
    all.map((each) => each.run({ a: 'x' }).ok),
    [true, false, false],
  );
});
