import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderForm } from '../../src/html/index.ts';
import { control, formOf, redrawn, submit } from './page.ts';

const inDublin = (rule: string) => formOf({ at: rule }, { timeZone: 'Europe/Dublin', finish: { at: 'to_date' } });

const MOMENTS = [
  ['iso_datetime', '2030-07-14T08:30:00Z', 'datetime-local', '2030-07-14T09:30'],
  ['iso_datetime', '2030-01-14T08:30:05Z', 'datetime-local', '2030-01-14T08:30:05'],
  ['iso_datetime', '2030-01-14T08:30:00.120Z', 'datetime-local', '2030-01-14T08:30:00.120'],
  // That night the clocks show 01:30 twice, and without a zone it is the first.
  ['iso_datetime', '2030-10-27T00:30:00Z', 'datetime-local', '2030-10-27T01:30'],
  ['iso_datetime', '2030-10-27T01:30:00Z', 'text', '2030-10-27T01:30:00.000Z'],
  ['date', '2030-07-13T23:00:00Z', 'date', '2030-07-14'],
  ['date', '2030-07-14T08:30:00Z', 'text', '2030-07-14 09:30:00'],
  ['date,d/m/Y', '2030-07-13T23:00:00Z', 'text', '14/07/2030'],
  ['date,Y-m', '2030-06-30T23:00:00Z', 'month', '2030-07'],
  ['date_format,d.m.Y;d.m.Y H:i', '2030-07-14T08:30:00Z', 'text', '14.07.2030 09:30'],
  ['datetime', '2030-07-14T08:30:00Z', 'text', '2030-07-14 09:30:00'],
  ['datetime,c', '2030-07-14T08:30:00Z', 'text', '2030-07-14T09:30:00+01:00'],
];

for (const [rule, moment, type, value] of MOMENTS) {
  test(`under ${rule}, ${moment} is drawn as ${value}, and comes back the same`, () => {
    const [form, values] = [inDublin(rule), { at: new Date(moment) }];
    const html = renderForm(form, { values });
    const { attributes } = control(html, 'at');
    assert.deepEqual([attributes.type, attributes.value, form.run(submit(html)).data], [type, value, values]);
  });
}

test('what was typed is refilled as it was, in an input that can hold it', () => {
  const drawn = (at: string): string[] => {
    const { type, value = '' } = control(redrawn(inDublin('iso_datetime'), { at }), 'at').attributes;
    return [type, value];
  };
  assert.deepEqual(drawn(''), ['datetime-local', '']);
  assert.deepEqual(drawn('2030-07-14T09:30'), ['datetime-local', '2030-07-14T09:30']);
  assert.deepEqual(drawn('2030-02-30T09:30'), ['text', '2030-02-30T09:30']);
});

test('text with a zone is respelt only if the field ends as a Date', () => {
  const values = { at: '2030-07-14T08:30:00.000Z' };
  const shown = (form): string => control(renderForm(form, { values }), 'at').attributes.value;
  assert.equal(shown(inDublin('iso_datetime')), '2030-07-14T09:30');
  assert.equal(shown(formOf({ at: 'iso_datetime' })), values.at);
});
