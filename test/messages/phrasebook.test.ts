import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addLanguage, defineForm, Gump } from '../../src/index.ts';

const say = (definition, input, lang?) => defineForm(definition).run(input, { lang }).errors.all();

test('the most particular message wins', () => {
  const messages = {
    required: 'any',
    'a.required': 'a',
    b: { required: 'b' },
    'r.*.required': 'row',
    'r.1.required': 'second',
  };
  const rules = {
    a: 'required',
    b: 'required',
    c: 'required',
    d: [{ rule: 'required', message: 'own' }],
    'r.*': 'required',
  };
  assert.deepEqual(say({ rules, messages }, { r: ['', ''] }), ['a', 'b', 'any', 'own', 'row', 'second']);
});

test('a message key may be any name of the rule', () => {
  assert.deepEqual(
    say(
      { rules: { a: 'email', b: 'max_len,1' }, messages: { valid_email: 'x', 'b.maxLength': 'y' } },
      { a: '1', b: 'bb' },
    ),
    ['x', 'y'],
  );
});

test('empty and invalid input can have a message each', () => {
  const definition = {
    rules: { a: 'min_len,2|required' },
    messages: { a: { empty: 'Type it.', invalid: 'Mend it.' } },
  };
  const form = defineForm(definition);
  assert.deepEqual(
    [{}, { a: 'x' }, { a: '' }].map((input) => form.run(input).errors.first()),
    ['Type it.', 'Mend it.', 'Type it.'],
  );
});

test('labels go by field or pattern, and name other fields too', () => {
  const definition = {
    rules: { 'r.*.q': 'integer', 't.*': 'integer', again: 'same,pw', end: 'after,startsAt', startsAt: '' },
    labels: { 'r.*.q': 'Quantity', t: 'Topics', pw: 'Your password' },
  };
  assert.deepEqual(
    say(definition, { r: [{ q: 'x' }], t: ['x'], again: 'x', end: '2000-01-01', startsAt: '2001-01-01' }),
    [
      'Quantity must be a whole number, such as 12.',
      'Topics #1 must be a whole number, such as 12.',
      'Again must match Your password.',
      'End must be a date after Starts At.',
    ],
  );
});

test('a message that quotes the value is made afresh in each run', () => {
  const form = defineForm({ rules: { a: 'integer' }, messages: { integer: '{value} {unknown}' } });
  assert.deepEqual(
    ['x', 'y'].map((a) => form.run({ a }).errors.first()),
    ['x {unknown}', 'y {unknown}'],
  );
});

test('messages and labels may be given by language', () => {
  const definition = {
    rules: { a: 'required', b: 'in,x' },
    labels: { a: { en: 'Name', de: 'Vorname' } },
    messages: { required: { en: '{field}?', de: '{field}!', sv: 'Nej' }, b: { in: 'rule' } },
  };
  assert.deepEqual(
    ['de-AT', 'fr', 'sv'].map((lang) => say(definition, { b: 'y' }, lang)),
    [
      ['Vorname!', 'rule'],
      ['Name?', 'rule'],
      ['Nej', 'rule'],
    ],
  );
});

test('plurals and lists follow the language', () => {
  const limits = (lang, sizes) =>
    sizes.map((size) => say({ rules: { a: `min_len,${size}|required` } }, {}, lang)[0].match(/\d+ \p{L}+/u)[0]);
  assert.deepEqual(limits('en', [1, 2]), ['1 character', '2 characters']);
  assert.deepEqual(
    limits('ru', [1, 5, 21])
      .map((each) => each.split(' ')[1])
      .map((word, _, [one]) => word === one),
    [true, false, true],
  );
  assert.match(say({ rules: { a: 'in,x;y;z' } }, { a: 'q' }, 'de')[0], /x, y oder z/);
  assert.match(say({ rules: { a: 'in,x;y;z' } }, { a: 'q' })[0], /x, y, or z/);
});

test("a language's code may be spelt in any usual way, and an unknown one falls back to the form's", () => {
  const first = (lang, formLang?) => say({ rules: { a: 'required' }, lang: formLang }, {}, lang)[0];
  assert.equal(new Set(['pt-br', 'pt-BR', 'pt_br', 'pt'].map((lang) => first(lang))).size, 1);
  assert.deepEqual(
    [first('de-AT'), first('zh'), first('xx', 'de'), first('<nonsense>')],
    [first('de'), first('zh-CN'), first('de'), 'A is required.'],
  );
  assert.equal(new Set(['en', 'de', 'pt', 'zh'].map((lang) => first(lang))).size, 4);
});

