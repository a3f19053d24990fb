import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fullToolkit } from '../../src/full/toolkit.ts';
import { defineForm } from '../../src/index.ts';
import { formOf } from '../../src/pipeline/form.ts';

const places = (form) => form.warnings.map(({ field, rule }) => `${field} ${rule}`);
const messages = (definition) => defineForm(definition).warnings.map(({ message }) => message);

/** Each case is a dialect, the rules, and the one warning's field, rule and a part of its message. */
function warns(title, cases) {
  for (const [dialect, rules, place, words, more] of cases) {
    test(`${title}: ${dialect} ${JSON.stringify({ ...rules, ...more })}`, () => {
      const form = defineForm({ dialect, rules, ...more });
      assert.deepEqual(places(form), [place]);
      assert.ok(form.warnings[0].message.includes(words), form.warnings[0].message);
    });
  }
}

function staysQuiet(title, cases) {
  for (const [dialect, rules, more] of cases) {
    test(`${title}: ${dialect} ${JSON.stringify({ ...rules, ...more })}`, () =>
      assert.deepEqual(messages({ dialect, rules, ...more }), []));
  }
}

test('a warning has its field, its rule as written, and a message that says where it is', () => {
  assert.deepEqual(defineForm({ rules: { nick: 'lengthBetween,10;3' } }).warnings, [
    {
      field: 'nick',
      rule: 'lengthBetween',
      message:
        'In field "nick", rule "lengthBetween": the range (10, 3) is reversed. Its minimum is above its maximum.',
    },
  ]);
});

test('warnings are worked out once, when they are first read, and cannot be changed', () => {
  let calls = 0;
  const form = formOf({ rules: { a: 'required' } }, { ...fullToolkit, warningsOf: () => [++calls] });
  form.run({});
  assert.equal(calls, 0);
  assert.deepEqual([form.warnings, form.warnings], [[1], [1]]);
  assert.ok(Object.isFrozen(defineForm({ rules: {} }).warnings));
});

warns('a reversed range', [
  ['gump', { a: 'between_numeric,1.5;1.25' }, 'a between_numeric', 'reversed'],
  ['gump', { a: 'not_between,9;1' }, 'a not_between', 'reversed'],
  ['gump', { a: 'date_range,2031-01-01;2030-01-01' }, 'a date_range', 'reversed'],
  ['gump', { a: 'word_count,min;9;max;2' }, 'a word_count', 'reversed'],
  ['gump', { a: 'file_bytes,900;10' }, 'a file_bytes', 'reversed'],
  ['gump', { a: [{ between_len: [9, 2] }] }, 'a between_len', 'reversed'],
  ['gump1', { a: 'between_len,9;2|max_len,5' }, 'a between_len', 'reversed'],
  ['laravel', { a: 'integer|between:10,1' }, 'a between', 'reversed'],
  ['laravel', { a: 'digits_between:6,4' }, 'a digits_between', 'reversed'],
  ['laravel', { a: 'decimal:4,2' }, 'a decimal', 'reversed'],
  ['laravel', { a: 'dimensions:min_width=800,max_width=600' }, 'a dimensions', 'reversed'],
  ['aplus', { a: 'between:9,3' }, 'a between', 'reversed'],
  ['mako', { a: ['between(9,3)'] }, 'a between', 'reversed'],
  ['laravel', { '*': 'between:9,3', a: 'required', b: 'required' }, '* between', 'reversed'],
]);

warns('two limits that leave nothing', [
  ['gump', { a: 'min_len,10|max_len,5' }, 'a min_len', '"min_len" (10) and "max_len" (5)'],
  ['gump', { a: 'greater_than,5|less_than,5' }, 'a greater_than', 'no value'],
  ['gump', { a: 'min_words,5|max_words,2' }, 'a min_words', 'no value'],
  ['gump', { a: 'min_items,5|max_items,2' }, 'a min_items', 'no value'],
  ['gump', { a: ['max_len,5', { rule: 'min_len,9', on: 'create' }] }, 'a min_len', 'no value'],
  ['laravel', { a: 'string|max:3|min:8' }, 'a min', 'no value'],
  ['laravel', { a: 'file|min:900|max:100' }, 'a min', 'no value'],
  ['laravel', { a: 'numeric|gt:10|max:10' }, 'a gt', 'no value'],
  ['laravel', { a: 'after:tomorrow|before:yesterday' }, 'a after', 'no value'],
  ['laravel', { a: 'date_format:d/m/Y|after:01/12/2030|before:02/01/2030' }, 'a after', 'no value'],
  ['codeigniter', { a: 'min_length[9]|max_length[3]' }, 'a min_length', 'no value'],
  ['jetfire', { a: 'min:9|max:3' }, 'a min', 'no value'],
  ['validatr', { a: 'min:9|max:3' }, 'a min', 'no value'],
  ['simple-validator', { a: ['min_length(9)', 'max_length(3)'] }, 'a min_length', 'no value'],
]);

