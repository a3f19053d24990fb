import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pdf, png } from '../validators/files/samples.ts';
import { failed, file, fileOfSize, refusals, verdicts, waitingVerdicts } from './support.ts';

const picture = (width: number, height: number) => file('p.png', png(width, height));

verdicts('aplus', [
  ['required', ['0', 0], [undefined, null, '', ' ']],
  ['isset', ['', 0, false], [undefined, null, ['a']]],
  ['maxLength:2', ['', 'éé'], [undefined, null, 'abc']],
  ['alpha|optional', [undefined], ['', null]],
  ['alpha|blank', [''], [undefined, null, ' ']],
  ['alpha|null', [null], [undefined, '']],
  ['alpha|empty', ['', '0', 0, false, null, []], [undefined, '1']],
  ['int', [3], ['3', 3.5]],
  ['float', [3.5], ['3.5', 3]],
  ['bool', [false], ['1', 1]],
  ['string', [''], [1, undefined]],
  ['array', [[]], ['a', undefined]],
  ['object', [{ a: 1 }], [['a']]],
  ['number', ['-1e2'], ['', '1a']],
  ['alpha', ['Oak'], ['Zoë', 'a b']],
  ['alphaNumber', ['a1'], ['é1']],
  ['latin', ['Zoë'], ['Зоя']],
  ['length:2', ['éé'], ['é']],
  ['minLength:2', ['ab'], ['a']],
  ['greater:3', ['3.1'], ['3']],
  ['greaterOrEqual:3', ['3'], ['2.9']],
  ['less:3', ['2.9'], ['3']],
  ['lessOrEqual:3', ['3'], ['3.1']],
  ['between:2,4', ['2', '4'], ['100', 'abc']],
  ['notBetween:2,4', ['1', '5', undefined], ['2', '4', 'abc']],
  ['less:{cap}', ['8'], ['9'], { cap: '9' }],
  ['less:{cap}', [], ['8'], { cap: 'high' }],
  ['equals:user[pin]', ['12', 12], ['012', undefined], { user: { pin: '12' } }],
  ['equals:absent', [], ['', undefined]],
  ['notEquals:y', ['b', undefined], ['a'], { y: 'a' }],
  ['in:a,b', ['a'], ['A', undefined]],
  ['notIn:a,b', ['A', undefined], ['b']],
  ['regex:/^a*$/', ['', 'aa'], ['b', undefined]],
  ['notRegex:/^a*$/', ['b', undefined], ['']],
  ['datetime', ['2031-05-03 07:00:00'], ['2031-05-03']],
  ['datetime:j M\\, Y', ['3 May, 2031'], ['03 May, 2031']],
  ['email', ['a@bücher.example'], ['ü@b.example', 'a@localhost']],
  ['url', ['b.example/a', 'https://b.example'], ['ftp://b.example']],
  ['ip:4', ['192.0.2.1'], ['::1']],
  ['hex', ['0aF'], ['0x1']],
  ['hexColor', ['#0aF'], ['#0aFf']],
  ['md5', ['a'.repeat(32)], ['A'.repeat(32)]],
  ['uuid', ['FFFFFFFF-0000-0000-0000-000000000000'], ['00000000-0000-0000-0000-000000000000']],
  ['slug', ['_a--1'], ['A']],
  ['base64', ['b2Fr'], ['b2F']],
  ['json', ['null'], ['nul']],
  ['timezone', ['Asia/Tokyo'], ['asia/tokyo']],
  ['specialChar:2', ['a!?'], ['a!!']],
  ['specialChar:1,\\,\\|', ['a,', 'a|'], ['a!', 'a\\']],
]);

waitingVerdicts('aplus', [
  ['uploaded', [fileOfSize(1)], [undefined, 'a.png']],
  ['maxSize:2', [fileOfSize(2048)], [fileOfSize(2049)]],
  ['ext:pdf,gif', [file('a.pdf', pdf())], [file('a.pdf', png())]],
  ['mimes:image/png', [picture(1, 1)], [file('a.png', pdf())]],
  ['image', [picture(1, 1)], [file('a.png', pdf())]],
  ['optional|image', [undefined], ['a.png']],
  ['dim:4,3', [picture(4, 3)], [picture(3, 4), picture(4, 4)]],
  ['minDim:4,3', [picture(4, 3), picture(9, 9)], [picture(3, 3), picture(4, 2)]],
  ['maxDim:4,3', [picture(4, 3), picture(1, 1)], [picture(5, 3), picture(4, 4)]],
]);

refusals('aplus', [
  ['dim:4', /a width and a height/],
  ['unique:{table}', /cannot be taken from a field/],
]);

test('aplus stops at the first failure, and applies gates under a path too', () => {
  assert.deepEqual(failed('aplus', { x: 'alpha|minLength:3' }, { x: '1' }), ['x:alpha']);
  assert.deepEqual(failed('aplus', { 'a[b]': 'optional|alpha' }, { a: { b: '1' } }), ['a.b:alpha']);
});
