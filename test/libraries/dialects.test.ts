import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, defineForm, is } from '../../src/index.ts';
import { failures } from '../pipeline/support.ts';

test('Aplus: labels, paths, a rule of your own, and only the fields that were sent', () => {
  const form = defineForm({
    dialect: 'aplus',
    rules: { 'owner[mail]': 'required|email', nick: ['required', 'minLength:2'], berth: 'required|berth' },
    labels: { berth: 'Mooring' },
    custom: { validators: { berth: { test: (value) => /^[A-F]\d$/.test(value), message: '{field} is unknown.' } } },
  });
  assert.equal(form.run({ owner: { mail: 'io@moon.example' }, nick: 'Io', berth: 'C4' }).ok, true);
  assert.deepEqual(failures(form.run({ berth: 'C4' })), ['owner.mail:required', 'nick:required']);
  assert.deepEqual(form.run({ berth: 'Z9' }, { partial: true }).errors.all(), ['Mooring is unknown.']);
});

for (const [version, nick, all] of [
  [3, 'min_length:3|max_length:6', 'required'],
  [4, ['min_length:3', 'max_length:6'], ['required']],
  [5, ['min_length(3)', 'max_length(6)'], ['required']],
]) {
  test(`Mako ${version}: shared rules, and overridden messages and names`, () => {
    const form = defineForm({
      dialect: 'mako',
      rules: { '*': all, nick, mail: 'email' },
      labels: { mail: 'address' },
      messages: { mail: { required: 'Give your %s.' } },
    });
    assert.deepEqual(form.parse({ nick: 'Leda', mail: 'l@moon.example' }), { nick: 'Leda', mail: 'l@moon.example' });
    const result = form.run({ nick: 'Io' });
    assert.deepEqual(failures(result), ['nick:min_length', 'mail:required']);
    assert.equal(result.errors.first('mail'), 'Give your address.');
  });
}

test('JetFire: shared keys, errors by rule, and single values', () => {
  const form = defineForm({
    dialect: 'jetfire',
    rules: { 'town|street': 'alpha|length:<12', floor: 'int|max:9|min:1', zip: 'postalCode:DE' },
    messages: { 'alpha:town': 'Letters only.', length: ':field is too long.' },
  });
  const address = { town: 'Bad Ems', street: 'Am Markt', floor: '2', zip: '56130' };
  assert.deepEqual(form.parse(address), { ...address, floor: 2 });
  assert.deepEqual(form.run({ ...address, town: 'Bad Ems 56130' }).errors.byRule(), {
    town: { alpha: 'Letters only.', length: 'town is too long.' },
  });
  assert.equal(is('Bad Ems', 'alpha', { dialect: 'jetfire' }), true);
  assert.equal(check('20', 'int|max:9', { dialect: 'jetfire', label: 'floor' }).errors.has('value', 'max'), true);
});

test('SimpleValidator: field parameters, named functions, labels and has', () => {
  const form = defineForm({
    dialect: 'simple-validator',
    rules: {
      seat: ['required', 'integer', { is_free: (value) => value !== '13' }],
      pin: ['equals(:pin2)'],
      pin2: ['required'],
    },
    labels: { seat: 'Your seat' },
    messages: { is_free: ':attribute is taken.' },
  });
  assert.equal(form.run({ seat: '12', pin: 'a', pin2: 'a' }).ok, true);
  const { errors } = form.run({ seat: '13', pin: 'a', pin2: 'b' });
  assert.deepEqual(
    [errors.first(), errors.has('pin', 'equals'), errors.has('pin2')],
    ['Your seat is taken.', true, false],
  );
});

test('Validatr: messages by field and rule, and a rule with extra parameters', () => {
  const form = defineForm({
    dialect: 'validatr',
    rules: { word: 'required|min:3|equal:Open:[s]', code: 'framed:(:)' },
    messages: { word: { required: 'Say it.', min: 'Longer.', equal: 'Wrong.' }, code: { framed: 'Frame it.' } },
    custom: { validators: { framed: { test: (value, [a, z]) => value.startsWith(a) && value.endsWith(z) } } },
  });
  assert.equal(form.run({ word: 'Open', code: '(1)' }).ok, true);
  assert.deepEqual(form.run({ word: '', code: '1' }).errors.byRule(), {
    word: { required: 'Say it.', min: 'Longer.', equal: 'Wrong.' },
    code: { framed: 'Frame it.' },
  });
});

test('the CodeIgniter style: keyed rules with labels, a callback, and values to show again', () => {
  const form = defineForm({
    dialect: 'codeigniter',
    rules: {
      nick: { label: 'nickname', rules: ['trim', 'required', { min_length: 2, max_length: 9 }] },
      mail: { label: 'address', rules: ['trim', 'valid_email', { callback__staff: '.example' }] },
    },
    custom: { validators: { _staff: { test: (value, [end]) => value.endsWith(end) || '%s must end in %s' } } },
  });
  assert.deepEqual(form.parse({ nick: ' Io ' }), { nick: 'Io' });
  const { errors, values } = form.run({ nick: ' Io ', mail: 'io@moon.test' });
  assert.deepEqual([errors.all(), values.nick], [['address must end in .example'], 'Io']);
});

test('Cora: every failure, a check that waits, and a list of errors', async () => {
  const form = defineForm({
    dialect: 'codeigniter',
    bail: false,
    rules: { nick: 'required|nickFree|trim', pin: 'required', pin2: 'min_length[4]|matches[pin]' },
    custom: { validators: { nickFree: { test: async (value) => value !== 'Io', message: 'Taken.' } } },
  });
  assert.equal((await form.runAsync({ nick: 'Leda', pin: '1234', pin2: '1234' })).ok, true);
  const result = await form.runAsync({ nick: ' Io ', pin: '1234', pin2: '1' });
  assert.deepEqual(failures(result), ['nick:nickFree', 'pin2:min_length', 'pin2:matches']);
  assert.equal(result.errors.readable({ field: 'nick', wrapper: '<li>:message</li>' }), '<li>Taken.</li>');
});
