import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { defineForm, field, is } from '../../src/index.ts';
import { dns, file, verdicts, waitingVerdicts } from '../dialects/support.ts';
import { failures } from '../pipeline/support.ts';
import { pdf } from '../validators/files/samples.ts';

// These libraries have no rule strings, so their rules are written with the catalogue's names.

describe('FuelPHP', () => {
  test('chained rules, labels, messages and a child validator', () => {
    const boat = defineForm({ rules: { name: field().maxLength(5) } });
    const form = defineForm({
      rules: { nick: field().required(), crew: { label: 'Crew', rules: ['number', { numericMin: 2 }] }, boat: [boat] },
      labels: { nick: 'Skipper' },
      messages: { required: '{label} ({name}) is missing.' },
    });
    assert.equal(form.run({ nick: 'Io', crew: 2, boat: { name: 'Argo' } }).ok, true);
    const result = form.run({ crew: 1, boat: { name: 'Nautilus' } });
    assert.deepEqual(failures(result), ['nick:required', 'crew:numericMin', 'boat.name:max_length']);
    assert.equal(result.errors.first('nick'), 'Skipper (nick) is missing.');
  });

  verdicts('gump', [
    ['matchField,y', ['a'], ['b'], { y: 'a' }],
    ['minLength,2|maxLength,2', ['ab'], ['a', 'abc']],
    ['numericBetween,1;3|numericMax,2', ['1'], ['0', '3']],
    ['type,string;date', ['a', new Date(0)], [1]],
    [[(value) => value instanceof URL], [new URL('https://b.example')], ['https://b.example']],
    ['enum,a;b', ['a'], ['c']],
    ['enumMulti,a;b', [['a', 'b']], [['a', 'c'], 'a']],
  ]);
});

test('Galen: one message for empty and one for invalid, a prefix, and filters for all', () => {
  const form = defineForm({
    prefix: 'note',
    filters: { '**': 'trim', mail: [(value) => String(value).toLowerCase()] },
    rules: { who: ['required', { rule: 'min_len,2', message: 'A longer name, please.' }], mail: 'required|email' },
    messages: { 'who.empty': 'Who are you?', empty: 'Fill this in.' },
  });
  const post = (query: string) => form.run(new URLSearchParams(query));
  assert.deepEqual(post('note[who]=+Io+&note[mail]=IO@moon.example').data, { who: 'Io', mail: 'io@moon.example' });
  assert.deepEqual(post('note[who]=+').errors.byField(), { who: ['Who are you?'], mail: ['Fill this in.'] });
  assert.equal(post('note[who]=I').errors.first(), 'A longer name, please.');
});

test('Notary: named functions, every failure or the first, and errors as JSON', () => {
  const isNew = { name: 'IS_NEW', message: 'Known already.', rule: (value) => value !== 'io' };
  const errorsOf = (bail: boolean) =>
    defineForm({ bail, rules: { mail: ['required', 'valid_email', isNew] } })
      .run({ mail: 'io' })
      .errors.toJSON();
  assert.deepEqual(errorsOf(false)[1], {
    field: 'mail',
    path: ['mail'],
    rule: 'IS_NEW',
    params: [],
    message: 'Known already.',
  });
  assert.deepEqual(
    errorsOf(true).map(({ rule }) => rule),
    ['valid_email'],
  );
});

