import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { FieldParam } from '../../src/dialects/dialect.ts';
import { defineForm } from '../../src/index.ts';
import { fuzzing } from '../fuzz.ts';
import { dialectNamed } from './named.ts';

const { raw } = String;
const flat = ({ name, params }) => [name, ...params];

/** By dialect: a string, then each rule that it is read as. */
const STRINGS: Record<string, [string, ...unknown[][]][]> = {
  gump: [
    ['required|between_len,2;9', ['required'], ['between_len', '2', '9']],
    [' required | alpha ', ['required'], ['alpha']],
    ['date,D, j M Y', ['date', 'D, j M Y']],
    ['regex,/^(x|y){1,3};$/i|max_len,9', ['regex', '/^(x|y){1,3};$/i'], ['max_len', '9']],
    [raw`regex,/a\/|b/|alpha`, ['regex', raw`/a\/|b/`], ['alpha']],
    ['not_regex,/[/|]/|alpha', ['not_regex', '/[/|]/'], ['alpha']],
    ['regex,(a|(b))|alpha', ['regex', '(a|(b))'], ['alpha']],
    ["regex,'/a|b/'|alpha", ['regex', '/a|b/'], ['alpha']],
    ["regex,'^a|b$'", ['regex', "'^a|b$'"]],
    [`starts,'a|b';"c;d";'it''s'`, ['starts', 'a|b', 'c;d', "it's"]],
    ["starts,'tis;o'clock", ['starts', "'tis", "o'clock"]],
    ['contains,s m l', ['contains', 's', 'm', 'l']],
    ["contains,'San Jose' 'La Paz' Lima", ['contains', 'San Jose', 'La Paz', 'Lima']],
    ["contains,'San Jose'", ['contains', 'San Jose']],
    ['contains,San Jose;Lima', ['contains', 'San Jose', 'Lima']],
    ['contains_list,San Jose', ['contains_list', 'San Jose']],
  ],
  laravel: [
    ['date_format:H:i|in:a, b', ['date_format', 'H:i'], ['in', 'a', ' b']],
    ['in:"a,b","say ""hi""",c', ['in', 'a,b', 'say "hi"', 'c']],
    ["in:'a,b'", ['in', "'a", "b'"]],
    ['ends_with::),:(', ['ends_with', ':)', ':(']],
    ['NotRegex:#^(a|b),$#|min:1', ['NotRegex', '#^(a|b),$#'], ['min', '1']],
  ],
  aplus: [
    [raw`in:a\,b,c\|d|alpha`, ['in', 'a,b', 'c|d'], ['alpha']],
    [raw`regex:/^(a\|b){1\,2}\d$/|alpha`, ['regex', raw`/^(a|b){1,2}\d$/`], ['alpha']],
    ['regex:/^(a|b){1,2}$/|alpha', ['regex', '/^(a|b){1,2}$/'], ['alpha']],
    ['between:{low},{range[high]}', ['between', new FieldParam('low'), new FieldParam('range[high]')]],
    ['unique:users,mail,{context.id}', ['unique', 'users', 'mail', '{context.id}']],
  ],
  mako: [
    ['between:1,9|in:"a,b",c', ['between', '1', '9'], ['in', 'a,b', 'c']],
    ['"regex:/a|b/"|alpha', ['regex', '/a|b/'], ['alpha']],
    [raw`regex:"/\b\d{1,2}/"`, ['regex', raw`/\b\d{1,2}/`]],
    [raw`regex:"/\bon/"`, ['regex', raw`/\bon/`]],
    ['shop::sku:3|shop::ean', ['shop::sku', '3'], ['shop::ean']],
    ['between:[1,9]|between(1,9)', ['between', 1, 9], ['between', 1, 9]],
  ],
  jetfire: [['length:<9|add:end,a b', ['length', '<9'], ['add', 'end', 'a b']]],
  validatr: [['in:a,b:[s]|own:1:2:3', ['in', 'a,b', '[s]'], ['own', '1', '2', '3']]],
  codeigniter: [
    ['trim|in_list[a|b,c]|required', ['trim'], ['in_list', 'a|b', 'c'], ['required']],
    ['regex_match[/^[a-c]]|x{1,2}$/i]|trim', ['regex_match', '/^[a-c]]|x{1,2}$/i'], ['trim']],
    ['matches[user[pin]]|trim[]', ['matches', 'user[pin]'], ['trim']],
    ['min_length[3|trim', ['min_length[3'], ['trim']],
  ],
};

