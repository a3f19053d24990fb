import { cases } from './cases.ts';

cases('min_numeric,0.1', { valid: [0.1, '0.10', '1e-1', 2n], invalid: ['0.09999999999999999999', 0, 'a', true] });
cases('max_numeric,9007199254740992', { valid: ['9007199254740992', -1], invalid: ['9007199254740993', '1e999'] });
cases('greater_than,-1', { valid: [0, '-0.99999999999999999999'], invalid: [-1, '-1.0', '-2'] });
cases('greater_than,0.10000000000000000001', { valid: [0.11], invalid: [0.1] });
cases('less_than,0', { valid: ['-1e-999'], invalid: [0, '-0', '1e-999', Number.NEGATIVE_INFINITY] });
cases('exact_numeric,50', { valid: [50, '050.0', '5e1'], invalid: [49, '50.00000000000000000001'] });
cases('between_numeric,1;10', { valid: [1, '10', 5.5], invalid: [0.9, '100', '5,5'] });
cases('not_between,1;10', { valid: [0, '11'], invalid: [1, '10', 'a'] });
cases('multiple_of,0.05', { valid: [0, 0.35, '-1.15', '1e999999'], invalid: [0.07, '0.051', 'a', '5'.repeat(1001)] });
cases('multiple_of,3', { valid: ['3e400'], invalid: ['1e400', 1.5] });
cases('multiple_of,0', { invalid: [0, 1] });
cases('decimal_places,2', {
  valid: ['4.50', -0.25, '.50'],
  invalid: [4.5, '4', '4.500', '4.5e1'],
  says: /with 2 decimal places/,
});
cases('decimal_places,0;1', { valid: [4, '4.', '+4.5'], invalid: ['4.50', '-'], says: /0 to 1 decimal place\./ });
cases('natural', { valid: [0, '012'], invalid: [-1, '+1', '1.0', false] });
cases('natural_non_zero', { valid: [1, '010'], invalid: [0, '00', '-1'] });
cases('non_zero', { valid: [-0.1, '1e-999'], invalid: [0, '-0.0', 'a'] });
cases('even', {
  valid: [0, -4, '30', '6.0', '1e3', `${'7'.repeat(2000)}8`],
  invalid: [1, '9007199254740993', 2.2, 'a'],
});
cases('odd', { valid: [-1, '9007199254740993', '1.5e1'], invalid: [0, 10, 1.1] });
cases('prime', {
  valid: [2, 41, '43', 97, 65537, '13.0', '2305843009213693951'],
  // The last three fool weaker tests.
  invalid: [1, 0, -7, 20, 1849, 3.5, 252601, '3215031751', '318665857834031151167461'],
});
cases('prime', { invalid: ['1'.repeat(25)], says: /too large/ });
cases('port_number', { valid: [1, '65535'], invalid: [0, 65536, 22.5, 'ssh'] });
