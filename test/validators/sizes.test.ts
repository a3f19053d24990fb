import { cases } from './cases.ts';

const kilobytes = (size: number): File => new File([new Uint8Array(size * 1024)], 'a.bin');

cases('min,2', {
  valid: ['ab', 10, [1, 2], { a: 1, b: 2 }, kilobytes(2)],
  invalid: ['🌍', 9, [1], kilobytes(1), Symbol()],
});
cases('min,2|numeric', { valid: [2, '9'], invalid: ['1.99'], says: /number of at least 2/ });
cases('max,2', { valid: ['ab', 99, true, kilobytes(2)], invalid: ['abc', 100, [1, 2, 3], kilobytes(2.5)] });
cases('max,2|integer', { valid: [-100], invalid: [3], says: /number of at most 2/ });
cases('size,2', { valid: ['ab', [1, 2], kilobytes(2)], invalid: ['a', 2, [1], kilobytes(3)] });
cases('size,2|numeric', { valid: ['2.0'], invalid: [10] });
cases('between,2;3', { valid: ['ab', [1, 2, 3], kilobytes(2.5)], invalid: ['a', [1], kilobytes(4)] });
cases('between,2;3|numeric', { valid: [2.5], invalid: [25] });

cases('gt,5', { valid: [6, '5.1'], invalid: [5, 'longer text', [1]] });
cases('gte,5', { valid: ['5.0'], invalid: [4] });
cases('lt,5', { valid: [-5], invalid: ['5'] });
cases('lte,5', { valid: [5], invalid: ['10'] });
cases('gt,floor', { beside: { floor: '9' }, valid: [10, '9.5'], invalid: [9, true, [1]] });
cases('gt,floor', { beside: { floor: 'abc' }, valid: ['abcd'], invalid: ['xyz', 5] });
cases('lte,seats', { beside: { seats: ['a', 'b'] }, valid: [[1, 2]], invalid: [[1, 2, 3], 1] });
cases('lt,original', { beside: { original: kilobytes(2) }, valid: [kilobytes(1)], invalid: [kilobytes(2)] });
cases('gte,floor', { invalid: [1, 'a'] });

for (const rule of ['gt', 'gte', 'lt', 'lte']) {
  for (const beside of [{}, { limit: '' }, { limit: null }]) {
    cases(`${rule},limit`, { beside, rules: { limit: 'integer' }, valid: [5, '5'] });
  }
  cases(`${rule},limti`, { rules: { limit: 'integer' }, invalid: [5] });
  cases(`${rule}:limit`, { dialect: 'laravel', rules: { limit: 'nullable' }, beside: { limit: null }, invalid: [5] });
}
