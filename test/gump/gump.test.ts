import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DefinitionError, Gump } from '../../src/index.ts';
import { dns, file, lookupIn } from '../dialects/support.ts';
import { png } from '../validators/files/samples.ts';

const failures = (gump: Gump) => gump.errors().map(({ field, rule }) => `${field}:${rule}`);

test('isValid gives true or messages, and passes a boolean', () => {
  const rules = { pet_name: 'required' };
  assert.equal(Gump.isValid({ pet_name: 'Rex' }, rules), true);
  assert.deepEqual(Gump.isValid({}, rules), ['<span class="gump-field">Pet Name</span> is required.']);
  assert.deepEqual(
    [{ pet_name: 'Rex' }, {}].map((data) => Gump.passes(data, rules)),
    [true, false],
  );
});

test('static methods work when taken off the class', () => {
  const { isValid, filterInput } = Gump;
  assert.equal(isValid({ a: '1' }, { a: 'integer' }), true);
  assert.deepEqual(filterInput({ a: ' b ' }, { a: 'trim' }), { a: 'b' });
});

test('a one-liner without rules throws, and does not pass', async () => {
  for (const rules of [undefined, null, 'required']) {
    assert.throws(() => Gump.isValid({}, rules), DefinitionError);
    assert.throws(() => Gump.passes({}, rules), DefinitionError);
    await assert.rejects(Gump.isValidAsync({}, rules), DefinitionError);
  }
});

test('validate judges the data as it is, and gives records', () => {
  const gump = new Gump().filterRules({ code: 'trim' });
  const records = [{ field: 'code', value: ' <b>', rule: 'between_len', params: ['1', '2'] }];
  assert.deepEqual(gump.validate({ code: ' <b>' }, { code: 'between_len,1;2' }), records);
  assert.deepEqual(gump.errors(), records);
});

test('run sanitizes, filters and validates, casts nothing, and keeps other keys', () => {
  const input = { name: ' <b>Ada</b> ', age: '36', note: '<i>x</i>', tags: [' a '] };
  const copy = structuredClone(input);
  const gump = new Gump()
    .validationRules({ name: 'alpha', age: 'integer' })
    .filterRules({ name: 'trim', tags: 'trim' });
  assert.deepEqual(gump.run(input), { name: 'Ada', age: '36', note: 'x', tags: ['a'] });
  assert.deepEqual(input, copy);
  assert.equal(gump.run({ age: 'old' }), false);
});

test('the errors are those of the last run', () => {
  const gump = new Gump().validationRules({ a: 'required' });
  const views = () => [gump.errors(), gump.getErrorsArray(), gump.getReadableErrors(), String(gump)];
  assert.deepEqual(views(), [[], {}, [], '']);
  gump.run({});
  gump.filter({ a: ' ' }, { a: 'trim' });
  assert.deepEqual(failures(gump), ['a:required']);
  gump.run({ a: 1 });
  assert.deepEqual(views(), [[], {}, [], '']);
});

test('with checkFields a key needs a rule, and a filter is not one', () => {
  const gump = new Gump().validationRules({ a: 'alpha', 'b.c': '' }).filterRules({ a: 'trim', d: 'trim' });
  assert.deepEqual(gump.run({ a: ' z ', b: { c: 1 } }, true), { a: 'z', b: { c: 1 } });
  assert.equal(gump.run({ a: 'z', b: { e: 1 }, d: 1 }, true), false);
  assert.deepEqual(failures(gump), ['b.e:mismatch', 'd:mismatch']);
  assert.notEqual(gump.run({ d: 1 }), false);
});

test('input that is no object is an error, not an exception', () => {
  const gump = new Gump().validationRules({ a: 'alpha' });
  for (const input of [null, undefined, 3, 'a', []]) {
    assert.equal(gump.run(input), false);
    assert.deepEqual(failures(gump), [':object']);
    assert.deepEqual(gump.filter(input, { a: 'trim' }), {});
  }
});

test('run takes a form post', () => {
  const gump = new Gump().validationRules({ 'tags.*': 'alpha' });
  assert.deepEqual(gump.run(new URLSearchParams('tags[]=a&tags[]=b')), { tags: ['a', 'b'] });
});

