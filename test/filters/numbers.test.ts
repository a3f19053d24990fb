import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { numberReader } from '../../src/filters/local-numbers.ts';
import { defineForm } from '../../src/index.ts';
import { fuzzing } from '../fuzz.ts';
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

filterCases('sanitize_floats', {
  turns: [
    ['−5.5', '-5.5'],
    ['–5.5 °C', '-5.5'],
    ['－１２．５', '-12.5'],
    ['١٢٫٥', '12.5'],
    ['Price – 5', '5'],
  ],
});
filterCases('sanitize_numbers', {
  turns: [
    ['−5', '-5'],
    ['555\u20110188', '555-0188'],
  ],
});
filterCases('floatval', { turns: [['\u200e−5.5', -5.5]] });
filterCases('whole_number', {
  turns: [
    ['−5.5', -5],
    ['１２', 12],
  ],
});
filterCases('round', {
  turns: [
    ['−5.5', -6],
    ['−x', '−x'],
  ],
});
filterCases('abs', { turns: [['−5.5', 5.5]] });
filterCases('decimal,sv', { turns: [['−1\u00a0234,5', '-1234.5']] });
filterCases('decimal,fa', {
  turns: [
    ['۱۲٫۵', '12.5'],
    ['۱۲.۵', '12.5'],
    ['1,234.5', '1234.5'],
  ],
});
filterCases('decimal,ja', {
  turns: [
    ['－１，２３４．５', '-1234.5'],
    ['１２，５', '１２，５'],
    ['一二', '一二'],
  ],
});

test('a locale that Intl does not know is a mistake in the definition', () => {
  for (const written of ['decimal,zz', 'decimal,de--', 'upper_case,turkish!']) {
    assert.throws(() => defineForm({ rules: { a: '' }, filters: { a: written } }), /expected a locale/);
  }
});

test('decimal reads whatever Intl writes for the locale', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const languages = letters.flatMap((first) => letters.map((second) => first + second));
  const others =
    'ar-EG ar-MA ar-SA ccp ckb de-AT de-CH en-IN en-ZA es-MX ff-Adlm fr-CH it-CH mni pa-Arab pt-PT sat ur-IN';
  const locales = Intl.NumberFormat.supportedLocalesOf([...languages, ...others.split(' ')]);
  const [digits, amounts] = [
    Intl.supportedValuesOf('numberingSystem'),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  ];
  const assertRead = (tag: string, amount: number) => {
    const options = { maximumFractionDigits: 6 };
    const plain = amount.toLocaleString('en', { ...options, useGrouping: false });
    assert.equal(numberReader(tag)(amount.toLocaleString(tag, options)), plain, tag);
  };
  for (const tag of locales) assertRead(tag, -1234567.89);
  for (const system of digits) assertRead(`de-u-nu-${system}`, -9876543210.5);
  const tags = fc.tuple(fc.constantFrom(...locales), fc.constantFrom('', ...digits.map((each) => `-u-nu-${each}`)));
  const everyday = fc.integer().map((cents) => cents / 100);
  fc.assert(
    fc.property(tags, fc.oneof(amounts, everyday), (tag, amount) => assertRead(tag.join(''), amount)),
    fuzzing(13, 200),
  );
});
