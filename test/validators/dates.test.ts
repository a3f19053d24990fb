import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm } from '../../src/index.ts';
import { cases } from './cases.ts';

// The cases run at noon UTC on Wednesday 14 May 2031.

cases('date', {
  valid: ['2028-02-29', '2031-01-02 23:59:59'],
  invalid: ['2031-02-29', '2031-1-2', '2031-01-02\n', 'today'],
});
cases('date,j M Y', { valid: ['3 Jan 2031'], invalid: ['03 Jan 2031', '3 jan 2031'], says: /format j M Y/ });
cases('date_format,H:i;H:i:s', { valid: ['07:05', '07:05:59'], invalid: ['7:05', '24:00'] });
cases('datetime', { valid: ['2031-01-02 03:04:05'], invalid: ['2031-01-02'] });
cases('any_date', {
  valid: ['2031-01-02T03:04Z', '1/31/2031', '2 May 2031', new Date(0)],
  invalid: ['31/1/2031', 'tomorrow', '09:30', '2031'],
});
cases('valid_date', {
  valid: [{ year: 2028, month: '02', day: '29' }],
  invalid: [{ year: 2031, month: 2, day: 29 }, { month: 1, day: 1 }, { year: 2031, month: 13, day: 1 }, '2031-01-02'],
});
cases('valid_time', { valid: ['0:00', '07:05', '23:59:59'], invalid: ['24:00', '7:5', '07:60', '7pm', '07:05\n'] });
cases('timezone', {
  valid: [
    'UTC',
    'Asia/Kolkata',
    'Asia/Calcutta',
    'America/Montreal',
    'Etc/GMT-3',
    ...Intl.supportedValuesOf('timeZone'),
  ],
  invalid: ['asia/kolkata', '+01:00', 'CET', 'US/Eastern', 'Etc/Unknown', 'Asia/Atlantis', 'constructor'],
});
cases('timezone,Europe', { valid: ['Europe/Kiev'], invalid: ['Asia/Calcutta', 'Etc/GMT-3'] });
cases('timezone,per_country;IN', { valid: ['Asia/Calcutta'], invalid: ['Asia/Saigon'] });
cases('timezone,all;;current', { valid: ['Asia/Kolkata'], invalid: ['Asia/Calcutta'] });
cases('timezone', { dialect: 'laravel', valid: ['Europe/Kyiv'], invalid: ['Europe/Kiev'] });
cases('timezone,Africa', { valid: ['Africa/Accra'], invalid: ['Europe/Rome'] });
cases('timezone,per_country;PT', { valid: ['Atlantic/Azores'], invalid: ['Europe/Madrid'] });

cases('before,2031-01-01', { valid: ['2030-12-31 23:59:59'], invalid: ['2031-01-01', 'soon', '2030-02-30'] });
cases('before_or_equal,-18 years', { valid: ['2013-05-14'], invalid: ['2013-05-15'] });
cases('after,today', { valid: ['2031-05-14 00:00:01', 'tomorrow'], invalid: ['2031-05-14'] });
cases('after,today', { timeZone: 'Pacific/Kiritimati', valid: ['2031-05-16'], invalid: ['2031-05-15'] });
cases('after,01/02/2031;d/m/Y', { valid: ['02/02/2031'], invalid: ['03/01/2031', '2031-03-01'] });
cases('after,2031-13-45', { invalid: ['2032-01-01'] });
cases('after_or_equal,opens', { beside: { opens: '2031-03-01' }, valid: ['1 March 2031'], invalid: ['2031-02-28'] });
cases('after,opens', { beside: { opens: 'unknown' }, invalid: ['2031-03-01'] });
cases('after,opens', { valid: ['2031-03-01'] });
cases('before,closes', { invalid: ['2031-03-01'] });
cases('before,closes|date,Y-m-d', { valid: ['2031-03-01'] });
cases('after,opens', {
  beside: { opens: '02/03/2031' },
  rules: { opens: 'date,d/m/Y' },
  valid: ['2031-03-03'],
  invalid: ['2031-02-10'],
});
cases('date_equals,2031-03-01', { valid: ['2031-03-01T02:00:00.5+02:00'], invalid: ['2031-03-01 00:00:01'] });

