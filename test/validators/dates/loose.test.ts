import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseDate } from '../../../src/validators/dates/loose.ts';
import { fuzzing } from '../../fuzz.ts';

/** A Wednesday. */
const NOW = Date.parse('2024-01-31T10:20:30Z');

const written: Record<string, string[]> = {
  '2023-09-04T00:00': [
    ...[
      '2023-09-04',
      ' 2023-9-4 ',
      '2023/09/04',
      '9/4/2023',
      '9/4/23',
      '04-09-2023',
      '4.9.2023',
      '04.09.23',
      '23-09-04',
    ],
    ...['20230904', 'September 4, 2023', 'Sept. 4th 2023', '4 SEP 2023', '04-Sep-23', '2023-Sep-04', '2023-W36-1'],
    ...['Monday, 4 September 2023', 'Mon. Sep 4 2023', 'first monday of September 2023', '2023-08-28 +1 week'],
  ],
  '2023-09-04T15:30': [
    ...['2023-09-04 15:30', '2023-09-04T17:30:00+02:00', '2023-09-04T15:30:00.000Z', '2023-09-04T10:30-0500'],
    ...['20230904T153000Z', '20230904153000', '2023:09:04 15:30:00', '4.9.2023 15.30', 'Sep 4, 2023, 3:30\u202fPM'],
    ...['Mon, 04 Sep 2023 17:30:00 +0200 (CEST)', 'Mon Sep 4 15:30:00 UTC 2023', '04/Sep/2023:15:30:00 +0000'],
    ...['3.30 p.m. 4 Sep 2023', '2023-09-04 11:30 EDT', '2023-09-05 00:30 Asia/Tokyo', '2023-09-04 17:30 GMT+2'],
  ],
  '2023-09-01T00:00': ['2023-09', 'September 2023', '2023 Sep'],
  '0033-04-03T00:00': ['0033-04-03', '3 April 0033'],
  '2023-02-28T00:00': ['last day of February 2023'],
};

const relative: Record<string, string[]> = {
  '2024-01-31T10:20:30': ['now', 'NOW', 'this month', '+0 days'],
  '2024-01-31T00:00': ['today', 'midnight', 'wednesday', 'this wed', '12am', 'last wednesday of this month'],
  '2024-02-01T12:00': [
    'tomorrow noon',
    'noon tomorrow',
    '12:00 tomorrow',
    'thursday 12pm',
    'Feb 1 12:00',
    'Feb 1 12 pm',
  ],
  '2024-01-30T00:00': ['yesterday', 'last tuesday', 'tuesday this week', 'last weekday', '1/30'],
  '2024-02-07T00:00': ['next wednesday', 'today +1 week', 'wednesday next week'],
  '2024-02-11T00:00': ['sunday next week', 'second sunday', 'second sunday of next month'],
  '2006-01-31T10:20:30': ['-18 years', '18 years ago', '- 216 months'],
  '2024-01-29T07:20:30': ['2 days 3 hours ago', '-2days -180 min'],
  '2024-03-02T10:20:30': ['+1 month', 'next month'],
  '2024-02-29T10:20:30': ['last day of next month'],
  '2024-02-01T00:00': ['first day of February', 'first day of next month midnight'],
  '2024-02-12T10:20:30': ['+8 weekdays'],
  '2024-01-24T10:20:30': ['5 weekdays ago', 'last week'],
  '1970-01-02T00:00:01.500': ['@86401.5', '@1.5 +1 day'],
};

for (const [table, calendar] of [
  [written, true],
  [relative, false],
] as const) {
  for (const [expected, texts] of Object.entries(table)) {
    test(`${calendar ? 'written' : 'relative'} forms of ${expected}`, () => {
      for (const text of texts) {
        const parsed = parseDate(text, NOW, 'UTC');
        assert.deepEqual([text, parsed?.time, parsed?.calendar], [text, Date.parse(`${expected}Z`), calendar]);
      }
    });
  }
}

test('refuses what is not a date', () => {
  const texts = [
    ...[
      '',
      ' ',
      'a',
      'z',
      'start',
      'ends',
      'to',
      'from',
      'foo.*.end',
      'may',
      'ago',
      'second',
      'UTC',
      'today_at',
      'month',
    ],
    ...['7', '2024', '-5', '12.50', '1700000000', '2026-02-30', '30 Feb 2026', '0000-00-00', '2024-13', '2024-01-32'],
    ...[
      '25/12/2024',
      '24:00',
      '2024-01-01 24:00',
      '10:60',
      '13pm',
      '2024-01-01\n',
      '2024-01-01x',
      '2023-W53',
      '12024-01-01',
    ],
    ...['2024-01-01 2024-01-02', '10:00 11:00', '2024-01-01T10:00+25:00', '10:00 Mars/Base', '@1 2024-01-01'],
    ...[
      '+9999999999999 years',
      '+9999999999999 weekdays',
      '+9999999999999 hours',
      `@${'9'.repeat(30)}`,
      'now '.repeat(1e5),
    ],
  ];
  for (const zone of ['UTC', 'Europe/Rome']) {
    assert.deepEqual(
      texts.filter((text) => parseDate(text, NOW, zone)),
      [],
    );
  }
});

test('counts days by the clock and hours by elapsed time', () => {
  const inRome = (text: string, now: string) => parseDate(text, Date.parse(now), 'Europe/Rome')?.time;
  assert.equal(inRome('today', '2024-03-29T23:30Z'), Date.parse('2024-03-30T00:00+01:00'));
  assert.equal(inRome('+1 day', '2024-03-30T12:00+01:00'), Date.parse('2024-03-31T12:00+02:00'));
  assert.equal(inRome('+24 hours', '2024-03-30T12:00+01:00'), Date.parse('2024-03-31T13:00+02:00'));
  assert.equal(inRome('now', '2024-10-27T02:30+01:00'), Date.parse('2024-10-27T02:30+01:00'));
});

test('local is the clock as written', () => {
  for (const text of ['2024-03-09T23:30:00-08:00', '9 March 2024 11:30pm PST']) {
    const local = parseDate(text, NOW, 'Asia/Tokyo')?.local;
    assert.deepEqual([local?.day, local?.hour, local?.weekday], [9, 23, 6]);
  }
});

test('reads back what Date prints', () => {
  fc.assert(
    fc.property(fc.integer({ min: -62e9, max: 25e10 }), (seconds) => {
      const date = new Date(seconds * 1000);
      for (const text of [date.toISOString(), ` ${date.toISOString()}`, date.toUTCString()]) {
        assert.equal(parseDate(text, NOW, 'Asia/Tokyo')?.time, date.getTime(), text);
      }
    }),
    fuzzing(7),
  );
});
