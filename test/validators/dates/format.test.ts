import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ParamError } from '../../../src/core/errors.ts';
import { compileDateFormat } from '../../../src/validators/dates/format.ts';
import { fuzzing } from '../../fuzz.ts';

const cases: [format: string, text: string, time: string, ...invalid: string[]][] = [
  ['Y-m-d', '2028-02-29', '2028-02-29T00:00Z', '2026-02-30', '0000-00-00', '2028-2-29', '2028-02-29\n', '28-02-29', ''],
  ['!Y-m-d|', '0033-04-03', '0033-04-03T00:00Z', '0000-01-01', '1'.repeat(1e6)],
  ['j/n/y', '7/4/69', '2069-04-07T00:00Z', '07/4/69', '7/04/69', '7/13/69'],
  ['l, F jS Y', 'Tuesday, March 12th 2024', '2024-03-12T00:00Z', 'Monday, March 12th 2024', 'Tuesday, March 12nd 2024'],
  ['jS M', '23rd Aug', '1970-08-23T00:00Z', '23rd aug', '23th Aug', '23rd August'],
  ['D', 'Mon', '1970-01-05T00:00Z', 'mon'],
  ['Y-m-d N w', '2024-03-10 7 0', '2024-03-10T00:00Z', '2024-03-10 1 0', '2024-03-11 7 0'],
  ['Y z', '2024 365', '2024-12-31T00:00Z', '2023 365'],
  ['m-d', '02-29', '1970-02-28T23:59:59.999Z', '02-30'],
  ['H:i:s', '23:59:59', '1970-01-01T23:59:59Z', '24:00:00', '23:60:00', '23:59:60', '9:00:00'],
  ['G:i:s.v', '9:05:00.120', '1970-01-01T09:05:00.120Z', '09:05:00.120', '9:05:00.12'],
  ['H:i:s.u', '09:05:00.123456', '1970-01-01T09:05:00.123Z', '09:05:00.123'],
  ['h:i A', '12:15 AM', '1970-01-01T00:15Z', '00:15 AM', '13:15 PM', '12:15 am'],
  ['ga', '4pm', '1970-01-01T16:00Z', '04pm', '4PM'],
  ['U', '-86400', '1969-12-31T00:00Z', '1.5', '9'.repeat(20)],
  ['Y', '33', '0033-01-01T00:00Z', '20245'],
  ['H.i', '9.30', '1970-01-01T09:30Z', '9.3'],
  ['Ymd', '20240105', '2024-01-05T00:00Z', '2024015'],
  ['c', '2024-05-01T10:00:00-03:30', '2024-05-01T13:30Z', '2024-05-01T10:00:00Z', '2024-05-01T10:00:00+0330'],
  ['r', 'Wed, 01 May 2024 10:00:00 +0100', '2024-05-01T09:00Z', 'Wed, 01 May 2024 10:00:00 +0160'],
  ['H:ip', '10:00Z', '1970-01-01T10:00Z', '10:00+00:00', '10:00z'],
  ['H:i T', '10:00 CEST', '1970-01-01T08:00Z', '10:00 cest', '10:00 XYZ', '10:00 Europe/Rome'],
  ['H:i e', '10:00 +01:00', '1970-01-01T09:00Z', '10:00 europe/rome'],
  ['Y-m-d H:i e', '2024-03-31 03:30 Europe/Rome', '2024-03-31T01:30Z', '2024-03-31 02:30 Europe/Rome'],
  ['Y年 \\Y\\\\', '2024年 Y\\', '2024-01-01T00:00Z', '2024年 2024\\'],
];

for (const [format, text, time, ...invalid] of cases) {
  test(`format ${format}`, () => {
    const read = compileDateFormat(format);
    assert.equal(read(text, 'UTC'), Date.parse(time));
    for (const bad of invalid) assert.equal(read(bad, 'UTC'), undefined, bad);
  });
}

test('the zone applies unless the text has its own', () => {
  assert.equal(compileDateFormat('Y-m-d')('2024-07-01', 'Asia/Tokyo'), Date.parse('2024-06-30T15:00Z'));
  assert.equal(compileDateFormat('Y-m-dP')('2024-07-01+00:00', 'Asia/Tokyo'), Date.parse('2024-07-01T00:00Z'));
});

test('a format that cannot work is a ParamError', () => {
  for (const format of ['', 'Y\\', 'H:iZ']) assert.throws(() => compileDateFormat(format), ParamError);
  assert.throws(() => compileDateFormat('Y-W'), /"W".*not supported/);
});

test('reads back what Date prints', () => {
  const read = compileDateFormat('Y-m-d\\TH:i:s.vp');
  fc.assert(
    fc.property(fc.integer({ min: -62e12, max: 25e13 }), (time) => read(new Date(time).toISOString(), 'UTC') === time),
    fuzzing(7),
  );
});
