import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MIDNIGHT, momentIn, timeOf } from '../../../src/validators/dates/calendar.ts';
import { fuzzing } from '../../fuzz.ts';

test('momentIn reads the clocks of a zone', () => {
  const time = Date.parse('2024-03-09T20:00:01.250Z');
  const expected = { year: 2024, month: 3, day: 10, hour: 1, minute: 45, second: 1, millisecond: 250, weekday: 0 };
  assert.deepEqual(momentIn(time, 'Asia/Kathmandu'), expected);
  assert.equal(momentIn(time, 'America/St_Johns').hour, 16);
  assert.equal(momentIn(Date.parse('0042-01-01T00:00:00Z'), 'UTC').year, 42);
  assert.equal(momentIn(1e17, 'Europe/Rome').year, Number.NaN);
});

test('timeOf moves a skipped time forward and takes the first of a repeated one', () => {
  const at = (month: number, day: number) => timeOf({ ...MIDNIGHT, year: 2024, month, day, hour: 2 }, 'Europe/Rome');
  assert.equal(at(3, 31), Date.parse('2024-03-31T03:00+02:00'));
  assert.equal(at(10, 27), Date.parse('2024-10-27T02:00+02:00'));
});

test('timeOf undoes momentIn', () => {
  const zones = fc.constantFrom('UTC', 'Europe/Dublin', 'Australia/Lord_Howe', 'Pacific/Apia', 'America/Santiago');
  fc.assert(
    fc.property(fc.integer({ min: -62e12, max: 4e12 }), zones, (time, zone) => {
      const moment = momentIn(time, zone);
      assert.deepEqual(momentIn(timeOf(moment, zone), zone), moment);
    }),
    fuzzing(7),
  );
});
