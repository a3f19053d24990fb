import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { dataOf } from '../pipeline/support.ts';
import { pdf, png, svg } from '../validators/files/samples.ts';
import { failed, file, fileOfSize, refusals, verdicts, waitingVerdicts } from './support.ts';

const sha1 = (text: string) => createHash('sha1').update(text).digest('hex');
const picture = (width: number, height: number) => file('p.png', png(width, height));

verdicts('jetfire', [
  ['required', ['0', ' '], [undefined, '', []]],
  ['set', [''], [undefined, null]],
  ['alpha', ['Oak Tree'], ['Zoë', '', undefined]],
  ['optional|alpha', [undefined, '', '0'], ['1']],
  ['alpha|optional', ['a'], ['']],
  ['alnum', ['Oak 1'], ['Oak-1']],
  ['int', ['12'], ['1.2']],
  ['boolean', [true, 0, '1', 'false'], ['on']],
  ['min:0|max:2', ['0', '2'], ['-0.5', '2.5']],
  ['values:a,b', ['a'], ['A']],
  ['same:y', ['a'], ['A'], { y: 'a' }],
  ['regex:/^(a`OR`b)+:$/', ['ab:'], ['c:']],
  [[/^a$/], ['a'], ['b']],
  ['date:M j, H:i', ['May 3, 07:05'], ['May 3']],
  ['date', ['2031-05-03'], ['May 3']],
  ['uppercase', ['É 1'], ['é']],
  ['noWhitespace', ['a-b'], ['a\tb']],
  ['phone', ['+49(30)123.4567', '04-7654321'], ['123']],
  ['postalCode:BR', ['01310-100', '01310100'], ['01310']],
  ['length:2', ['éé'], ['é', 'abc']],
  ['length:<2', ['', 'a'], ['ab']],
  ['length:>2', ['abc'], ['ab']],
  ['length:2,3', ['ab', 'abc'], ['a', 'abcd']],
  ['equal:Oak, ash', ['Oak, ash'], ['oak, ash', 'Oak']],
  [`equal:sha1,${sha1('oak')}`, ['oak'], ['ash', sha1('oak')]],
  ['requiredWith:a,b', ['v'], [''], { a: '1', b: '1' }],
  ['requiredWith:a,b', [], ['v', ''], { a: '1' }],
  ['requiredOneOf:a,b', ['v'], [''], { a: '1' }],
  ['requiredOneOf:a,b', [], ['v']],
  ['with:a,b', ['', undefined], ['v'], { a: '1' }],
  ['oneOf:a,b', ['v'], [], { b: '1' }],
  ['oneOf:a,b', ['', undefined], ['v']],
]);

/** A condition, other fields under which it holds, and others under which it does not. */
const CONDITIONS: [string, object, object][] = [
  ['field,y', { y: 'a' }, { y: '' }],
  ['empty_field,y', { y: '' }, {}],
  ['field_set,y', { y: '' }, {}],
  ['field_not_set,y', {}, { y: '' }],
  ['field_value,y,a', { y: 'a' }, { y: 'b' }],
  ['field_value_not,y,a', { y: 'b' }, { y: 'a' }],
];

for (const [condition, holds, fails] of CONDITIONS) {
  verdicts('jetfire', [
    [`requiredIf:${condition}`, ['v'], [''], holds],
    [`requiredIf:${condition}`, [''], [], fails],
    [`optionalIf:${condition}|alpha`, [''], ['1'], holds],
    [`optionalIf:${condition}|alpha`, ['a'], [''], fails],
    [`skipIf:${condition}|alpha`, ['1'], [], holds],
    [`skipIf:${condition}|alpha`, ['a'], ['1'], fails],
  ]);
}

waitingVerdicts('jetfire', [
  ['image', [picture(1, 1), file('a.svg', svg())], [file('a.png', pdf())]],
  ['mimes:png', [picture(1, 1)], [file('a.png', pdf())]],
  ['size:10', [fileOfSize(10)], [fileOfSize(9), fileOfSize(11)]],
  ['size:<10', [fileOfSize(9)], [fileOfSize(10)]],
  ['size:>10', [fileOfSize(11)], [fileOfSize(10)]],
  ['size:5,10', [fileOfSize(5), fileOfSize(10)], [fileOfSize(4), fileOfSize(11)]],
  ['width:4|height:<4', [picture(4, 3)], [picture(5, 3), picture(4, 4)]],
  ['width:>4|height:2,3', [picture(5, 2), picture(5, 3)], [picture(4, 2), picture(5, 1), picture(5, 4)]],
]);

refusals('jetfire', [
  ['length:few', /expected a size/],
  ['length:6,3', /lower end first/],
  ['size:<3,6', /lower end first/],
  ['add:middle,a', /begin or end/],
  ['assign:that,y', /value, field, this or crypt/],
  ['assign:crypt,required', /expected password_hash/],
  ['equal', /is missing/],
]);

test('mutators act in order', () => {
  const cases: [string, object][] = [
    ['add:begin,a,|add:end,z', { x: 'a,mz', y: 'n' }],
    ['assign:k', { x: 'k', y: 'n' }],
    ['assign:value,k,l', { x: 'k,l', y: 'n' }],
    ['assign:field,y', { x: 'n', y: 'n' }],
    ['assign:this,y', { x: 'm', y: 'm' }],
    ['length:1|assign:crypt,sha1', { x: sha1('m'), y: 'n' }],
  ];
  for (const [x, data] of cases) {
    assert.deepEqual(dataOf({ dialect: 'jetfire', rules: { x, y: '' } }, { x: 'm', y: 'n' }), data, x);
  }
});

test('assign:file gives the name of a file', async () => {
  const form = defineForm({ dialect: 'jetfire', rules: { x: 'image|assign:file' } });
  assert.deepEqual((await form.runAsync({ x: picture(1, 1) })).data, { x: 'p.png' });
});

test('a password hashed by assign is known to equal', async () => {
  const form = (pin: string) => defineForm({ dialect: 'jetfire', rules: { pin } });
  const { pin: hash } = await form('assign:crypt,password_hash').parseAsync({ pin: 'sesame' });
  const login = form(`equal:password_verify,${hash}`);
  assert.equal((await login.runAsync({ pin: 'sesame' })).ok, true);
  assert.equal((await login.runAsync({ pin: 'barley' })).ok, false);
});

test('one key serves several fields, and every failure is reported', () => {
  const found = failed('jetfire', { 'a|b.c': 'alpha|length:>1' }, { a: '1', b: { c: 'z' } });
  assert.deepEqual(found, ['a:alpha', 'a:length', 'b.c:length']);
});
