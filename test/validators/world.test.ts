import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

cases('valid_cc', {
  valid: ['5555555555554444', ' 5555 5555-5555.4444', 59],
  invalid: ['5555555555554445', '0000', 'no. 59'],
});
cases('credit_card', { valid: ['5555 5555 5555 4444'], invalid: ['59', '9999999999999995'] });
cases('iban', {
  valid: ['NL91ABNA0417164300', 'DE89 3704 0044 0532 0130 00'],
  invalid: ['NL92ABNA0417164300', 'nl91abna0417164300', 'NL91ABNA0417164300\n'],
});
cases('currency_code', { valid: ['EUR', 'KES'], invalid: ['eur', 'EUX', 'EURO'] });
cases('country_code', { valid: ['KE', 'GB'], invalid: ['ke', 'UK', 'ZZ', 'KEN'] });
cases('language_code', { valid: ['sw', 'de-AT'], invalid: ['SW', 'de-at', 'deu'] });
cases('postal_code', { valid: ['60614', '60614-0001', 60614], invalid: ['6061', '60614-1', '60614\n'] });
cases('postal_code,uk', { valid: ['eh11bb', 'EC1A 1BB'], invalid: ['EH1'] });
cases('postal_code,CA', { valid: ['M5V2T6'], invalid: ['M5V-2T6'] });
cases('postal_code,PL', { valid: ['00-950'], invalid: ['00950'] });
cases('postal_code,any', { valid: ['00-950'], invalid: ['nowhere'] });
cases('phone_number', {
  valid: ['3125550188', '1 (312) 555-0188', '[312] 555 0188'],
  invalid: ['555-0188', '312.555.0188', '(312 555 0188'],
});
cases('phone', {
  valid: ['+44 20 7946 0958', '+49 (30) 901820', '555.0188'],
  invalid: ['12 34', '+1234567890123456', '555--0188'],
});
cases('phone,GB;de-DE', { valid: ['+44 7700 900123'], invalid: ['+1 312 555 0188'] });
cases('latitude', { valid: [-90, '90.0', 0], invalid: ['90.0000000000000000001', '45N'] });
cases('longitude', { valid: [180, '-179.9'], invalid: [-180.1, '1,5'] });
cases('coordinates', { valid: ['59.9,10.75', '-90,\t-180'], invalid: ['100,10', '59.9 ,10', '59.9', '1e1,0'] });

test('a country without known postcodes or numbers is a mistake in the definition', () => {
  assert.throws(() => defineForm({ rules: { a: 'postal_code,ZZ' } }), /known postcodes/);
  assert.throws(() => defineForm({ rules: { a: 'phone,ZZ' } }), /country or locale/);
});