test('filter, sanitize and xssClean give copies', () => {
  const input = { a: ` <b>"O'Neil"</b>`, rows: [{ b: '<i>1 < 2</i>' }], n: 3 };
  assert.deepEqual(new Gump().filterRules({ 'rows.*.b': 'upper_case', z: 'trim' }).filter(input), {
    ...input,
    rows: [{ b: '<I>1 < 2</I>' }],
  });
  assert.deepEqual(new Gump().sanitize(input), { a: ` "O'Neil"`, rows: [{ b: '1 < 2' }], n: 3 });
  assert.deepEqual(new Gump().sanitize(input, ['n', 'z']), { n: 3 });
  assert.equal(Gump.xssClean(input).a, ' &#34;O&#39;Neil&#34;');
});

test('each setter chains, and gets with no argument', () => {
  const gump = new Gump();
  const values = {
    validationRules: { a: 'alpha' },
    filterRules: { a: 'trim' },
    setFieldsErrorMessages: { a: { alpha: 'No.' } },
    setFieldLabels: { a: 'First' },
    setFields: { a: { rule: 'alpha', type: 'text' } },
  };
  for (const [method, value] of Object.entries(values)) {
    assert.deepEqual(gump[method](), {});
    assert.equal(gump[method](value), gump);
    assert.deepEqual(gump[method](), value);
  }
});

test('setFields sets rules, filters and labels', () => {
  const gump = new Gump().setFields({ a: { label: 'Town', rule: 'required', filter: 'trim' }, b: { rule: '' } });
  assert.deepEqual(gump.run({ a: ' Ely ', b: 1 }, true), { a: 'Ely', b: 1 });
  gump.run({ a: ' ' });
  assert.deepEqual(gump.getErrorsArray(), { a: 'Town is required.' });
});

test('after a run, setFields gives the values to show again, and no secret', () => {
  const fields = {
    town: { rule: 'required|min_len,4', filter: 'trim' },
    note: { type: 'textarea' },
    'rows.*.qty': { rule: 'integer' },
    password: { rule: 'required' },
    client_secret: { label: 'Secret' },
    pin: { rule: 'numeric', type: 'password' },
  };
  const gump = new Gump().setFields(fields);
  const values = () => Object.values(gump.setFields()).map(({ value }) => value);
  const secrets = { password: 'a', client_secret: 'b', pin: '1' };
  assert.equal(gump.run({ town: ' <b>Ely</b> ', rows: [{ qty: 2 }, {}], ...secrets }), false);
  assert.deepEqual(values(), ['Ely', '', [2, ''], '', '', '']);
  assert.deepEqual(gump.setFields().note, { type: 'textarea', value: '' });
  gump.validate({ note: 'Hello' });
  assert.deepEqual(values(), ['', 'Hello', [], '', '', '']);
  assert.deepEqual(fields.note, { type: 'textarea' });
});

test('hasErrors is about the last run', () => {
  const gump = new Gump().validationRules({ a: 'required' });
  assert.equal(gump.hasErrors(), false);
  gump.run({});
  assert.equal(gump.hasErrors(), true);
  gump.validate({ a: 1 });
  assert.equal(gump.hasErrors(), false);
});

test('removed is about the last cleaning, which validate is not', () => {
  const gump = new Gump().validationRules({ a: 'required' });
  const removed = () => gump.removed().map(({ field, kind, what }) => `${field} ${kind} ${what}`);
  assert.deepEqual(removed(), []);
  assert.equal(gump.run({ a: '<br>', other: 'x\0' }), false);
  assert.deepEqual(removed(), ['a tag br', 'other character U+0000']);
  assert.equal(gump.validate(gump.sanitize({ a: '<i>x</i>' })), true);
  assert.deepEqual(removed(), ['a tag i']);
  gump.filter({ a: '<p onclick="x()">y</p>' }, { a: 'html' });
  assert.deepEqual(removed(), ['a attribute p.onclick']);
  gump.run({ a: 'clean' });
  assert.deepEqual(removed(), []);
});