staysQuiet('a range that some value is in', [
  ['gump', { a: 'between_len,3;3', b: 'min_numeric,1000|max_len,5', c: 'not_between,1;3|not_between,7;9' }],
  ['gump', { a: 'min_len,10|truncate,5|max_len,5', b: 'date_range,2030-01-01 12:00;2030-01-01' }],
  [
    'gump',
    {
      a: [
        { rule: 'min_len,9', on: 'create' },
        { rule: 'max_len,5', on: 'update' },
      ],
    },
  ],
  ['laravel', { a: 'integer|digits:4|min:1900', b: 'dimensions:min_width=800,max_height=600', c: 'gt:a|lt:5' }],
  ['laravel', { a: 'date_format:d/m/Y|after:02/01/2030|before:01/12/2030' }],
  ['aplus', { a: 'between:{low},3' }],
]);

warns('a size of the wrong thing', [
  ['laravel', { age: 'required|max:120' }, 'age max', 'counts characters'],
  ['laravel', { 'items.*.unitPrice': 'required|min:1' }, 'items.*.unitPrice min', '"numeric"'],
  ['laravel', { 'scores.*': 'between:0,10' }, 'scores.* between', 'counts characters'],
  ['laravel', { a: 'max:99.5' }, 'a max', 'counts characters'],
  ['laravel', { a: 'between:-90,90' }, 'a between', 'counts characters'],
  ['laravel', { a: 'digits:4|max:2030' }, 'a max', 'counts characters'],
  ['gump', { qty: 'required|max,10' }, 'qty max', 'counts characters'],
  ['laravel', { phone_number: 'numeric|max:11' }, 'phone_number max', '"digits"'],
]);

staysQuiet('a size of the right thing', [
  ['laravel', { title: 'required|max:255', page: 'max:20', body: 'min:0|max:65535', year: 'size:4', pin: 'min:4' }],
  ['laravel', { age: 'integer|max:120', price: 'decimal:2|max:99.99', rate: 'string|max:9', days: 'array|max:7' }],
  ['laravel', { phone: 'numeric|min:0', zip: 'integer|max:99999', code: 'digits:6|max:6', day: 'alpha|max:9' }],
  ['jetfire', { age: 'max:120' }],
  ['validatr', { age: 'max:3' }],
]);

warns('an unknown extension', [
  ['laravel', { a: 'mimes:pdf,dcox' }, 'a mimes', 'Did you mean "docx"?'],
  ['laravel', { a: 'mimes:png,image/jpeg' }, 'a mimes', '"mimetypes"'],
  ['gump', { a: 'mimes,pdf;zzz9' }, 'a mimes', '"zzz9" is not a known extension'],
  ['aplus', { a: 'ext:jgp' }, 'a ext', '"jgp"'],
]);

staysQuiet('known extensions', [
  ['laravel', { a: 'mimes:JPG,jpeg,png,svg,webp,csv,txt,xlsx', b: 'extensions:zzz9' }],
  ['laravel', { a: 'mimes:zzz9' }, { custom: { validators: { mimes: { test: () => true } } } }],
]);

const rows = { 'items.*.from': 'date' };

warns('a reference that is nearly a field', [
  ['gump', { password: 'required', again: 'equalsfield,pasword' }, 'again equalsfield', 'mean "password"?'],
  ['laravel', { type: '', a: 'required_if:tpye,1' }, 'a required_if', 'no field "tpye". Did you mean "type"?'],
  ['laravel', { start_date: '', end: 'after:startDate' }, 'end after', '"start_date"'],
  ['laravel', { email: '', phone: '', a: 'required_without_all:email,Phone' }, 'a required_without_all', '"phone"'],
  ['laravel', { minimum: '', a: 'gte:minimun' }, 'a gte', '"minimum"'],
  ['laravel', { roles: 'array', a: 'in_array:role.*' }, 'a in_array', '"roles"'],
  ['laravel', { password: 'confirmed', password_confirm: '' }, 'password confirmed', '"password_confirm"'],
  ['laravel', { ...rows, 'items.*.to': 'after:from' }, 'items.*.to after', '"items.*.from"'],
  ['laravel', { ...rows, 'items.*.to': 'after:items.from' }, 'items.*.to after', '"items.*.from"'],
  ['laravel', { ...rows, 'items.*.to': 'after:item.*.from' }, 'items.*.to after', '"items.*.from"'],
  ['laravel', { from: '', to: 'after:trip.from' }, 'to after', 'mean "from"?', { prefix: 'trip' }],
  ['aplus', { lowest: '', a: 'greater:{lowset}' }, 'a greater', '"lowest"'],
  ['mako', { email: '', a: 'match:emial' }, 'a match', '"email"'],
  ['jetfire', { status: '', a: 'requiredIf:field_value,staus,live' }, 'a requiredIf', '"status"'],
  ['codeigniter', { password: '', a: 'matches[passwrd]' }, 'a matches', '"password"'],
  ['simple-validator', { password: [], a: ['equals(:passwrd)'] }, 'a equals', '"password"'],
  ['gump', { title: '', slug: '' }, 'slug copy_from', '"title"', { filters: { slug: 'copy_from,titel' } }],
  ['gump', { title: 'required' }, 'titel ', '"filters" names this field', { filters: { titel: 'trim' } }],
  ['gump', { first_name: 'required' }, 'firstName ', '"first_name"', { labels: { firstName: 'Name' } }],
]);

