import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm, type FormDefinition, field, type Infer } from '../../../src/index.ts';
import { gives, takes } from './expect.ts';

type Fields = Record<string, unknown>;
type Text = { type: 'text'; body: string };
type Picture = { type: 'image'; src: string; width?: number | null };
type Columns = { type: 'columns'; blocks?: Block[] | null };
type Block = Text | Picture | Columns;
type Link = { label: string; children?: Link[] | null };

export const page = defineForm({
  aliases: { handle: 'required|url_slug|max_len,80' },
  forms: {
    text: { filters: { body: 'html' }, rules: { body: 'required' } },
    image: { rules: { src: 'required|valid_url', width: 'integer' } },
    columns: { rules: { 'blocks.*': 'form_by,type;text;image;columns' } },
    link: { rules: { label: 'required', 'children.*': 'form,link' } },
  },
  rules: { slug: 'handle', 'blocks.*': 'form_by,type;text;image;columns', 'menu.*': 'form,link', at: 'iso_datetime' },
  finish: { at: 'to_date' },
});
export type Page = { slug: string; blocks?: Block[] | null; menu?: Link[] | null; at?: Date | null };

const text = { type: 'text', body: 'Hi' } as const;
const src = 'https://example.com/a.png';

test('blocks are a union that narrows by their key, at any depth', () => {
  const sent = { slug: 'a', blocks: [text, { type: 'columns', blocks: [{ type: 'image', src, width: '2' }] }] };
  gives<Page>()(page, [
    sent,
    { slug: 'a', blocks: [text, { type: 'columns', blocks: [{ type: 'image', src, width: 2 }] }] },
  ]);

  function sizeOf(block: NonNullable<Infer<typeof page>['blocks']>[number]): number {
    switch (block.type) {
      case 'text':
        return block.body.length;
      case 'image':
        return block.width ?? 0;
      case 'columns':
        return (block.blocks ?? []).reduce((sum, inner) => sum + sizeOf(inner), 0);
    }
  }
  assert.deepEqual(page.parse(sent).blocks?.map(sizeOf), [2, 2]);
});

test('Laravel, arrays, keyed rules and the builder choose forms too', () => {
  type Chosen = { kind: 'a'; n: number } | { kind: 'b' };
  const forms = { a: { rules: { n: 'required|integer' } }, b: { rules: {} } } as const;
  const [a, b] = [{ kind: 'a', n: 1 } as const, { kind: 'b' } as const];
  gives<{ one: Chosen; two?: { n: number } | null }>()(
    defineForm({ dialect: 'laravel', forms, rules: { one: 'required|form_by:kind,a,b', two: 'form:a' } }),
    [
      { one: { ...a, n: '1' }, two: a },
      { one: a, two: { n: 1 } },
    ],
  );
  gives<{ p: Chosen; q: Chosen; r: Chosen; s: Chosen; t: Chosen; u: { n: number } }>()(
    defineForm({
      forms,
      rules: {
        p: ['required', 'form_by,kind;a;b'],
        q: { required: true, form_by: ['kind', 'a', 'b'] },
        r: [{ required: true }, { form_by: 'kind;a;b' }],
        s: field().required().formBy('kind', 'a', 'b'),
        t: field().required().formBy('kind', ['a', 'b']),
        u: field().required().form('a'),
      },
    }),
    [
      { p: a, q: b, r: a, s: b, t: a, u: a },
      { p: a, q: b, r: a, s: b, t: a, u: { n: 1 } },
    ],
  );
});

test('the key is the name of the form, whatever rules the form has for it', () => {
  const form = defineForm({
    forms: { 1: { rules: { v: 'integer', n: 'integer' } }, 2: { rules: {}, unknown: 'keep' } },
    rules: { a: 'required|form_by,v;1;2' },
  });
  gives<{ a: { v: '1'; n?: number | null } | { [key: string]: unknown; v: '2' } }>()(form, [
    { a: { v: 1 } },
    { a: { v: '1' } },
  ]);
  takes<{ a: { v: '1'; n?: string | number | null } | { [key: string]: unknown; v: '2' } }>()(form, { a: { v: '2' } });
});

