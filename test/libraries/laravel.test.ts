import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineForm, ErrorBag, ValidationError } from '../../src/index.ts';
import { file, lookupIn, verdicts } from '../dialects/support.ts';
import { failures } from '../pipeline/support.ts';
import { png } from '../validators/files/samples.ts';

const dialect = 'laravel';
const services = { lookup: lookupIn({ members: [{ mail: 'io@moon.example' }] }) };

test('early Laravel: arrays of rules, field_rule messages and wrapped errors', async () => {
  const form = defineForm({
    dialect,
    services,
    rules: { nick: ['required', 'max:5'], mail: 'required|email|unique:members' },
    messages: { mail_unique: 'That :attribute is in use.' },
  });
  assert.equal((await form.runAsync({ nick: 'Leda', mail: 'leda@moon.example' })).ok, true);
  const { errors } = await form.runAsync({ nick: 'Ganymede', mail: 'io@moon.example' });
  assert.deepEqual([errors.has('nick'), errors.first('mail')], [true, 'That mail is in use.']);
  assert.equal(
    errors.readable({ field: 'mail', wrapper: '<p>:message</p>' }),
    '<p>That <span class="gump-field">mail</span> is in use.</p>',
  );
});

test('Laravel 4: failed rules, a rule of your own, and errors across a redirect', () => {
  const form = defineForm({
    dialect,
    rules: { nick: 'required|min:4|rhymes:da' },
    custom: {
      validators: { rhymes: { test: (value, [end]) => value.endsWith(end), params: ['end'], message: 'End in :end.' } },
    },
  });
  assert.equal(form.run({ nick: 'Leda' }).ok, true);
  const flashed = ErrorBag.from(JSON.stringify(form.run({ nick: 'Io' }).errors));
  assert.deepEqual(Object.keys(flashed.byRule().nick), ['min', 'rhymes']);
  assert.equal(flashed.get('nick')[1], 'End in da.');
});

test('Laravel 5: an upload form that throws a 422', async () => {
  const form = defineForm({
    dialect,
    rules: {
      cover: 'required|mimes:gif,png|max:1|dimensions:min_width=8,max_height=90',
      name: 'bail|required|min:3|alpha',
    },
    messages: { 'cover.max': 'Keep it under :max KB.' },
  });
  const body = (cover: Uint8Array, name: string) => {
    const posted = new FormData();
    posted.set('cover', file('cover.png', cover));
    posted.set('name', name);
    return posted;
  };
  assert.equal((await form.parseAsync(body(png(8, 8), 'Leda'))).cover.name, 'cover.png');
  const error = await form.parseAsync(body(png(60, 60, { compressed: false }), '1')).catch((thrown) => thrown);
  assert.ok(error instanceof ValidationError);
  assert.deepEqual([error.status, failures(error)], [422, ['cover:max', 'name:min']]);
  assert.equal(error.errors.first('cover'), 'Keep it under 1 KB.');
});

test('October CMS: only validated data, conditional rules, and arrays', () => {
  const form = defineForm({
    dialect,
    rules: {
      boats: 'required|integer',
      harbour: [{ rule: 'required|max:20', when: ({ values }) => Number(values.boats) > 2 }],
      'crew[][first]': 'required_with:crew.*.last',
      'crew[][last]': 'sometimes|string',
    },
    messages: { 'crew.*.first': { required_with: 'Name sailor :position.' } },
  });
  assert.deepEqual(form.parse({ boats: '2', admin: '1' }), { boats: 2 });
  const result = form.run({ boats: '3', crew: [{}, { last: 'Nemo' }] });
  assert.deepEqual(failures(result), ['harbour:required', 'crew.1.first:required_with']);
  assert.equal(result.errors.first('crew.*.first'), 'Name sailor 2.');
});

// The rules of those versions that need no service or file.
verdicts(dialect, [
  ['accepted', ['yes', 'on', 1], ['no', undefined]],
  ['after:tomorrow', ['2999-01-01'], ['2001-01-01']],
  ['after_or_equal:y|before_or_equal:y', ['2031-05-03'], ['2031-05-02', '2031-05-04'], { y: '2031-05-03' }],
  ['alpha', ['é'], ['é1']],
  ['alpha_num', ['é1'], ['é_']],
  ['confirmed', ['a'], ['b'], { x_confirmation: 'a' }],
  ['date_format:Y-n-j', ['2031-5-3'], ['2031-05-03']],
  ['different:y|same:z', ['b'], ['a', 'c'], { y: 'a', z: 'b' }],
  ['digits:2|digits_between:1,3', ['07'], ['7', '-7']],
  ['array|distinct', [['a', 'b']], [['a', 'a']]],
  ['filled', [undefined], ['']],
  ['present', [''], [undefined]],
  ['in:a,b|not_in:b', ['a'], ['b', 'c']],
  ['ip|ipv4', ['192.0.2.1'], ['::1']],
  ['ipv6', ['::1'], ['192.0.2.1']],
  ['json', ['[]'], ['[']],
  ['size:3', ['100'], ['3']],
  ['numeric|size:3', ['3'], ['100']],
  ['timezone', ['Asia/Tokyo'], ['Tokyo']],
  ...['if:y,1,2', 'unless:y,3', 'with:y,z', 'with_all:y', 'without:y,z', 'without_all:z'].map((condition) => [
    `required_${condition}`,
    ['a'],
    [''],
    { y: 2 },
  ]),
]);
