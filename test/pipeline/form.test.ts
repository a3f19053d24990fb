import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { check, defineForm, is, ValidationError } from '../../src/index.ts';
import { dataOf, failures, failuresOf, run } from './support.ts';

describe('stages', () => {
  test('sanitizes, filters, validates and finishes, in that order', () => {
    const definition = {
      filters: { code: 'trim|upper_case' },
      rules: { code: 'required|exact_len,2' },
      finish: { code: 'append,!' },
    };
    const result = run(definition, { code: ' <b>ab</b> ' });
    assert.deepEqual([result.data, result.values], [{ code: 'AB!' }, { code: 'AB' }]);
  });

  test('a failed run has values and no data', () => {
    const result = run({ filters: { a: 'trim' }, rules: { a: 'integer', b: 'required' } }, { a: ' x ', extra: 1 });
    assert.deepEqual([result.ok, result.data, result.values], [false, undefined, { a: 'x' }]);
    assert.deepEqual(failures(result), ['a:integer', 'b:required']);
  });

  test('finish skips empty values, and reaches rows before their list', () => {
    const definition = {
      rules: { a: 'max_len,9', 'tags.*': 'alpha' },
      finish: { a: 'md5', 'tags.*': 'upper_case', tags: 'json_encode' },
    };
    assert.deepEqual(dataOf(definition, { a: '', tags: ['x', 'y'] }), { a: null, tags: '["X","Y"]' });
  });

  test('a filter that refuses fails its field, in any stage', () => {
    for (const definition of [
      { filters: { a: 'json_decode' }, rules: { a: 'required' } },
      { rules: { a: 'required|json_decode|array' }, shapes: 'loose' },
      { finish: { a: 'json_decode' }, rules: { a: 'required' } },
    ]) {
      assert.deepEqual(failuresOf(definition, { a: '{oops' }), ['a:json_decode']);
    }
  });

  test('a filter among the rules runs where it is written, and trim first', () => {
    assert.deepEqual(dataOf({ rules: { a: 'exact_len,2|sha1|exact_len,40|trim' } }, { a: ' ab ' }).a.length, 40);
    assert.deepEqual(failuresOf({ rules: { a: 'exact_len,2|sha1|exact_len,3' }, bail: false }, { a: 'abc' }), [
      'a:exact_len',
    ]);
    assert.deepEqual(dataOf({ rules: { a: 'max_len,5|md5' } }, { a: '' }), { a: null });
  });

  test('a default among the rules is supplied too, and a filter drops no row', () => {
    assert.deepEqual(dataOf({ rules: { a: 'integer|default,5', b: '' } }, { b: 'x' }), { a: 5, b: 'x' });
    assert.deepEqual(dataOf({ rules: {}, filters: { 'a.*': 'copy_from,b' } }, { a: ['x'] }), { a: [null] });
  });

  test('** filters every text, and no number', () => {
    const definition = {
      filters: { '**': 'trim' },
      rules: { a: 'string', n: 'integer,strict', 'l.*.b': 'string' },
      unknown: 'keep',
    };
    assert.deepEqual(dataOf(definition, { a: ' a ', n: 1, l: [{ b: ' b ', c: [' c '] }] }), {
      a: 'a',
      n: 1,
      l: [{ b: 'b', c: ['c'] }],
    });
  });

  test('a * in filters trims the named fields and lets no other in', () => {
    assert.deepEqual(dataOf({ filters: { '*': 'trim' }, rules: { a: 'required' } }, { a: ' x ', admin: '1' }), {
      a: 'x',
    });
  });

  test('default and combine add keys, and the groups that hold them', () => {
    const definition = { filters: { 'seo.robots': 'default,index', day: 'combine,-;y;m;d' }, rules: { day: 'date' } };
    assert.deepEqual(dataOf(definition, { y: '2030', m: ' 01', d: '02' }), {
      day: '2030-01-02',
      seo: { robots: 'index' },
    });
  });
});

