import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

const live = { status: 'live' };
const draft = { status: 'draft' };

cases('nullable|integer', { dialect: 'laravel', valid: [null, 4], invalid: ['x'] });
cases('nullable|required', { dialect: 'laravel', invalid: [null] });
cases('sometimes|required', { valid: [undefined, 'a'], invalid: [null, ''] });
cases('allow_null|required', { valid: [null], invalid: [undefined, ''] });
cases('allow_blank|required', { valid: [''], invalid: [undefined, null] });
cases('allow_empty|required', { valid: ['', null, []], invalid: [undefined] });
cases('allow_falsy|required|alpha', { valid: ['', 0, '0', false], invalid: [undefined, 1] });
cases('optional|email', { dialect: 'jetfire', valid: [undefined, '', '0'], invalid: ['x'] });
cases('optional|not_empty|alpha', { valid: [undefined, ''], invalid: ['0'] });
cases('optional_if,field_value;status;live|not_empty|alpha', { beside: live, valid: [''], invalid: ['1'] });
cases('optional_if,field_value;status;live|not_empty', { beside: draft, invalid: [''] });
cases('skip_if,field_value;status;live|alpha', { beside: live, valid: ['1'] });
cases('skip_if,field_value;status;live|alpha', { beside: draft, invalid: ['1'] });

cases('exclude|alpha', { valid: ['1'] });
cases('exclude_if,status;live|alpha', { beside: live, valid: ['1'] });
cases('exclude_if,status;live|alpha', { beside: draft, invalid: ['1'] });
cases('exclude_if,status;null|alpha', { invalid: ['1'] });
cases('exclude_unless,status;live|alpha', { beside: live, invalid: ['1'] });
cases('exclude_unless,status;live|alpha', { valid: ['1'] });
cases('exclude_with,status|alpha', { beside: { status: null }, valid: ['1'] });
cases('exclude_with,status|alpha', { invalid: ['1'] });
cases('exclude_without,status|alpha', { beside: { status: '' }, valid: ['1'] });
cases('exclude_without,status|alpha', { beside: live, invalid: ['1'] });
cases('bail|alpha', { valid: ['a'], invalid: ['1'] });

test('bail stops a field at its first failure, wherever it is written', () => {
  const { errors } = defineForm({ dialect: 'laravel', rules: { a: 'alpha|min:3', b: 'alpha|min:3|bail' } }).run({
    a: '1',
    b: '1',
  });
  assert.deepEqual([errors.get('a').length, errors.get('b').length], [2, 1]);
});

test('an excluded field leaves the data, and a skipped one stays', () => {
  const form = defineForm({ rules: { gone: 'exclude', kept: 'skip_if,x;x|integer' } });
  assert.deepEqual(form.parse({ gone: 'a', kept: 'b' }), { kept: 'b' });
});