cases('future_date', { valid: ['2031-05-14 12:00:01', 'tomorrow'], invalid: ['2031-05-14 12:00:00', '2040-04-31'] });
cases('past_date', { valid: ['2031-05-14'], invalid: ['2031-05-14 12:00:00', 'never'] });
cases('business_day', { valid: ['2031-05-12', '2031-05-16 23:00'], invalid: ['2031-05-17', '2031-05-18'] });
cases('date_range,2031-01-01;2031-01-31', {
  valid: ['2031-01-01', '2031-01-31 23:59'],
  invalid: ['2030-12-31', '2031-02-01'],
});
cases('date_range,2031-01-01;2031-01-31 09:00', { valid: ['2031-01-31 09:00'], invalid: ['2031-01-31 09:01'] });
cases('min_age,18', {
  valid: ['2013-05-14', '1999-12-31'],
  invalid: ['2013-05-15', '2013-06-01', '2060-01-01', 'old'],
});

test('the ends of a range must be dates', () => {
  assert.throws(() => defineForm({ rules: { a: 'date_range,2031-01-01;whenever' } }), /expected a date/);
});

cases('iso_datetime', {
  valid: [
    '2031-01-02T03:04',
    '2028-02-29T23:59:59',
    '2031-01-02T03:04:05.678Z',
    '2031-01-02T03:04:05-09:30',
    new Date(0),
  ],
  invalid: [
    '2031-01-02',
    '2031-02-29T10:00',
    '2031-01-02T24:00',
    '2031-01-02 03:04',
    '2031-01-02T03:04\n',
    '0000-01-01T00:00',
    new Date(Number.NaN),
  ],
});
cases('iso_datetime|after,2031-01-02 03:00', {
  timeZone: 'Europe/Paris',
  valid: ['2031-01-02T03:01', '2031-01-02T02:01:00.000Z', new Date('2031-01-02T02:01Z')],
  invalid: ['2031-01-02T03:00', '2031-01-02T03:30+02:00'],
});
cases('date,iso8601', {
  valid: [
    '2028-02-29',
    '2028-02-29T10:00:00',
    '2028-02-29 10:00',
    '2028-02-29T10:00:00+0200',
    '2028-02-29T10:00:00.5Z',
  ],
  invalid: ['2031-02-29T10:00:00', '2031-01-02T', '02/01/2031'],
});

// 02/11/2031 is a Sunday in November, and read month first it would be a Tuesday in February.
cases('date_format,Y-m-d;d/m/Y|before,2031-03-01', { valid: ['11/02/2031', '2031-02-11'], invalid: ['02/11/2031'] });
cases('date_format,Y-m-d;d/m/Y|after,01/03/2031', { valid: ['2031-03-02'], invalid: ['2031-02-11'] });
cases('date_format,Y-m-d;d/m/Y|future_date', { valid: ['02/11/2031'], invalid: ['11/02/2031'] });
cases('date_format,Y-m-d;d/m/Y|business_day', { valid: ['11/02/2031'], invalid: ['02/11/2031'] });
cases('date_format,Y-m-d;d/m/Y|date_range,2031-11-01;2031-11-30', { valid: ['02/11/2031'], invalid: ['11/02/2031'] });
cases('date_format,Y-m-d;d/m/Y|min_age,18', { valid: ['11/02/2013'], invalid: ['02/11/2013'] });
cases('after,opens', {
  beside: { opens: '02/11/2031' },
  rules: { opens: 'date_format,Y-m-d;d/m/Y' },
  valid: ['2031-11-03'],
  invalid: ['2031-03-01'],
});

for (const rule of ['before', 'before_or_equal', 'after', 'after_or_equal', 'date_equals']) {
  for (const beside of [{}, { closes: '' }, { closes: null }]) {
    cases(`${rule},closes`, { beside, rules: { closes: 'date' }, valid: ['2031-03-01'], invalid: ['soon'] });
  }
}
cases('before,closes', { beside: { closes: '' }, valid: ['2031-03-01'] });
cases('before,closes;;strict', { beside: { closes: '' }, invalid: ['2031-03-01'] });
cases('before:closes', { dialect: 'laravel', beside: { closes: '' }, invalid: ['2031-03-01'] });
cases('date', { dialect: 'gump1', valid: ['2028-02-29', '2028-02-29T10:00:00Z'], invalid: ['2031-02-29T10:00:00'] });
cases('date,d/m/Y', { dialect: 'gump1', valid: ['29/02/2028'], invalid: ['2028-02-29'] });
