import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dataOf } from '../pipeline/support.ts';
import { gif, pdf, png, svg } from '../validators/files/samples.ts';
import { AS_IT_CAME, dns, failed, file, fileOfSize, lookupIn, refusals, verdicts, waitingVerdicts } from './support.ts';

verdicts('laravel', [
  ['required', [0, false, ['']], [undefined, null, ' \n', [], {}]],
  ['array|min:1', [undefined, '', ' ', ['a']], [null, []]],
  ['integer', [3, '+3', ' 3 ', true], ['03', '3.0', false]],
  ['int|max:5', ['5'], ['6']],
  ['integer:strict', [3], ['3', true]],
  ['boolean', [true, false, 0, '1'], ['true', 'on', 2]],
  ['bool:strict', [false], [0]],
  ['string:value', ['a'], [1, null]],
  ['decimal:1,2', ['1.5', '1.50'], ['1', '1.505', '1.5e1']],
  ['Alpha_Dash', ['é-1_'], ['a b']],
  ['alpha_dash:ascii', ['e-1'], ['é']],
  ['contains:a,b', [['b', 'c', 'a']], [['a'], 'ab']],
  ['date', ['3 May 2031', '05/03/2031'], ['tomorrow', '2031-02-29']],
  ['email', ['root@localhost', 'jürgen@bücher.example'], ['root']],
  ['email:filter', ['a@b.example'], ['root@localhost']],
  ['email:spoof', ['root@localhost'], ['pаy@b.example']],
  ['url', ['https://bücher.example', 'ftp://b.example'], ['b.example', 'madeup://b.example']],
  ['url:https', ['https://b.example'], ['http://b.example']],
  ['uuid', ['00000000-0000-0000-0000-000000000000'], ['0000']],
  ['uuid:4', ['3f2b8c1e-5a4d-4b6f-9e7a-0c1d2e3f4a5b'], ['3f2b8c1e-5a4d-1b6f-9e7a-0c1d2e3f4a5b']],
  ['hex_color', ['#abcd', '#aabbccdd'], ['#abcde']],
  ['mac_address', ['0a1b.2c3d.4e5f'], ['0a:1b-2c:3d:4e:5f']],
  ['ascii', ['a', null], ['é']],
  ['doesnt_start_with:a,b', ['ca', null], ['bc']],
  ['doesnt_end_with::', ['a', null], ['a:']],
  ['nullable|email', [null], [1]],
  ['sometimes|required', [undefined], ['']],
  ['before:2030-01-01', ['2029-12-31'], ['2030-01-01', 'no date']],
  ['regex:(^[a-z]+-[0-9]+$)', ['ab-12'], ['ab12']],
]);

const users = [
  { id: 1, x: 'ann', login: 'a', team: 7, site_id: 1, gone: null },
  { id: 2, x: 'bob', login: 'b', team: 8, site_id: 2, gone: '2020-01-01' },
];
const services = { dns, lookup: lookupIn({ users, 'archive.users': [{ login: 'z' }] }) };

waitingVerdicts(
  'laravel',
  [
    ['file|max:2', [fileOfSize(2048)], [fileOfSize(2049), 'a']],
    ['image|between:0,1', [file('a.txt', gif())], [file('a.png', pdf()), file('a.svg', svg())]],
    ['mimes:jpe,png', [file('a', png())], [file('a.png', gif())]],
    ['mimetypes:application/pdf', [file('a', pdf())], [file('a.pdf', png())]],
    ['dimensions:min_width=4,ratio=2/1', [file('a', png(40, 20))], [file('a', png(2, 1)), file('a', png(40, 40))]],
    ['active_url', ['https://known.example/a'], ['https://other.example']],
    ['email:dns', ['a@known.example'], ['a@other.example']],
    ['unique:users', ['cy'], ['ann']],
    ['unique:users,login,1', ['a'], ['b']],
    ['unique:users,login,8,team', ['b'], ['a']],
    ['unique:users,login,NULL,id,team,7', ['b'], ['a']],
    ['unique:archive.users,login', ['a'], ['z']],
    ['site_unique:users', ['bob'], ['ann'], { siteId: 1 }],
    ['exists:users,login,team,7', ['a'], ['b']],
    ['exists:users,login,gone,NULL', ['a'], ['b']],
  ],
  services,
);

refusals('laravel', [
  ['dimensions', /rule "dimensions"/],
  ['max', /is missing/],
  ['date_format:Y-B', /rule "date_format"/],
]);

test('laravel reports every failure, until an implicit rule fails or the field bails', () => {
  assert.deepEqual(failed('laravel', { x: 'string|email|min:5' }, { x: null }), ['x:string', 'x:email', 'x:min']);
  assert.deepEqual(failed('laravel', { x: 'string|required|min:5' }, { x: null }), ['x:string', 'x:required']);
  assert.deepEqual(failed('laravel', { x: 'email|min:5|bail' }, { x: 'a' }), ['x:email']);
});

test('laravel asks nothing of a wildcard with no rows, and reads brackets as dots', () => {
  const rules = { 'crew[][mail]': 'required|email' };
  assert.deepEqual(failed('laravel', rules, { crew: [] }), []);
  assert.deepEqual(failed('laravel', rules, { crew: [{ mail: 'a@b.example' }, {}] }), ['crew.1.mail:required']);
});

test('under loose shapes the data is what was validated', () => {
  const rules = { a: 'array', 'a.n': 'integer', b: 'array', c: 'exclude' };
  const input = { a: { n: 1, m: 2 }, b: { m: 2 }, c: 3, d: 4 };
  assert.deepEqual(dataOf({ ...AS_IT_CAME, dialect: 'laravel', rules }, input), { a: { n: 1 }, b: { m: 2 } });
});

test('the * of in_array is one level', () => {
  const rules = { x: 'in_array:teams.*.id' };
  assert.deepEqual(failed('laravel', rules, { x: 5, teams: [{ id: 5 }] }), []);
  assert.deepEqual(failed('laravel', rules, { x: 5, teams: [{ lead: { id: 5 } }] }), ['x:in_array']);
});
