import { filterCases } from '../validators/cases.ts';

filterCases('boolean', {
  turns: [
    ['yes', true],
    [1, true],
    ['YES', false],
    [2, false],
    [null, false],
    [
      ['on', ''],
      [true, false],
    ],
  ],
});
filterCases('whole_number', {
  turns: [
    [' 12kg', 12],
    [-0.9, 0],
    ['2e2', 200],
    ['kg', 0],
    [true, 1],
  ],
  refuses: ['9007199254740993', '1e999'],
});
filterCases('intval', { turns: [['-7.9', -7]] });
filterCases('floatval', {
  turns: [
    ['.5em', 0.5],
    ['-1e-2x', -0.01],
    ['', 0],
  ],
  refuses: ['1e999'],
});
filterCases('round', {
  turns: [
    ['2.5', 3],
    [-2.5, -3],
    [-0.4, 0],
    [0, 0],
    ['2,5', '2,5'],
    ['1e999', '1e999'],
  ],
});
filterCases('round,2', {
  turns: [
    [1.005, 1.01],
    ['3', 3],
    [1e21, 1e21],
  ],
});
filterCases('abs', {
  turns: [
    ['-4.5', 4.5],
    [3, 3],
    ['-x', '-x'],
  ],
});
filterCases('decimal,de', {
  turns: [
    [' -1.234,50 ', '-1234.50'],
    ['7,5', '7.5'],
    ['1.234', '1234'],
    ['12.50', '12.50'],
    ['1,2,3', '1,2,3'],
  ],
});
filterCases('decimal,fr', {
  turns: [
    ['1 234,5', '1234.5'],
    ['1\u202f234', '1234'],
  ],
});
filterCases('decimal,de_CH', { turns: [["1'234.5", '1234.5']] });
filterCases('decimal,en-IN', {
  turns: [
    ['12,34,567.8', '1234567.8'],
    ['12,50', '12,50'],
  ],
});
filterCases('sanitize_numbers', { turns: [['+1 (23) 4-5.6', '+1234-56']] });
filterCases('sanitize_floats', { turns: [['€ -1,234.5e2', '-1234.52']] });