type Author = { name: string; books?: Book[] | null };
type Book = { year: number; by?: Author | null };
export const library = defineForm({
  forms: {
    author: { rules: { name: 'required', 'books.*': 'form,book' } },
    book: { rules: { year: 'required|integer', by: 'form,author' } },
  },
  rules: { author: 'required|form,author' },
});

test('forms may hold each other', () => {
  gives<{ author: Author }>()(library, [
    { author: { name: 'a', books: [{ year: '1', by: { name: 'b' } }] } },
    { author: { name: 'a', books: [{ year: 1, by: { name: 'b' } }] } },
  ]);
});

test('a form that is given as a value keeps its own types, trees included', () => {
  gives<{ shelf: { author: Author }; 'in place': Page; items?: { type: 'shelf'; author: Author }[] | null }>()(
    defineForm({
      cast: true,
      forms: { shelf: library },
      rules: { shelf: 'required|form,shelf', 'in place': ['required', page], 'items.*': 'form_by,type;shelf' },
    }),
  );
});

test('a row is an object unless it is nullable', () => {
  gives<{ a?: { n: string }[] | null; b?: ({ n: string } | null)[] | null; c: { n: string }[] }>()(
    defineForm({
      forms: { row: { rules: { n: 'required' } } },
      rules: { 'a.*': 'form,row', 'b.*': 'nullable|form,row', c: 'required', 'c.*': 'form,row' },
    }),
    [
      { b: [null], c: [{ n: 1 }] },
      { b: [null], c: [{ n: '1' }] },
    ],
  );
});

test("a named definition takes the outer one's options and names unless it has its own", () => {
  const one = { n: '1' };
  gives<{ a: { n: unknown }; b: { n: number }; c: { n: number }; d: { e: { n: 'x' | '1' } } }>()(
    defineForm({
      cast: false,
      aliases: { count: 'required|integer' },
      forms: {
        same: { rules: { n: 'count' } },
        own: { rules: { n: 'count' }, cast: true },
        made: defineForm({ rules: { n: 'required|integer' } }),
        outer: {
          dialect: 'laravel',
          cast: true,
          forms: { same: { rules: { n: 'required|in:x,1' } } },
          rules: { e: 'required|form:same' },
        },
      },
      rules: { a: 'required|form,same', b: 'required|form,own', c: 'required|form,made', d: 'required|form,outer' },
    }),
    [
      { a: one, b: one, c: one, d: { e: one } },
      { a: one, b: { n: 1 }, c: { n: 1 }, d: { e: { n: '1' } } },
    ],
  );
});

test('a form that the compiler cannot read has unknown fields, and still has its key', () => {
  const stored: FormDefinition = { rules: { n: 'integer' } };
  gives<{ a: Fields; b: { [key: string]: unknown; type: 'stored' } | { [key: string]: unknown; type: 'other' } }>()(
    defineForm({
      forms: { stored, other: { dialect: 'mako', rules: { n: 'integer' } } },
      rules: { a: 'required|form,stored', b: 'required|form_by,type;stored;other' },
    }),
  );
  const forms: Record<string, FormDefinition> = { stored };
  gives<{ a: Fields }>()(defineForm({ forms, rules: { a: 'required|form,stored' } }));
});

test('aliases are seen through, and shadow built-in names', () => {
  gives<{ a: number; b?: number | null; c: string | number; d: number; e: { n: number } }>()(
    defineForm({
      aliases: {
        count: 'required|small',
        small: field().integer().maxNumeric(9),
        alpha: ['required', 'numeric'],
        one: 'default,1',
        box: 'required|form,box',
      },
      forms: { box: { rules: { n: 'count' } } },
      filters: { d: 'one' },
      rules: {
        a: 'count',
        b: [{ rule: 'required', on: 'create' }, 'small'],
        c: 'alpha',
        d: 'small',
        e: field().use('box'),
      },
    }),
    [
      { a: '1', c: 2, e: { n: '3' } },
      { a: 1, c: 2, d: 1, e: { n: 3 } },
    ],
  );
  gives<{ a: 'x' | 'y' }>()(defineForm({ dialect: 'laravel', aliases: { xy: 'in:x,y' }, rules: { a: 'required|xy' } }));
});