describe('casting', () => {
  const rules = {
    i: 'integer',
    f: 'float',
    b: 'boolean',
    n: 'numeric',
    c: 'contains,Draft;Live',
    t: 'max_len,9',
    l: 'list',
  };

  test('gives each kind its type', () => {
    const input = { i: '42', f: '1.50', b: 'no', n: '01234', c: ' LIVE', t: false, l: [] };
    assert.deepEqual(dataOf({ rules }, input), { i: 42, f: 1.5, b: false, n: '01234', c: 'Live', t: 'false', l: [] });
    assert.deepEqual(dataOf({ rules, cast: false }, input), input);
  });

  test('blank becomes null, and absent stays absent', () => {
    assert.deepEqual(dataOf({ rules }, { i: '', b: null, t: [], l: '' }), { i: null, b: null, t: null, l: null });
    assert.deepEqual(dataOf({ rules: { a: 'integer' }, dialect: 'laravel' }, { a: '  ' }), { a: null });
  });

  test('a number that a double cannot hold is an error', () => {
    assert.deepEqual(failuresOf({ rules }, { i: '9007199254740993', f: '1e999' }), ['i:integer', 'f:float']);
  });

  test('a boolean is judged by the text that it becomes', () => {
    assert.deepEqual(failuresOf({ rules: { a: 'max_len,1', b: 'in,1', c: 'max,1' } }, { a: true, b: true, c: true }), [
      'a:max_len',
      'b:in',
      'c:max',
    ]);
  });

  test('a filter that gives a number or boolean keeps it', () => {
    assert.deepEqual(
      dataOf({ filters: { a: 'whole_number', b: 'boolean' }, rules: { a: 'required' } }, { a: '15px', b: 'on' }),
      { a: 15, b: true },
    );
  });

  test('a condition sees a choice in its listed spelling', () => {
    const definition = { rules: { status: 'contains,draft;live', body: 'required_if,status;live' } };
    assert.deepEqual(failuresOf(definition, { status: 'LIVE' }), ['body:required_if']);
  });
});

describe('unknown fields', () => {
  const rules = { a: 'required', 'rows.*.id': 'integer' };
  const input = { a: 'x', b: '<i>y</i>', rows: [{ id: 1, c: 2 }, { c: 3 }] };

  test('are stripped at every depth, without dropping a row', () => {
    assert.deepEqual(dataOf({ rules }, input), { a: 'x', rows: [{ id: 1 }, {}] });
  });

  test('are sanitized when kept', () => {
    assert.deepEqual(dataOf({ rules, unknown: 'keep' }, input), { ...input, b: 'y' });
  });

  test('are named when rejected, but a confirmation is expected', () => {
    assert.deepEqual(failuresOf({ rules, unknown: 'reject' }, input), [
      'rows.0.c:mismatch',
      'rows.1.c:mismatch',
      'b:mismatch',
    ]);
    assert.deepEqual(dataOf({ rules: { pin: 'confirmed' }, unknown: 'reject' }, { pin: '1', pin_confirmation: '1' }), {
      pin: '1',
    });
  });

  test('can be read by rules and functions, and still stay out of the values', () => {
    const result = run(
      { rules: { a: [{ rule: 'required', when: ({ values }) => values.b === 'y' }] } },
      { b: input.b },
    );
    assert.deepEqual([failures(result), result.values], [['a:required'], {}]);
  });
});

