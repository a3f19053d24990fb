import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { filterCases } from '../validators/cases.ts';

filterCases('to_date', {
  timeZone: 'Europe/Paris',
  turns: [
    ['2031-07-02T03:04', new Date('2031-07-02T01:04Z')],
    ['2031-01-02', new Date('2031-01-01T23:00Z')],
    ['2031-01-02T03:04:05.678Z', new Date('2031-01-02T03:04:05.678Z')],
    ['2031-01-02T03:04-05:00', new Date('2031-01-02T08:04Z')],
    ['2 May 2031', new Date('2031-05-01T22:00Z')],
    [new Date(5), new Date(5)],
    ['', ''],
    [null, null],
  ],
  refuses: ['2031-02-29', 'tomorrow', 'soon', 7, true],
});

filterCases('to_date', {
  rules: { value: 'date_format,Y-m-d;d/m/Y' },
  turns: [['02/11/2031', new Date('2031-11-02T00:00Z')]],
  refuses: ['02/13/2031'],
});

test('to_date reads the format of its field in the finish stage', () => {
  const form = defineForm({ rules: { at: 'date,d/m/Y H:i' }, finish: { at: 'to_date' }, timeZone: 'Asia/Tokyo' });
  assert.deepEqual(form.run({ at: '02/11/2031 09:00' }).data, { at: new Date('2031-11-02T00:00Z') });
});