test('isValid takes the options that isValidAsync does', () => {
  const ask = (a, rules, options) => Gump.is_valid({ a }, { a: rules }, { invalid: 'No.' }, options);
  assert.deepEqual([ask('a1', 'alpha_dash'), ask('a1', 'alpha_dash', { dialect: 'gump1' })], [['No.'], true]);
  assert.equal(ask('2031-05-03', 'past_date', { services: { now: () => new Date('2032-01-01') } }), true);
  assert.throws(() => ask('a', 'alpha', { dialekt: 'gump1' }), /Did you mean "dialect"/);
});

test('field and isEmpty', () => {
  const data = { a: 0, b: null };
  assert.deepEqual(
    ['a', 'b', 'c', 'toString'].map((key) => Gump.field(key, data, 'none')),
    [0, 'none', 'none', 'none'],
  );
  assert.equal(Gump.field('c', data), null);
  assert.deepEqual([undefined, null, '', [], 0, '0', false, ' '].filter(Gump.isEmpty), [undefined, null, '', []]);
});

test('every camelCase member has its PHP spelling', () => {
  const statics = `is_valid is_valid_async filter_input xss_clean add_validator add_filter has_validator has_filter
    set_field_name set_field_names set_error_message set_error_messages is_empty rules_delimiter
    rules_parameters_delimiter rules_parameters_arrays_delimiter`;
  const members = `validation_rules filter_rules set_fields_error_messages set_field_labels set_fields run_async
    validate_async has_errors get_errors_array get_readable_errors`;
  for (const [holder, names] of [
    [Gump, statics],
    [new Gump(), members],
  ] as const) {
    for (const name of names.split(/\s+/)) {
      assert.notEqual(holder[name], undefined, name);
      assert.equal(holder[name], holder[name.replace(/_(.)/g, (_, first) => first.toUpperCase())], name);
    }
  }
});

test('the options of an instance', () => {
  const runWith = (options, rules: string, a: string) =>
    new Gump('en', options).validationRules({ a: rules }).run({ a });
  assert.deepEqual(runWith({ dialect: 'laravel' }, 'between:1,2', 'ab'), { a: 'ab' });
  assert.deepEqual(runWith({ dialect: 'gump1' }, 'alpha_dash', 'a1'), { a: 'a1' });
  assert.deepEqual(runWith({ delimiters: { parameters: '=' } }, 'max_len=2', 'ab'), { a: 'ab' });
  assert.deepEqual(runWith({ sanitize: false }, '', '<b>'), { a: '<b>' });
  assert.equal(runWith({ sanitize: 'reject' }, '', '<b>'), false);

  const services = { now: () => new Date('2031-05-03T12:00:00Z') };
  assert.equal(runWith({ services }, 'past_date', '2031-05-03 15:00'), false);
  assert.notEqual(runWith({ services, timeZone: 'Asia/Tokyo' }, 'past_date', '2031-05-03 15:00'), false);
});

test('an unknown language or option is refused', () => {
  assert.throws(() => new Gump('xx'), /no language "xx"/);
  assert.throws(() => new Gump('en', { timezone: 'UTC' }), /Did you mean "timeZone"/);
});

test('rules that wait need the async members', async () => {
  const lookup = lookupIn({ users: [{ id: 1, nick: 'ada' }] });
  const gump = (context = {}) =>
    new Gump('en', { services: { lookup }, context })
      .validationRules({ nick: 'unique,users;nick;{context.id}' })
      .filterRules({ nick: 'trim' });
  assert.throws(() => gump().run({ nick: 'bo' }), /Async/);
  assert.deepEqual(await gump().runAsync({ nick: ' bo ' }), { nick: 'bo' });
  assert.equal(await gump().runAsync({ nick: ' ada ' }), false);
  assert.equal((await gump().validateAsync({ nick: 'ada' }))[0].rule, 'unique');
  assert.equal(await gump({ id: 1 }).validateAsync({ nick: 'ada' }), true);
});

test('isValidAsync takes messages and options', async () => {
  const ask = (site: string) =>
    Gump.isValidAsync({ site }, { site: 'url_exists' }, { url_exists: 'Gone.' }, { services: { dns } });
  assert.equal(await ask('https://known.example'), true);
  assert.deepEqual(await ask('https://other.example'), ['Gone.']);
  assert.equal(await Gump.isValidAsync({ logo: file('a', png()) }, { logo: 'image' }), true);
  await assert.rejects(Gump.isValidAsync({}, { site: 'url_exists' }), /service "dns"/);
});