describe('paths', () => {
  test('take dots, brackets and escapes', () => {
    const rules = { 'a[b]': 'required', 'c[][d]': 'required', 'e\\.f': 'required' };
    const result = run({ rules }, { c: [{}] });
    assert.deepEqual(
      result.errors.items.map(({ field, path }) => [field, path]),
      [
        ['a.b', ['a', 'b']],
        ['c.0.d', ['c', 0, 'd']],
        ['e\\.f', ['e.f']],
      ],
    );
  });

  test('a required row field with no rows names the pattern, unless the list has rules', () => {
    assert.deepEqual(failuresOf({ rules: { 'items.*.qty': 'required' } }, { items: [] }), ['items.*.qty:required']);
    assert.deepEqual(failuresOf({ rules: { 'a.*.b.*.c': 'required' } }, { a: [{ b: [] }] }), ['a.0.b.*.c:required']);
    assert.deepEqual(dataOf({ rules: { items: 'array', 'items.*.qty': 'required' } }, {}), {});
  });

  test("a parameter's * is the same row", () => {
    const rules = { 'r.*.from': 'date', 'r.*.to': 'after,r.*.from' };
    const r = [
      { from: '2030-01-01', to: '2030-01-02' },
      { from: '2031-01-01', to: '2030-01-02' },
    ];
    assert.deepEqual(failuresOf({ rules }, { r }), ['r.1.to:after']);
  });

  test('a named member gets the rules of the * too', () => {
    assert.deepEqual(
      failuresOf({ rules: { 't.*': 'max_len,2', 't.en': 'required' } }, { t: { en: 'long', de: 'lang' } }),
      ['t.en:max_len', 't.de:max_len'],
    );
  });

  test('a prefix is where the fields are read from', () => {
    const definition = { prefix: 'contact', rules: { email: 'required' } };
    assert.deepEqual(dataOf(definition, new URLSearchParams('contact[email]=a&email=b')), { email: 'a' });
    assert.deepEqual(failuresOf(definition, { email: 'b' }), ['email:required']);
  });
});

describe('run options', () => {
  test('bail decides how many errors a field has', () => {
    const rules = { a: 'alpha|min_len,3' };
    assert.deepEqual(failuresOf({ rules }, { a: '1' }), ['a:alpha']);
    assert.deepEqual(failuresOf({ rules, bail: false }, { a: '1' }), ['a:alpha', 'a:min_len']);
  });

  test('partial judges what is present, and adds no default', () => {
    const definition = { filters: { c: 'default,x' }, rules: { a: 'required', b: 'required', 'g.h': 'required' } };
    assert.deepEqual(dataOf(definition, { a: 'x' }, { partial: true }), { a: 'x' });
    assert.deepEqual(failuresOf(definition, { b: '' }, { partial: true }), ['b:required']);
  });

  test('a scenario turns its rules on', () => {
    const definition = { rules: { pw: [{ rule: 'required', on: ['create', 'reset'] }, 'min_len,3'] } };
    assert.deepEqual(failuresOf(definition, {}, { on: 'create' }), ['pw:required']);
    assert.deepEqual([failuresOf(definition, {}, { on: 'update' }), failuresOf(definition, {})], [[], []]);
  });

  test('dates are read in the given zone and by the given clock', () => {
    const definition = { rules: { a: 'date_equals,today' }, services: { now: () => new Date('2030-01-01T23:00:00Z') } };
    assert.deepEqual(failuresOf(definition, { a: '2030-01-02' }), ['a:date_equals']);
    assert.deepEqual(failuresOf({ ...definition, timeZone: 'Asia/Tokyo' }, { a: '2030-01-02' }), []);
  });
});

test('checks see the whole form, after the field rules', () => {
  const checks = [
    (values, fail) => values.a === values.b || fail('rows.0', '{field} clashes.'),
    (_, fail) => fail('', 'No.', 'closed'),
  ];
  const { errors } = run({ rules: { a: 'integer' }, checks }, { a: 'x', b: 'y' });
  assert.deepEqual(errors.byRule(), {
    a: { integer: 'A must be a whole number, such as 12.' },
    'rows.0': { check: 'Rows #1 clashes.' },
    '': { closed: 'No.' },
  });
});