test('addLanguage adds a language or overrides a message, for forms that exist too', () => {
  const form = defineForm({ rules: { a: 'required', b: 'required_with,c', c: 'integer' } });
  const before = form.run({ c: 'x' }, { lang: 'nl' }).errors.all();
  addLanguage('nl', { required_with: 'Ook {field}.' });
  addLanguage('fi', { required: '{field} puuttuu.' });
  assert.deepEqual(form.run({ c: 'x' }, { lang: 'nl' }).errors.all(), before.with(1, 'Ook B.'));
  assert.deepEqual(form.run({ c: 'x' }, { lang: 'fi-FI' }).errors.all(), [
    'A puuttuu.',
    'B puuttuu.',
    'C must be a whole number, such as 12.',
  ]);
  assert.throws(() => addLanguage('not a code', {}), /not a language code/);
  assert.throws(() => addLanguage('fi', { required: 1 }), /object of texts/);
});

test("addLanguage's texts take the placeholders of the form's dialect", () => {
  addLanguage('da', {
    required: ':Attribute mangler.',
    max: { string: ':attribute: :max tegn', numeric: ':attribute: højst :max' },
    scalar: 'Kun én :attribute.',
    alpha: '{field} kl. 10:30',
    min_length: '%s: mindst %s',
  });
  const rules = { first_name: 'required', a: 'max:1', b: 'integer|max:1', c: 'alpha', last_name: 'alpha' };
  assert.deepEqual(say({ dialect: 'laravel', rules }, { a: 'xy', b: 2, c: ['x'], last_name: '1' }, 'da'), [
    'First name mangler.',
    'a: 1 tegn',
    'b: højst 1',
    'Kun én c.',
    'Last Name kl. 10:30',
  ]);
  const codeigniter = { dialect: 'codeigniter', rules: { a: { label: 'Navn', rules: 'min_length[3]' } } };
  assert.deepEqual(say(codeigniter, { a: 'x' }, 'da'), ['Navn: mindst 3']);
  const gump = new Gump('da', { dialect: 'laravel' });
  gump.validate({}, { a: 'required' });
  assert.deepEqual(gump.getErrorsArray(), { a: 'A mangler.' });
  assert.throws(() => addLanguage('da', { attributes: { a: 'Navn' } }), /"attributes" is no text/);
});

test('Portugal has its own plurals, whoever wrote the text', () => {
  const text = '{max, plural, one {# letra} other {# letras}}';
  const inEach = (messages) =>
    ['pt-PT', 'pt_pt', 'pt-BR', 'pt', 'pt-12-x1'].map((lang) =>
      /0 \w+/.exec(say({ rules: { a: 'max_len,0' }, messages }, { a: 'x' }, lang)[0])[0].endsWith('s'),
    );
  for (const messages of [{}, { max_len: text }, { max_len: { pt: text } }])
    assert.deepEqual(inEach(messages), [true, true, false, false, false]);
});

test('another field is named with its row', () => {
  const items = [
    { l: 'a', r: 'b' },
    { l: 'c', r: 'c' },
  ];
  const row = { rules: { l: 'different,r', r: 'alpha' } };
  const flat = { rules: { 'items.*.l': 'different,items.*.r', 'items.*.r': 'alpha' } };
  const nested = (form) => ({ forms: { row: form }, rules: { 'items.*': 'form,row' } });
  for (const [definition, message] of [
    [flat, 'Items #2 L must differ from Items #2 R.'],
    [nested(row), 'Items #2 L must differ from Items #2 R.'],
    [{ ...flat, labels: { 'items.*.r': 'Right', 'items.1.r': 'Last' } }, 'Items #2 L must differ from Last.'],
    [{ ...nested({ ...row, labels: { r: 'Right' } }), labels: { r: 'Outer' } }, 'Items #2 L must differ from Right.'],
    [
      { ...flat, dialect: 'laravel', rules: { 'items.*.l': 'different:items.*.r' }, messages: { different: ':other' } },
      'items.1.r',
    ],
    [{ rules: { 'items.*.l': 'in_array,items.*.r' } }, 'Items #1 L must be one of the values in Items R.'],
  ])
    assert.deepEqual(say(definition, { items }), [message]);
});

test("a schema's message is only text, and a long value is quoted in part", () => {
  const schema = {
    '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ message: 'No {field}' }] }) },
  };
  const [literal, quoting] = say(
    { rules: { a: [schema], b: 'integer' }, messages: { integer: '{value}' } },
    { a: 1, b: 'x'.repeat(999) },
  );
  assert.deepEqual([literal, quoting], ['No {field}', `${'x'.repeat(200)}…`]);
});

test('messages ask in words that a visitor can follow', () => {
  const rules = { a: 'date_format:d/m/Y', b: 'before:-18 years', c: 'boolean' };
  assert.deepEqual(
    say(
      { dialect: 'laravel', rules, services: { now: () => new Date('2030-06-01') } },
      { a: 'x', b: '2020-01-01', c: 'yes' },
    ),
    [
      'A must be a real date or time in the format DD/MM/YYYY.',
      'B must be a date before 2012-06-01.',
      'C must be 1 or 0.',
    ],
  );
});
