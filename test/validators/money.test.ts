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

/** A number of that length which starts so and passes the Luhn check. */
function card(start: string, length: number): string {
  const body = start.padEnd(length - 1, '0');
  const terms = [...body].reverse().map((digit, i) => Number(digit) * (i % 2 === 0 ? 2 : 1));
  const sum = [...terms.join('')].reduce((total, digit) => total + Number(digit), 0);
  return `${body}${(10 - (sum % 10)) % 10}`;
}

cases('credit_card', {
  valid: [
    card('2200', 16),
    card('2204', 19),
    card('644', 16),
    card('649', 19),
    card('2221', 16),
    card('37', 15),
    card('4', 13),
    card('62', 19),
    '5555\u00a05555\u00a05555\u20114444',
  ],
  invalid: [
    card('51', 20),
    card('51', 17),
    card('55', 8),
    card('2205', 16),
    card('92221', 17),
    card('4', 20),
    card('37', 16),
    card('643', 16),
  ],
});
cases('iban', {
  valid: [
    'OM810180000001299123456',
    'YE15CBYE0001018861234567891234',
    'LY83002048000020100120361',
    'HN88CABF00000000000250005469',
    'RU0304452522540817810538091310419',
    'DE89\u00a03704\u00a00044\u00a00532\u00a00130\u00a000',
  ],
  invalid: [
    'OM820180000001299123456',
    'OM81018000000129912345',
    'ZZ89370400440532013000',
    'DE89-3704-0044-0532-0130-00',
  ],
});
cases('currency_code', { valid: ['XCG', 'ZWG', 'XAD', 'SLE', 'VED'], invalid: ['DEM', 'D A'] });
