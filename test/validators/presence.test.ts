import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

const EMPTY = [undefined, null, '', []];
const live = { status: 'live' };
const draft = { status: 'draft' };
const half = { street: 'Quay', city: '' };
const both = { street: 'Quay', city: 'Cork' };

cases('required', { valid: ['a', ' ', 0, '0', false, [0], { a: '' }], invalid: [...EMPTY, {}, ['a', ''], [[]]] });
cases('required,trim', { valid: [' a '], invalid: [' \t\n', ['a', ' ']] });
cases('required,shallow', { valid: [['a', null]], invalid: EMPTY });
cases('not_empty', { valid: [' ', 0, ['']], invalid: EMPTY });
cases('not_blank', { valid: ['a', false], invalid: [...EMPTY, '  '] });
cases('filled', { valid: [undefined, 0], invalid: [null, '', ' ', []] });
cases('isset', { valid: ['', 0], invalid: [undefined, null] });
cases('present', { valid: [null, '', []], invalid: [undefined] });
cases('missing', { valid: [undefined], invalid: [null, '', 0] });
cases('prohibited', { valid: [...EMPTY, ' ', {}], invalid: ['a', 0, false, ['']] });
cases('accepted', { valid: [true, 1, '1', 'true', 'yes', 'on'], invalid: [...EMPTY, 'YES', 2, 'no', ['yes']] });
cases('declined', { valid: [false, 0, '0', 'false', 'no', 'off'], invalid: [...EMPTY, 'No', true] });

cases('required_if,status;queued;live', { beside: live, valid: [0], invalid: [...EMPTY, ' '] });
cases('required_if,status;live', { beside: draft, valid: EMPTY });
cases('required_if,count;2', { beside: { count: '2.0' }, invalid: [''] });
cases('required_if,flag;true', { beside: { flag: true }, invalid: [''] });
cases('required_if,flag;1', { beside: { flag: true }, valid: [''] });
cases('required_if,flag;true', { beside: { flag: 'on' }, rules: { flag: 'boolean' }, invalid: [''] });
cases('required_if,owner;null', { beside: { owner: null }, invalid: [''] });
cases('required_if,owner;null', { valid: [''] });
cases('required_if,status;live', { beside: { status: 'LIVE' }, rules: { status: 'contains,live;off' }, invalid: [''] });
cases('required_unless,status;live', { beside: live, valid: EMPTY });
cases('required_unless,status;live', { valid: ['a'], invalid: EMPTY });
cases('required_with,street;city', { beside: half, valid: ['a'], invalid: EMPTY });
cases('required_with,city', { beside: half, valid: EMPTY });
cases('required_with_all,street;city', { beside: both, invalid: EMPTY });
cases('required_with_all,street;city', { beside: half, valid: EMPTY });
cases('required_without,street;city', { beside: half, invalid: EMPTY });
cases('required_without,street;city', { beside: both, valid: EMPTY });
cases('required_without_all,street;city', { beside: half, valid: EMPTY });
cases('required_without_all,street;city', { invalid: EMPTY });
cases('required_if_accepted,gift', { beside: { gift: 'on' }, invalid: EMPTY });
cases('required_if_accepted,gift', { beside: { gift: 'off' }, valid: EMPTY });
cases('required_if_declined,gift', { beside: { gift: 'off' }, invalid: EMPTY });
cases('required_if_declined,gift', { valid: EMPTY });

for (const [condition, holds, fails] of [
  ['field;other', 'a', ''],
  ['empty_field;other', '', undefined],
  ['field_set;other', '', null],
  ['field_not_set;other', undefined, ''],
  ['field_value;other;7', 7, '07'],
  ['field_value_not;other;7', '8', undefined],
]) {
  cases(`required_when,${condition}`, { beside: { other: holds }, valid: ['a'], invalid: [''] });
  cases(`required_when,${condition}`, { beside: { other: fails }, valid: [''] });
}
cases('required_when,x;x', { invalid: [''] });
cases('required_when,x;y', { valid: [''] });

cases('required_together,street;city', { beside: both, valid: ['a'], invalid: EMPTY, says: /is required/ });
cases('required_together,street;city', { beside: half, invalid: ['a'], says: /Street and City/ });
cases('required_one_of,street;city', { beside: half, valid: ['a'], invalid: EMPTY });
cases('required_one_of,street;city', { invalid: ['a'], says: /Street or City/ });
cases('requires,street;city', { beside: half, valid: EMPTY, invalid: ['a'] });
cases('requires,street;city', { beside: both, valid: ['a'] });
cases('requires_one_of,street;city', { beside: half, valid: ['a'] });
cases('requires_one_of,street;city', { valid: EMPTY, invalid: ['a'] });
cases('prohibits,street;city', { beside: half, valid: EMPTY, invalid: ['a', 0] });
cases('prohibits,city', { beside: half, valid: ['a'] });

cases('present_if,status;live', { beside: live, valid: [null], invalid: [undefined] });
cases('present_if,status;live', { beside: draft, valid: [undefined] });
cases('present_unless,status;live', { beside: draft, valid: [''], invalid: [undefined] });
cases('present_unless,status;live', { beside: live, valid: [undefined] });
cases('present_with,city;zip', { beside: half, valid: [''], invalid: [undefined] });
cases('present_with_all,city;zip', { beside: half, valid: [undefined] });
cases('present_with_all,city;street', { beside: half, invalid: [undefined] });
cases('missing_if,status;live', { beside: live, valid: [undefined], invalid: [null] });
cases('missing_unless,status;live', { beside: live, valid: ['a'] });
cases('missing_unless,status;live', { invalid: [''] });
cases('missing_with,city;zip', { beside: half, valid: [undefined], invalid: [''] });
cases('missing_with_all,city;zip', { beside: half, valid: ['a'] });
cases('missing_with_all,city;street', { beside: half, invalid: ['a'] });
cases('prohibited_if,status;live', { beside: live, valid: EMPTY, invalid: ['a'] });
cases('prohibited_unless,status;live', { beside: live, valid: ['a'] });
cases('prohibited_unless,status;live', { beside: draft, invalid: ['a'] });
cases('prohibited_if_accepted,gift', { beside: { gift: 1 }, valid: EMPTY, invalid: ['a'] });
cases('prohibited_if_declined,gift', { beside: { gift: 1 }, valid: ['a'] });
cases('prohibited_if_declined,gift', { beside: { gift: 0 }, invalid: ['a'] });
cases('accepted_if,status;live', { beside: live, valid: ['yes'], invalid: [undefined, 'no'] });
cases('accepted_if,status;live', { beside: draft, valid: ['no'] });
cases('declined_if,status;live', { beside: live, valid: ['no'], invalid: [undefined, 'yes'] });

test("a failed prohibits does not stop Laravel's later rules", () => {
  const form = defineForm({ dialect: 'laravel', rules: { voucher: 'prohibits:points|min:5' } });
  const failed = form.run({ voucher: 'V1', points: 9 }).errors.items.map(({ rule }) => rule);
  assert.deepEqual(failed, ['prohibits', 'min']);
});

test('each row is judged by its own long neighbour', () => {
  const form = defineForm({ rules: { 'rows.*.note': 'string', 'rows.*.by': 'required_with,rows.*.note' } });
  const rows = ['x', ' ', ' ', 'y'].map((character) => ({ note: character.repeat(500) }));
  assert.deepEqual(Object.keys(form.run({ rows }).errors.byField()), ['rows.0.by', 'rows.3.by']);
});

test('a comparison of fields needs its value', () => {
  assert.throws(() => defineForm({ rules: { a: 'required_when,field_value;b' } }), /needs a field and a value/);
});
