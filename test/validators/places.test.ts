import { cases } from './cases.ts';

cases('country_code', { valid: ['KE', 'GB'], invalid: ['ke', 'UK', 'ZZ', 'KEN'] });
cases('language_code', { valid: ['sw', 'de-AT'], invalid: ['SW', 'de-at', 'deu'] });
cases('phone_number', {
  valid: ['3125550188', '1 (312) 555-0188', '[312] 555 0188'],
  invalid: ['555-0188', '312.555.0188', '(312 555 0188'],
});
cases('phone_number', { valid: ['(312)\u00a0555\u20110188'] });
cases('latitude', { valid: [-90, '90.0', 0], invalid: ['90.0000000000000000001', '45N'] });
cases('longitude', { valid: [180, '-179.9'], invalid: [-180.1, '1,5'] });
cases('coordinates', { valid: ['59.9,10.75', '-90,\t-180'], invalid: ['100,10', '59.9 ,10', '59.9', '1e1,0'] });