staysQuiet('a reference to a field that has no rules', [
  ['laravel', { password: 'confirmed|different:old_password', a: 'required_if:mode,1', code: '', date: 'gt:rate' }],
  ['laravel', { line_1: '', a: 'required_with:line_2', max_price: '', b: 'gt:min_price', rate: '', c: 'same:date' }],
  ['laravel', { answers: 'nullable|array', why: 'required_if:answers.1,no' }],
  ['laravel', { user_id: 'required_without:user_ids', to_day: '', a: 'after:today' }],
  ['laravel', { ...rows, a: 'after:items.0.from', roles: 'array', b: 'in_array:roles.*', c: 'required_with:items' }],
  ['gump', { title: '', tags: 'array' }, { filters: { '**': 'trim', note: 'trim', 'tags.*': 'trim' } }],
]);

const named = { name: 'required|max:9', email: 'required_if:name,x', 'rows.*.qty': 'integer|min:1' };
const saying = (key, text = 'Text') => ({ messages: { [key]: text } });

warns('a message that is never used', [
  ['laravel', named, 'name required', 'Did you mean "name.required"?', saying('required.name')],
  ['laravel', named, 'name required', 'swapped', saying('required', { name: 'Text' })],
  ['laravel', named, 'nmae required', 'no field "nmae". Did you mean "name"?', saying('nmae.required')],
  ['laravel', named, 'city required', 'no field "city".', saying('city_required')],
  ['laravel', named, 'name requierd', 'no rule "requierd". Did you mean "required"?', saying('name.requierd')],
  ['laravel', named, ' requierd', 'no rule "requierd"', saying('requierd', { en: 'Text', de: 'Text' })],
  ['laravel', named, 'name ', '"name.invalid"', saying('name')],
  ['laravel', named, 'rows.qty min', '"rows.*.qty"', saying('rows.qty.min')],
  ['laravel', named, 'email required', '"required_if"', saying('email.required')],
  ['gump', { a: 'max_len,3' }, 'a max', '"max_len"', saying('a', { max: 'Text' })],
  ['gump', { a: 'handle' }, 'a handle', 'alias', { aliases: { handle: 'alpha' }, ...saying('a.handle') }],
  ['jetfire', { name: 'required' }, 'nmae required', '"name"', saying('required:nmae')],
]);

const sayingAll = (keys) => ({ messages: Object.fromEntries(keys.split(' ').map((key) => [key, 'Text'])) });

staysQuiet('a message that can be used', [
  ['laravel', named, sayingAll('required max.string name.max.string name_required rows.*.qty.min rows.0.qty.int')],
  [
    'laravel',
    named,
    sayingAll('*.required empty name.invalid name.scalar rows.array extra.mismatch name.alpha unique'),
  ],
  ['gump', { a: [{ rule: 'alpha', name: 'letters' }, { is_even: () => true }] }, sayingAll('a.letters a.is_even')],
  ['gump', { a: 'required' }, { checks: () => {}, ...sayingAll('total.too_dear') }],
  ['gump', { a: defineForm({ rules: { b: 'required' } }) }, sayingAll('a.b.required')],
  [
    'gump',
    { 'blocks.*': 'form_by,type;text' },
    { forms: { text: { rules: { body: 'required' } } }, ...sayingAll('blocks.*.body.required blocks.*.type.form_by') },
  ],
]);

test('named forms are inspected once each, whether or not a field uses them', () => {
  const forms = {
    link: { rules: { label: 'between_len,9;3', 'children.*': 'form,link' } },
    spare: { dialect: 'laravel', rules: { kind: '', url: 'required_if:menu.*.kind,web' } },
  };
  assert.deepEqual(messages({ forms, rules: { 'menu.*': 'form,link', top: 'form,link' } }), [
    'In form "link": In field "label", rule "between_len": the range (9, 3) is reversed. Its minimum is above its maximum.',
    'In form "spare": In field "url", rule "required_if": the form has no field "menu.*.kind". Did you mean "kind"?',
  ]);
});

test('a form among the rules, a list and an extension have the warnings of what they hold', () => {
  const address = defineForm({ rules: { zip: 'digits_between,6;4' } });
  assert.deepEqual(places(defineForm({ rules: { home: address } })), ['home.zip digits_between']);
  assert.deepEqual(places(address.list()), ['*.zip digits_between']);
  assert.deepEqual(places(address.extend({ rules: { city: 'required' } })), ['zip digits_between']);
});

test('the messages of a field that was left out are no mistake', () => {
  const form = defineForm({ rules: { a: 'required', b: 'required' }, messages: { 'b.required': 'Text' } });
  for (const derived of [form.omit('b'), form.pick('a'), form.pick('a').extend({ rules: { c: 'required' } })])
    assert.deepEqual(derived.warnings, []);
});
