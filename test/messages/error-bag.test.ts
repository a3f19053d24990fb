import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm, ErrorBag } from '../../src/index.ts';

const form = defineForm({
  rules: { first_name: 'required', mail: 'email|min_len,9', 'items.*.qty': 'int', 'a\\.b': [/^x/] },
  bail: false,
});
const { errors } = form.run({ mail: 'secret', items: [{ qty: 'x' }, { qty: 1 }, { qty: 'y' }], 'a.b': 'y' });

test('items name the field, the path and the rule as written', () => {
  assert.deepEqual(errors.items[2], {
    field: 'mail',
    path: ['mail'],
    rule: 'min_len',
    params: ['9'],
    value: 'secret',
    message: 'Mail must be at least 9 characters long.',
  });
  assert.equal(errors.size, 6);
});

test('has takes a field or pattern, and any name of a rule', () => {
  const asked = [
    [],
    ['mail'],
    ['mail', 'valid_email'],
    ['mail', 'minLength'],
    ['items.*.qty', 'integer'],
    ['items[2][qty]'],
    ['a\\.b'],
    [undefined, 'regex'],
  ];
  assert.deepEqual(
    asked.filter((args) => !errors.has(...args)),
    [],
  );
  assert.deepEqual(
    [['items.1.qty'], ['mail', 'required'], ['a.b'], ['constructor']].filter((args) => errors.has(...args)),
    [],
  );
});

test('messages come singly, by pattern, by field and by rule', () => {
  assert.deepEqual([errors.first(), errors.first('nothing')], ['First Name is required.', undefined]);
  assert.deepEqual(
    errors.get('items.*.qty'),
    [1, 3].map((row) => `Items #${row} Qty must be a whole number, such as 12.`),
  );
  assert.deepEqual(Object.values(errors.byField()).flat(), errors.all());
  assert.deepEqual(Object.keys(errors.byRule().mail), ['email', 'min_len']);
});

test('readable HTML escapes labels, parameters and values', () => {
  const { errors: bag } = defineForm({
    rules: { a: 'starts,<i>', b: 'required' },
    labels: { a: '<b>"A"' },
    messages: { starts: "{field}: it's {param}, not {value}" },
    sanitize: false,
  }).run({ a: "<u>'{field}$&" });
  assert.equal(
    bag.readable({ field: 'a', wrapper: '<li>:message</li>', fieldClass: 'x"y' }),
    `<li><span class="x&quot;y">&lt;b&gt;&quot;A&quot;</span>: it's &lt;i&gt;, not &lt;u&gt;&#039;{field}$&amp;</li>`,
  );
  assert.equal(
    bag.readable({ field: 'b' }),
    '<span class="gump-error-message"><span class="gump-field">B</span> is required.</span>',
  );
});

test('JSON carries no value, and makes a bag again', () => {
  const json = JSON.stringify(errors);
  assert.doesNotMatch(json, /secret/);
  const back = ErrorBag.from(json);
  assert.deepEqual(
    [back.byField(), back.has('mail', 'valid_email'), back.toJSON()],
    [errors.byField(), true, errors.toJSON()],
  );
  assert.equal(back.translate('de').readable({ field: 'first_name', wrapper: ':message' }), 'First Name is required.');
  assert.throws(() => ErrorBag.from([{ field: 1 }]), TypeError);
});

test('JSON does not name tables', async () => {
  const result = await defineForm({ rules: { a: 'unique,staff;login' }, services: { lookup: () => [true] } }).runAsync({
    a: 'x',
  });
  assert.deepEqual(result.errors.toJSON()[0].params, []);
});

test('translate gives the errors that a run in that language would', () => {
  assert.deepEqual(form.run({}).errors.translate('fr').all(), form.run({}, { lang: 'fr' }).errors.all());
  assert.notDeepEqual(form.run({}).errors.all(), form.run({}, { lang: 'fr' }).errors.all());
});