/** By dialect: an item of an array, and the one rule that it is. */
const ITEMS: Record<string, [string, unknown[]][]> = {
  gump: [['starts,a|b;c', ['starts', 'a|b', 'c']]],
  laravel: [['in:a|b,c', ['in', 'a|b', 'c']]],
  aplus: [[raw`regex:/a\|b{1\,2}/`, ['regex', raw`/a\|b{1,2}/`]]],
  mako: [
    ['min_length:2', ['min_length', '2']],
    ['match:"pin"', ['match', 'pin']],
    ['in:[["a,b","c|d"]]', ['in', 'a,b', 'c|d']],
    ['after:["H:i","09:00"]', ['after', 'H:i', '09:00']],
    [raw`regex:"/^\\w+$/"`, ['regex', raw`/^\w+$/`]],
    [raw`regex("/^(\\w|,):$/")`, ['regex', raw`/^(\w|,):$/`]],
    ['in([1, "b"])', ['in', 1, 'b']],
    ['shop::sku(3)', ['shop::sku', 3]],
    ['email()', ['email']],
    ['in(a,b)', ['in', 'a', 'b']],
    ['regex(/a{1,2}/)', ['regex', '/a{1,2}/']],
  ],
  'simple-validator': [
    ['own(:a, b,3)', ['own', new FieldParam('a'), ' b', '3']],
    ['equals(a|b)', ['equals', 'a|b']],
    ['equals(:a b)', ['equals', ':a b']],
    ['equals(:-))', ['equals', ':-)']],
  ],
};

for (const [dialect, cases] of Object.entries(STRINGS)) {
  for (const [text, ...rules] of cases) {
    test(`${dialect} reads ${text}`, () => {
      assert.deepEqual(dialectNamed(dialect, undefined).grammar.all(text).map(flat), rules);
    });
  }
}

for (const [dialect, cases] of Object.entries(ITEMS)) {
  for (const [text, rule] of cases) {
    test(`${dialect} reads the item ${text}`, () => {
      assert.deepEqual(flat(dialectNamed(dialect, undefined).grammar.one(text)), rule);
    });
  }
}

test('gump takes other delimiters, of any length', () => {
  const { grammar } = dialectNamed('gump', { rules: ' && ', parameters: '=', arrays: '/' });
  assert.deepEqual(grammar.all('in=a|b/c && alpha').map(flat), [['in', 'a|b', 'c'], ['alpha']]);
});

test('a dialect or delimiters that cannot work are refused', () => {
  const cases: [object, RegExp][] = [
    [{ dialect: 'laravell' }, /Did you mean "laravel"/],
    [{ dialect: 'constructor' }, /no dialect/],
    [{ dialect: 'mako', delimiters: { rules: ' ' } }, /fixed delimiters/],
    [{ delimiters: { rules: '' } }, /must be some text/],
    [{ delimiters: { rules: ',' } }, /unlike the other two/],
    [{ delimiters: { arrays: '|' } }, /unlike the other two/],
  ];
  for (const [options, message] of cases) {
    assert.throws(() => defineForm({ ...options, rules: {} }), { name: 'DefinitionError', message });
  }
});

test('a string without quotes or patterns is read as its rules are, one by one', () => {
  const piece = fc.constantFrom('|', ',', ';', ':', ' ', 'max', 'in', '1', 'a b', '/');
  const strings = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
  const property = fc.property(fc.constantFrom('gump', 'laravel'), strings, (name, text) => {
    const { grammar } = dialectNamed(name);
    assert.deepEqual(grammar.all(text).map(flat), text.split('|').map(grammar.one).map(flat));
  });
  fc.assert(property, fuzzing(3, 500));
});
