import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

cases('contains,tea; Flat White', {
  valid: ['TEA', ' flat white ', ['tea']],
  invalid: ['te', 'flat', ['tea', 'gin']],
  says: /tea or Flat White/,
});
cases('contains_list,0;1', { valid: [0, '1', true], invalid: ['01', 2], says: /allowed choices/ });
cases('doesnt_contain_list,www;mail', { valid: ['mailbox'], invalid: [' WWW', ['a', 'mail']] });
cases('in,a;b;c;d;e;f;g;h;1', { valid: ['h', 1, true], invalid: ['A', ' a', '1.0'] });
cases('in:a,b|array', { dialect: 'laravel', valid: [['b', 'a'], []], invalid: [['a', 'c'], [['a']]] });
cases('in:a,b', { dialect: 'laravel', invalid: [['a'], null] });
cases('not_in,a;1', { valid: ['A', '01'], invalid: ['a', 1] });
cases('enum_multi,a;b', { valid: [['a', 'b']], invalid: ['a', ['a', 'c'], { x: 'a' }] });
cases('equal_to,12', { valid: ['12', 12], invalid: ['12.0', true] });
cases('equal_to,12;strict', { valid: ['12'], invalid: [12] });
cases('equal_to,Oslo;ignore_case', { valid: ['OSLO'], invalid: ['Oslo '] });
cases('not_equal_to,none', { valid: ['None'], invalid: ['none'] });

cases('equalsfield,pin', { beside: { pin: 4711 }, valid: ['4711', 4711], invalid: ['04711', true, [4711]] });
cases('equalsfield,user.tags', {
  beside: { user: { tags: ['a', 1] } },
  valid: [['a', '1']],
  invalid: [[1, 'a'], ['a']],
});
cases('equals:pin', { dialect: 'aplus', invalid: [undefined, ''] });
cases('same,pin', { beside: { pin: 4711 }, valid: [4711], invalid: ['4711'], says: /match Pin/ });
cases('same,place', { beside: { place: { x: null } }, valid: [{ x: null }], invalid: [{ y: null }, { x: '' }] });
cases('same,day', { beside: { day: new Date(5) }, valid: [new Date(5)], invalid: [new Date(6)] });
cases('confirmed', { beside: { value_confirmation: 'a' }, valid: ['a'], invalid: ['A'] });
cases('confirmed,again', { beside: { again: 'a', value_confirmation: 'b' }, valid: ['a'], invalid: ['b'] });
cases('different,old;older;absent', { beside: { old: 'a', older: 1 }, valid: ['A', '1'], invalid: ['a', 1] });
cases('in_array,teams.*.id', {
  beside: { teams: [{ id: 7 }, { id: '300' }, {}] },
  valid: ['7', '7.0', 300],
  invalid: ['3e2', 8],
});

test('each row is compared with the whole of a large object', () => {
  const model = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`key${i}`, i]));
  const form = defineForm({ rules: { model: 'object', 'rows.*': 'object|same,model' } });
  const { errors } = form.run({ model, rows: [{ ...model }, { key0: 0 }, { ...model }] });
  assert.deepEqual(Object.keys(errors.byField()), ['rows.1']);
});

cases('in_array,roles', { beside: { roles: ['editor', 7] }, valid: ['editor', '7'], invalid: ['owner'] });
cases('in_array,role', { beside: { role: 'editor' }, valid: ['editor'], invalid: ['owner'] });