describe('OriginPHP', () => {
  test("rule options, an object's own properties, and single values", () => {
    const form = defineForm({
      bail: false,
      rules: {
        nick: [{ rule: 'required', on: 'create' }],
        mail: ['optional', { rule: 'email', message: 'No address.', stopOnFail: true }, 'maxLength,3'],
        code: ['required', { rule: 'hex', allowEmpty: true }],
      },
    });
    class Member {
      mail = 'nowhere';
    }
    assert.deepEqual(failures(form.run(new Member(), { on: 'create' })), [
      'nick:required',
      'mail:email',
      'code:required',
    ]);
    assert.equal(form.run({ mail: '', code: 'f0' }, { on: 'update' }).ok, true);
    assert.deepEqual([is('192.0.2.1', 'ip'), is('', 'ip')], [true, false]);
  });

  verdicts('gump', [
    [{ rule: ['date', 'Y-m-d'] }, ['2031-05-03'], ['2031-05-03 07:05:00']],
    [{ rule: ['date', 'd/m/Y'], message: 'No day.' }, ['03/05/2031'], ['2031-05-03']],
    [{ rule: ['dateTime', 'd/m/Y H:i'] }, ['03/05/2031 07:05'], ['2031-05-03 07:05:00']],
    [{ rule: ['range', 1, 3] }, [3], [4]],
    [{ rule: ['in', ['email', 'post']] }, ['email'], ['fax']],
    [{ rule: ['equalTo', 'email'] }, ['email'], ['a@b.example']],
    [{ rule: ['regex', '/^a|b$/'] }, ['a'], ['c']],
    [{ rule: ['required', 'email'] }, ['a@b.example'], ['email', '']],
    ['accepted', ['on'], ['off']],
    ['after,2001-01-01|before,now', ['2002-01-01'], ['2000-01-01', '2999-01-01']],
    ['alphaNumeric', ['a1'], ['a-']],
    ['array', [['a']], ['a']],
    ['boolean,strict', [false], ['1']],
    ['creditCard', ['4012 8888 8888 1881'], ['9999999999999995']],
    ['luhn', ['9999999999999995'], ['9999999999999996']],
    ['date,d/m/Y', ['03/05/2031'], ['2031-05-03']],
    ['dateFormat,H:i:s', ['07:05:00'], ['07:05']],
    ['dateTime', ['2031-05-03 07:05:00'], ['2031-05-03']],
    ['time', ['07:05'], ['25:00']],
    ['float', ['0.25'], ['a']],
    ['integer', ['1'], ['1.5']],
    ['numeric', ['1.5'], ['a']],
    ['string', ['1'], [1]],
    ['equalTo,5', [5, '5'], [6]],
    ['extension,gif', ['a.gif', file('a.gif', 'x')], ['a.png']],
    ['fqdn', ['www.b.example'], ['b']],
    ['greaterThan,1|lessThan,3', [2], [1, 3]],
    ['greaterThanOrEqual,1|lessThanOrEqual,3', [1, 3], [0, 4]],
    ['range,1;3', ['3'], ['4']],
    ['hexColor', ['#abc'], ['abc']],
    ['iban', ['NL91 ABNA 0417 1643 00'], ['NL92 ABNA 0417 1643 00']],
    ['in,a;b|notIn,b', ['a'], ['b', 'c']],
    ['ip,ipv4', ['192.0.2.1'], ['::1']],
    ['ipRange,192.0.2.9;192.0.2.20', ['192.0.2.10'], ['192.0.2.100']],
    ['json', ['"a"'], ['a']],
    ['length,2|lowercase', ['ab'], ['aB', 'a']],
    ['uppercase', ['AB'], ['aB']],
    ['macAddress', ['0a:1b:2c:3d:4e:5f'], ['0a:1b']],
    ['hash,md5;lower', ['a'.repeat(32)], ['A'.repeat(32)]],
    ['notBlank', ['a'], [' ']],
    ['notEmpty', [' '], ['', [], null]],
    ['present', [''], [undefined]],
    ['upload', [file('a', 'x'), undefined], ['a']],
    ['url,bare', ['www.b.example/q=1'], ['b']],
    ['uuid', ['3f2b8c1e-5a4d-4b6f-9e7a-0c1d2e3f4a5b'], ['3f2b8c1e']],
  ]);

  waitingVerdicts(
    'gump',
    [
      ['email,dns', ['a@known.example'], ['a@other.example']],
      ['fqdn,dns', ['known.example'], ['other.example']],
      ['mimeType,application/pdf', [file('a', pdf())], [file('a.pdf', 'text')]],
    ],
    { dns },
  );
});

