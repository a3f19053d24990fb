// An outer form leaves a value uncleaned for the form within it. Whatever stands between the two, someone must clean it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../fuzz.ts';
import { run } from './support.ts';

const dirty = fc.constantFrom('<script>x</script>a', '%3Cscript%3Ex%3C/script%3Ea', '<p onclick="x()">a</p>');

const { value } = fc.letrec((tie) => ({
  block: fc.record({ type: fc.constantFrom('text', 'group', 'other'), body: dirty, stray: dirty, inner: tie('value') }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(dirty, fc.constantFrom('', null)),
    tie('block'),
    fc.array(tie('block'), { maxLength: 2 }),
    fc.oneof(tie('block'), fc.tuple(tie('block'))).map((each) => JSON.stringify(each)),
  ),
}));

const form = fc.constantFrom(
  'form_by,type;text;group',
  'form,text',
  'form,group',
  { rule: 'form,group', on: 'edit' },
  { rule: 'form_by,type;text;group', when: ({ path }) => path.at(-1) !== 1 },
);
const others = fc.subarray(
  [
    'required',
    'nullable',
    'optional,falsy',
    'json_decode',
    'urldecode',
    'exclude_if,skip;1',
    'max_items,1',
    () => true,
  ],
  { maxLength: 2 },
);
const rules = fc.tuple(others, form, others).map((parts) => parts.flat());
const filters = fc.shuffledSubarray(['json_decode', 'urldecode', { rule: 'json_decode', on: 'edit' }], {
  maxLength: 2,
});
const everyText = fc.subarray(['urldecode']);

const holder = fc.oneof(
  fc.record({ rules: fc.record({ inner: rules }), filters: fc.record({ inner: filters, '**': everyText }) }),
  fc.record({
    rules: fc.record({ inner: others, 'inner.*': rules }),
    filters: fc.record({ inner: filters, 'inner.*': filters, '**': everyText }),
  }),
  fc.record({ rules: fc.constant({ 'inner.*.body': '' }), filters: fc.record({ inner: filters }) }),
);
const options = fc.record({
  unknown: fc.constantFrom('strip', 'keep'),
  shapes: fc.constantFrom('strict', 'loose'),
  bail: fc.boolean(),
});
const input = fc.record({ skip: fc.constantFrom(0, 0, 1), inner: value });
const text = { filters: { body: 'html' }, rules: { body: '' } };

test('no script reaches the data or the values, and the runners agree', () => {
  const scenario = fc.constantFrom('edit', 'view');
  fc.assert(
    fc.property(holder, holder, options, input, scenario, (outer, group, settings, sent, on) => {
      const { data, values } = run({ ...outer, ...settings, forms: { text, group } }, sent, { on });
      assert.doesNotMatch(JSON.stringify([data, values]), /<script|<p onclick/);
    }),
    fuzzing(12, 300),
  );
});
