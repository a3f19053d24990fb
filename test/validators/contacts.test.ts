import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

cases('postal_code', { valid: ['60614', '60614-0001', 60614], invalid: ['6061', '60614-1', '60614\n'] });
cases('postal_code,uk', { valid: ['eh11bb', 'EC1A 1BB'], invalid: ['EH1'] });
cases('postal_code,CA', { valid: ['M5V2T6'], invalid: ['M5V-2T6'] });
cases('postal_code,PL', { valid: ['00-950', '00950', '00\u2011950'], invalid: ['009-50'] });
cases('postal_code,any', { valid: ['00-950'], invalid: ['nowhere'] });
cases('postal_code,US', { valid: ['606140001'], invalid: ['60614000'] });
cases('postal_code,JP', { valid: ['100-0001', '1000001'], invalid: ['100001'] });
cases('postal_code,PT', { valid: ['1000-205', '1000205'], invalid: ['1000'] });
cases('postal_code,LT', { valid: ['LT-01100', 'LT01100', '01100'], invalid: ['LV-01100'] });
cases('postal_code,IE', { valid: ['D02 X285', 'd02x285', 'D6W 1234'], invalid: ['D02'] });
cases('postal_code,SE', { valid: ['114\u00a055'], invalid: ['1145'] });
cases('postal_code,any', { valid: ['D02X285'] });
cases('phone', {
  valid: ['+44 20 7946 0958', '+49 (30) 901820', '555.0188'],
  invalid: ['12 34', '+1234567890123456', '555--0188'],
});
cases('phone,GB;de-DE', { valid: ['+44 7700 900123'], invalid: ['+1 312 555 0188'] });
cases('phone', { valid: ['+33\u202f1\u202f23\u202f45\u202f67\u202f89', '030\u2013901820', '03\uff0d1234\uff0d5678'] });
cases('phone,GB', { valid: ['+44\u00a07700\u2011900123'] });

test('a country without known postcodes or numbers is a mistake in the definition', () => {
  assert.throws(() => defineForm({ rules: { a: 'postal_code,ZZ' } }), /known postcodes/);
  assert.throws(() => defineForm({ rules: { a: 'phone,ZZ' } }), /country or locale/);
});
