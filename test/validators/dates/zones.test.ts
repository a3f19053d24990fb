import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ParamError } from '../../../src/core/errors.ts';
import { isZone, zoneTest } from '../../../src/validators/dates/zones.ts';

const groups: [params: string[], valid: string[], invalid: string[]][] = [
  [
    [],
    ['UTC', 'Asia/Kolkata', 'America/Nuuk', 'Europe/Rome'],
    ['Asia/Calcutta', 'Etc/UTC', 'utc', 'Europe/Rome\n', ''],
  ],
  [['ASIA'], ['Asia/Yangon'], ['Asia/Rangoon', 'Europe/Rome', 'Asia', 'UTC']],
  [['utc'], ['UTC'], ['Etc/UTC', 'Europe/London']],
  [['All_With_BC'], ['Asia/Saigon', 'US/Hawaii', 'NZ', 'Etc/GMT-14', 'Asia/Dubai'], ['us/hawaii', 'Etc/GMT+13', 'PST']],
  [['per_country', 'in'], ['Asia/Kolkata'], ['Asia/Calcutta', 'Asia/Dhaka', 'UTC']],
];

for (const [params, valid, invalid] of groups) {
  test(`zoneTest(${params})`, () => {
    assert.deepEqual([...valid, ...invalid].filter(zoneTest(...params)), valid);
  });
}

test('a bad group or country is a ParamError', () => {
  for (const params of [['Mars'], ['per_country'], ['per_country', 'USA'], ['per_country', 'XX']]) {
    assert.throws(() => zoneTest(...params), ParamError);
  }
});

test('an engine that lists the new names gives the same answer', (t) => {
  class NewerLocale {
    getTimeZones = () => ['Europe/Kyiv', 'Europe/Uzhgorod'];
  }
  t.mock.method(Intl, 'Locale', NewerLocale);
  assert.deepEqual(['Europe/Kyiv', 'Europe/Kiev', 'Europe/Uzhgorod'].filter(zoneTest('per_country', 'UA')), [
    'Europe/Kyiv',
  ]);
});

test('isZone takes what Intl takes', () => {
  const valid = ['UTC', 'US/Pacific', 'europe/rome', 'Asia/Kolkata'];
  assert.deepEqual([...valid, '', 'Europe/Narnia', 'x'.repeat(100)].filter(isZone), valid);
});
