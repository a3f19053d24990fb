import { cases } from './cases.ts';

cases('string', { valid: ['a', '1'], invalid: [1, true] });
cases('integer', {
  valid: [0, -3, '0', '+8', ' 21 ', 5n, '9223372036854775807', '-9223372036854775808', 2 ** 60],
  invalid: ['08', '2.0', '2e3', 2.5, true, '1 2', '٣', Number.NaN],
});
cases('integer', { invalid: ['9223372036854775808', 1e30, '9'.repeat(500)], says: /too large/ });
cases('integer', { cast: true, valid: ['9007199254740991'], invalid: ['9007199254740993'], says: /too large/ });
cases('integer,strict', { valid: [3], invalid: ['3', 3.5, true] });
cases('integer,canonical', { valid: ['0', '-3'], invalid: ['+3', ' 3', '-0', '03'] });
cases('integer,padded', { valid: ['003', '+3'], invalid: [' 3', '3\n'] });
cases('integer,lenient', { valid: [true], invalid: [false] });
cases('float', { valid: [2, '2', '-.5', '6.', '2E-3'], invalid: ['2,5', '.', true, 'Infinity', '1e999'] });
cases('float,strict', { valid: [0.25], invalid: ['0.25', Number.NaN] });
cases('float,strict', { invalid: [4], says: /not valid/ });
cases('float,point', { valid: ['4.0', -0.5], invalid: ['4', '.5', '4.'] });
cases('numeric', { valid: ['0042', ' 6 ', '1e999', 0, 7n], invalid: ['0b1', '1_000', '1 000', '-', 'e1', true] });
cases('numeric,strict', { valid: [6, 6.5], invalid: ['6', Number.POSITIVE_INFINITY] });
cases('numeric,plain', { valid: ['-6.5', '.5'], invalid: ['6e1', ' 6', '6.', '1.2.3'] });
cases('boolean', { valid: [true, false, 0, '1', 'yes', 'off', 'false'], invalid: ['Yes', 2, ' ', 'y'] });
cases('boolean,strict', { valid: [true, false], invalid: [1, 'true'] });
cases('boolean,digits', { valid: [false, 1, '0'], invalid: ['true', 'on'] });
cases('boolean,literal', { valid: ['true', '0'], invalid: ['on'] });
cases('array', { valid: [[1], { a: 1 }], invalid: ['a', new Map()] });
cases('array,id;name', { valid: [{ id: 1 }], invalid: [{ id: 1, admin: true }, ['a']], says: /only id and name/ });
cases('list', { valid: [[1]], invalid: [{ a: 1 }, 'a'] });
cases('object', { valid: [{ a: 1 }], invalid: ['a', [1], new Date(0)] });
cases('type,string;date', { valid: ['a', new Date(0)], invalid: [1, ['a']], says: /not valid/ });
cases('type,integer;boolean;array;file', {
  valid: [1, false, [1], new Blob(['a'])],
  invalid: [1.5, { a: 1 }],
  says: /not valid/,
});
