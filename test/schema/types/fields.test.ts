import { test } from 'node:test';
import * as v from 'valibot';
import { z } from 'zod';
import { defineForm, type Upload } from '../../../src/index.ts';
import { gives } from './expect.ts';

test('a field is required, nullable or optional as its rules say', () => {
  gives<{ a: string; b?: string | null; c: string | null; d?: string; e?: string; f?: string | null; g?: string }>()(
    defineForm({
      rules: {
        a: 'required|max_len,9',
        b: 'max_len,9',
        c: 'present',
        d: 'filled',
        e: 'sometimes|required',
        f: 'optional|required',
        g: 'required|exclude_if,a;x',
      },
    }),
    [
      { a: 'x', b: [], c: '', f: '', g: 'gone' },
      { a: 'x', b: null, c: null, f: null },
    ],
  );
});

test('a rule may be a name and its parameters', () => {
  gives<{ day: string; via: 'email' | 'post'; seats?: number | null }>()(
    defineForm({
      rules: {
        day: ['required', { rule: ['date', 'Y-m-d'] }],
        via: ['required', { rule: ['in', ['email', 'post']] }],
        seats: ['integer', { rule: ['range', 1, 3] }],
      },
    }),
    [
      { day: '2031-05-03', via: 'post', seats: '2' },
      { day: '2031-05-03', via: 'post', seats: 2 },
    ],
  );
});

test('the strongest kind among the rules decides the type', () => {
  const file = new File(['x'], 'x.png');
  gives<{ a: number; b: number; c: boolean; d: string | number; e: File | Upload; f: File | Upload | string }>()(
    defineForm({
      rules: {
        a: 'required|min_numeric,1|int',
        b: 'required|float',
        c: 'accepted',
        d: 'required|numeric',
        e: 'required_file',
        f: 'required|extension,png',
      },
    }),
    [
      { a: '2', b: '1.5', c: 'on', d: 7n, e: file, f: 'a.png' },
      { a: 2, b: 1.5, c: true, d: '7', e: file, f: 'a.png' },
    ],
  );
  gives<{ a: unknown[]; b: Record<string, unknown>; c: unknown[] | Record<string, unknown>; d: unknown }>()(
    defineForm({ rules: { a: 'required|list', b: 'required|object', c: 'required|array', d: 'required|type,date' } }),
  );
});

test('choices give unions', () => {
  gives<{ a: 'draft' | 'live'; b: 'm' | 'f'; c: 'New York'; d: 1 | 2; e: 'a|b' | 'c;d' | 'e'; f: ('x' | 'y')[] }>()(
    defineForm({
      rules: {
        a: 'required|contains_list, draft ;live',
        b: 'required|contains,m f',
        c: "required|contains,'New York'",
        d: 'required|integer|in,1;2',
        e: `in,'a|b';"c;d";e|required`,
        f: 'required|enum_multi,x;y',
      },
    }),
    [
      { a: 'DRAFT', b: 'F', c: 'new york', d: '2', e: 'a|b', f: ['y'] },
      { a: 'draft', b: 'f', c: 'New York', d: 2, e: 'a|b', f: ['y'] },
    ],
  );
  gives<{ a: unknown[]; b: string | number; c: 'a' | 'A' }>()(
    defineForm({ rules: { a: 'required|enum_multi,1;2', b: 'required|numeric|in,1', c: 'required|in,a|contains,A' } }),
    [
      { a: [1, '2'], b: 1, c: 'a' },
      { a: [1, '2'], b: 1, c: 'A' },
    ],
  );
});

test('a regex is read whole', () => {
  gives<{ a: number; b?: string | null; c: string; d: string; e?: unknown }>()(
    defineForm({
      rules: {
        a: 'regex,/^(1|2)$/i|required|integer',
        b: 'NotRegex,/x|required|integer/',
        c: 'regex,/^[/|]\\/|x$/|required',
        d: 'required|regex,#a|exclude#',
        e: 'regex,(a|b)|required',
      },
    }),
    [
      { a: '1', c: 'x', d: 'a', e: 'b' },
      { a: 1, c: 'x', d: 'a', e: 'b' },
    ],
  );
});

test('any spelling that a run takes has its meaning', () => {
  gives<{ a: number; b: boolean; c?: number | null }>()(
    defineForm({ rules: { a: ' Required | minLen,1|INT||', b: 'required|Bool', c: 'WholeNumber' } }),
    [
      { a: '3', b: 'no', c: '4x' },
      { a: 3, b: false, c: 4 },
    ],
  );
});

test('Laravel has its own grammar and names', () => {
  gives<{
    a: 'x' | 'y,z';
    b?: number | null;
    c: unknown[] | Record<string, unknown>;
    d: string | number;
    e: string | null;
  }>()(
    defineForm({
      dialect: 'laravel',
      filters: { e: 'default:none' },
      rules: { a: 'required|in:x,"y,z"', b: 'nullable|integer', c: 'required|Contains:x', d: 'required|decimal:1' },
    }),
    [
      { a: 'y,z', b: ' ', c: ['x'], d: 1.5, e: ' ' },
      { a: 'y,z', b: null, c: ['x'], d: 1.5, e: null },
    ],
  );
});