describe('sFire', () => {
  test('a prefix, lists, combined fields and a function', () => {
    const form = defineForm({
      prefix: 'trip',
      filters: { start: 'combine,%s/%s;month;year' },
      rules: {
        'mails.*': field().email(),
        start: field().required().date('m/Y'),
        seats: [(value) => value !== '13' || 'Unlucky.'],
      },
    });
    const post = (query: string) => form.run(new URLSearchParams(query));
    assert.deepEqual(post('trip[mails][]=a@b.example&trip[month]=05&trip[year]=2031').data, {
      mails: ['a@b.example'],
      start: '05/2031',
    });
    const result = post('trip[mails][]=a&trip[month]=13&trip[year]=2031&trip[seats]=13');
    assert.deepEqual(
      result.errors.items.map(({ rule }) => rule),
      ['email', 'date', 'custom'],
    );
  });

  verdicts('gump', [
    ['after,01.05.2031;d.m.Y|before,01.06.2031;d.m.Y', ['02.05.2031'], ['02.06.2031', '2031-05-02']],
    ['alpha,ascii', ['a'], ['é']],
    ['alpha_numeric_dash,ascii', ['a-1'], ['é']],
    ['between_numeric,1;3|min_numeric,2|max_numeric,2', ['2'], ['1', '3', 'ab']],
    ['contains_text,ak|notcontains,s', ['oak'], ['elm', 'oaks']],
    ['different,y|notdifferent,z', ['b'], ['a', 'c'], { y: 'a', z: 'b' }],
    ['equals,5;strict', ['5'], [5]],
    ['notequals,5', ['6'], [5]],
    ['lengthbetween,1;2', ['ab'], ['abc']],
    ['minwords,2|maxwords,3', ['a b'], ['a', 'a b c d']],
    ['words,2', ['a b'], ['a b c']],
    [[/^[a-c]+$/], ['abc'], ['d']],
  ]);
});

describe("the other libraries' own rules, from the gump dialect", () => {
  verdicts('gump', [
    ['latin', ['Zoë'], ['Зоя']],
    ['not_between,1;3', [4], [2]],
    ['special_char,2;!?', ['!?'], ['!!']],
    ['object', [{ a: 1 }], [['a']]],
    ['float,strict', [1.5], ['1.5']],
    ['allow_blank|required', [''], [undefined, null]],
    ['allow_empty|required', ['', null], [undefined]],
    ['isset', [''], [null]],
    ['alnum_with,.', ['a.1'], ['a-1']],
    ['no_whitespace', ['ab'], ['a b']],
    ['phone', ['+44 20 7946 0958'], ['+44']],
    ['postal_code,PL', ['00-950'], ['0095']],
    ['required_together,y;z', [], ['a'], { y: 1 }],
    ['required_one_of,y;z', ['a'], [''], { y: 1 }],
    ['requires,y;z', [''], ['a'], { y: 1 }],
    ['requires_one_of,y;z', [''], ['a']],
    ['optional_if,field;y|required', [''], [], { y: 1 }],
    ['skip_if,field;y|alpha', ['1'], [], { y: 1 }],
    ['required_when,field_not_set;y', ['a'], ['']],
    ['prepend,a|append,z|equal_to,amz', ['m'], ['n']],
    ['natural', ['0'], ['-1']],
    ['natural_non_zero', ['1'], ['0']],
    ['non_zero', ['-1'], ['0']],
    ['valid_date', [{ year: 2031, month: 5, day: 3 }], [{ year: 2031 }]],
    ['is_empty', [''], ['a']],
    ['valid_html', ['<p>a</p>'], ['<p><b>a</p>']],
    ['social_url,facebook', ['https://facebook.com/otter.77'], ['https://b.example/otter.77']],
  ]);
});