test('parse gives the data or throws a ValidationError', async () => {
  const form = defineForm({ rules: { a: 'required|integer' } });
  assert.deepEqual([form.parse({ a: '1' }), await form.parseAsync({ a: '2' })], [{ a: 1 }, { a: 2 }]);
  const isIt = (error) => error instanceof ValidationError && error.status === 422 && error.errors.has('a', 'required');
  assert.throws(() => form.parse({}), isIt);
  await assert.rejects(form.parseAsync({}), isIt);
});

test('a form does not change when its definition does', () => {
  const definition = { rules: { a: [{ in: ['x'] }] }, filters: { l: [{ default: [['kept']] }] }, shapes: 'loose' };
  const form = defineForm(definition);
  definition.rules.a[0].in.push('y');
  form.run({}).data.l.push('spoiled');
  assert.deepEqual([form.run({ a: 'y' }).ok, form.run({}).data, Object.isFrozen(form)], [false, { l: ['kept'] }, true]);
});

test('check runs one value through the pipeline', () => {
  assert.equal(check(' <b>7</b> ', 'integer', { filters: 'trim' }).data, 7);
  assert.deepEqual(check('x', 'integer', { label: 'Age' }).errors.all(), ['Age must be a whole number, such as 12.']);
  assert.equal(check('abcd', 'max:3', { dialect: 'laravel' }).ok, false);
});

test('is judges a value as it is, empty or not', () => {
  const verdicts = ['a@example.com', '', undefined, [], ['a@example.com'], '<b>a@example.com</b>'].map((each) =>
    is(each, 'valid_email'),
  );
  assert.deepEqual(verdicts, [true, false, false, false, false, false]);
  assert.deepEqual([is('', 'max_len,3'), is('ab', [/^a/]), is('ab', [/^b/])], [true, true, false]);
});

test('a filter among the rules cannot empty a required field', () => {
  assert.deepEqual(failuresOf({ rules: { a: 'required|html' } }, { a: '<p><br></p>' }), ['a:required']);
});

test("members are judged on what their parent's filters make, wherever those are written", () => {
  const definition = { rules: { t: 'required|split', 't.*': 'integer' } };
  assert.deepEqual(
    [dataOf(definition, { t: '1,2' }), failuresOf(definition, { t: '1,x' })],
    [{ t: [1, 2] }, ['t.1:integer']],
  );
});

test('a partial run cannot wipe a group that has required members', () => {
  assert.deepEqual(failuresOf({ rules: { 'a.b': 'required', 'a.c': 'alpha' } }, { a: null }, { partial: true }), [
    'a.b:required',
  ]);
});

test('a long key over many rows is refused once, and quoted in part', () => {
  const { errors } = run({ rules: { g: 'object', 'g.*.*': 'integer' } }, { g: { ['k'.repeat(5000)]: ['x', 'y'] } });
  assert.deepEqual([errors.size, errors.items[0].rule, errors.first().length < 300], [1, 'mismatch', true]);
});

test("a nested form's dropped errors are reported as dropped", () => {
  const inner = defineForm({ rules: { 'l.*': 'integer' }, limits: { errors: 1 } });
  assert.equal(run({ rules: { a: [inner] } }, { a: { l: ['x', 'y'] } }).errors.truncated, true);
});

test('check uses the services of each call', () => {
  const seen = [{ rows: [] }, { rows: [] }];
  const note = (value, { services }) => services.db.rows.push(value) > 0;
  for (const db of seen) check('x', note, { services: { db } });
  assert.deepEqual(seen, [{ rows: ['x'] }, { rows: ['x'] }]);
});

test("date rules read a value in its field's format", () => {
  const rules = { a: 'date,d/m/Y|min_age,18', b: 'date,d/m/Y|past_date', c: 'date,d/m/Y|min_age,18' };
  const input = { a: '01/12/2008', b: '01/12/2026', c: '31/12/1980' };
  assert.deepEqual(failuresOf({ rules, services: { now: () => new Date('2026-02-01') } }, input), [
    'a:min_age',
    'b:past_date',
  ]);
});