test('arrays hold strings, keyed rules, patterns and functions', () => {
  const most: number = 9;
  gives<{ a: 'x|y' | 'z'; b: 1 | 2; c: 'p' | 'q'; d: string; e: number }>()(
    defineForm({
      rules: {
        a: ['required', 'in,x|y;z', /./, (value, { field }) => value !== field],
        b: { required: true, integer: true, in: [1, 2] },
        c: { label: 'C', rules: [{ required: true }, { in: 'p;q' }] },
        d: ['required', { is_odd: (value) => value !== 'even' }],
        e: `required|max_numeric,${most}|integer`,
      },
    }),
    [
      { a: 'x|y', b: '1', c: 'q', d: 1, e: '9' },
      { a: 'x|y', b: 1, c: 'q', d: '1', e: 9 },
    ],
  );
});

test('filters change the kind, and a default fills the field', () => {
  gives<{
    a: unknown[];
    b: number;
    c?: boolean | null;
    d?: unknown;
    e: number;
    f: string;
    g: number;
    h?: string | null;
  }>()(
    defineForm({
      filters: {
        '**': 'squish',
        a: 'split',
        b: 'json_decode',
        c: 'boolean|raw',
        d: 'json_decode',
        e: 'whole_number|default,1',
        f: 'trim|default,none',
        g: 'default,2|whole_number',
        h: 'whole_number|trim',
      },
      rules: { a: 'required', b: 'required|integer' },
    }),
    [
      { a: 'x,y', b: '1', c: 'yes', d: '[1]', f: ' ', h: '3x' },
      { a: ['x', 'y'], b: 1, c: true, d: [1], e: 1, f: 'none', g: 2, h: '3' },
    ],
  );
  gives<{ a: unknown; b: string | null; c?: unknown }>()(
    defineForm({
      filters: { a: 'whole_number|default,x', b: 'default,x|sanitize_numbers', c: 'boolean|copy_from,a' },
      rules: {},
    }),
    [{}, { a: 'x', b: null }],
  );
});

test('a filter between rules, or in finish, may change a value', () => {
  gives<{ a: string | null; b: 'x'; c: number; d?: unknown; e: string; f: unknown; g: unknown[] }>()(
    defineForm({
      rules: {
        a: 'required|in,x1|sanitize_numbers',
        b: 'required|in,x|trim',
        c: 'required|whole_number',
        d: 'required|json_decode|integer',
        e: 'required|in,x',
        f: 'required|integer',
        g: 'required',
      },
      finish: { e: 'upper_case', f: 'prepend,#', g: 'split' },
    }),
    [
      { a: 'x1', b: 'x', c: '1x', d: '[1]', e: 'x', f: 1, g: 'p,q' },
      { a: '1', b: 'x', c: 1, d: [1], e: 'X', f: '#1', g: ['p', 'q'] },
    ],
  );
  gives<{ a: string }>()(defineForm({ rules: { a: 'required|password_hash' } }));
});

test('nothing is concluded from a rule that may not run', () => {
  gives<{ a?: number | null; b: unknown; c: string; d?: unknown; e?: string | null; f?: unknown; g?: number | null }>()(
    defineForm({
      rules: {
        a: [{ rule: 'required', on: 'create' }, 'integer', { rule: 'min_numeric,1', on: 'create' }],
        b: ['required', { rule: 'integer', when: ({ values }) => values.a === 1 }],
        c: ['required', { rule: 'in,x', on: 'create' }],
        d: 'allow_falsy|required|integer',
        e: 'allow_falsy|in,x',
        f: 'optional,falsy|integer',
        g: { rule: 'required|integer', allowEmpty: true },
      },
    }),
    [
      { b: 'x', c: 'y', d: false, e: 0, f: false },
      { b: 'x', c: 'y', d: false, e: '0', f: false },
    ],
  );
});

test('forms and Standard Schemas give their output', () => {
  const place = defineForm({ rules: { city: 'required' } });
  gives<{ a: { city: string }; b?: { city: string } | null; c: number; d?: Date | null; e?: string; f?: unknown }>()(
    defineForm({
      rules: {
        a: ['required', place],
        b: place,
        c: ['required', z.string().transform((text) => text.length)],
        d: v.date(),
        e: ['required', z.string().transform((text) => (text === 'none' ? undefined : text))],
        f: { rule: place, on: 'create' },
      },
    }),
    [
      { a: { city: 1 }, b: '', c: 'abc', e: 'none', f: 1 },
      { a: { city: '1' }, b: null, c: 3, f: 1 },
    ],
  );
});

test('custom names are known, and shadow the built-in ones', () => {
  gives<{ a?: string | null; b: number; c: unknown; d: unknown }>()(
    defineForm({
      custom: {
        validators: {
          integer: { test: (value, params, { field }) => value !== params[0] && field === 'a' },
          is_fine: { test: () => true },
        },
        filters: { doubled: (value) => Number(value) * 2, trim: (value) => [value].length },
      },
      filters: { b: 'doubled', c: 'trim', d: (value, { field }) => `${field}${value}`.length },
      rules: { a: 'integer|isFine', b: 'required|float', c: 'required', d: 'required' },
    }),
    [
      { a: 'x', b: '2', c: 'x', d: 'x' },
      { a: 'x', b: 4, c: 1, d: 2 },
    ],
  );
  gives<{ a: unknown }>()(defineForm({ filters: { a: async () => 'x' }, rules: { a: 'required|integer' } }));
});

test('what is not a literal is unknown, and a union is either', () => {
  const [text, list, flag] = ['required' as string, ['required'], Date.now() > 0];
  gives<{ a?: unknown; b?: unknown; c?: unknown; d?: unknown; e?: string | number | null; f: string | number }>()(
    defineForm({
      rules: {
        a: text,
        b: list,
        c: ['required', ...list],
        d: `required|${text}`,
        e: flag ? 'required' : 'integer',
        f: ['required', flag ? 'alpha' : 'integer'],
      },
    }),
  );
});
