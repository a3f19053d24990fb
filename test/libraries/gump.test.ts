import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Gump } from '../../src/index.ts';
import { file } from '../dialects/support.ts';

const failures = (gump: Gump) => gump.errors().map(({ field, rule }) => `${field}:${rule}`);
const phpUpload = (name: string, error = 0) => ({ name, type: '', tmp_name: 'upload-1', error, size: 9 });

const member = {
  nick: ' <b>otter77</b> ',
  mail: ' ot(ter)@river.example',
  size: 'm ',
  card: '4012888888881881',
  about: 'the otter of the river',
};
const cleanMember = {
  nick: 'otter77',
  mail: 'otter@river.example',
  size: 'm',
  card: member.card,
  about: 'otter river',
};

function memberForm(gump: Gump, sizes: string): Gump {
  return gump
    .validation_rules({
      nick: 'required|alpha_numeric|max_len,20|min_len,4',
      mail: 'required|valid_email',
      size: `required|exact_len,1|contains,${sizes}`,
      card: 'required|valid_cc',
    })
    .filter_rules({ nick: 'trim|sanitize_string', mail: 'trim|sanitize_email', size: 'trim', about: 'noise_words' });
}

describe('GUMP 2', () => {
  test('the short format, with files, lists and paths', () => {
    const rules = {
      pin: 'required|between_len,4;8',
      photo: 'required_file|extension,gif;png',
      topics: 'required|alpha_numeric',
      'owner.name': 'required',
      'pets.*.age': 'required',
    };
    const data = {
      pin: '1234',
      photo: file('a.PNG', 'x'),
      topics: ['a1', 'b2'],
      owner: { name: 'Io' },
      pets: [{ age: 0 }],
    };
    assert.equal(Gump.is_valid(data, rules), true);
    const gump = new Gump();
    gump.validate({ pin: '1', photo: phpUpload('a.exe'), topics: ['a', '!'], pets: [{ age: 1 }, {}] }, rules);
    assert.deepEqual(failures(gump), [
      'pin:between_len',
      'photo:extension',
      'topics:alpha_numeric',
      'owner.name:required',
      'pets.1.age:required',
    ]);
  });

  test('the array format, with messages by field', () => {
    const errors = Gump.is_valid(
      { pin: '1', photo: phpUpload('a.exe'), code: 'x' },
      {
        nick: ['required'],
        pin: ['required', { between_len: [4, 8] }],
        photo: ['required_file', { extension: ['gif', 'png'] }],
        code: [{ regex: '/a;b|x/' }],
      },
      {
        nick: { required: 'Pick a nick.' },
        pin: { between_len: '{field}: {param[0]} to {param[1]}.' },
        photo: { extension: 'Use {param}.' },
      },
    );
    assert.deepEqual(errors, ['Pick a nick.', '<span class="gump-field">Pin</span>: 4 to 8.', 'Use gif, png.']);
  });

  test('filtering alone', () => {
    const filtered = Gump.filter_input({ a: ' oak ', b: 'Tall Trees' }, { a: ['trim', 'upper_case'], b: 'slug' });
    assert.deepEqual(filtered, { a: 'OAK', b: 'tall-trees' });
  });

  test('the long format', () => {
    const gump = memberForm(new Gump(), 's;m').set_fields_error_messages({ nick: { required: 'Pick a nick.' } });
    assert.deepEqual(gump.run(member), cleanMember);
    assert.equal(gump.run({ ...member, nick: ' ' }), false);
    assert.deepEqual(
      [gump.get_errors_array(), gump.get_readable_errors()],
      [{ nick: 'Pick a nick.' }, ['Pick a nick.']],
    );
  });

  test('rules and filters of your own', () => {
    Gump.add_validator('spelt', (_field, _input, params, value) => value === params[0], 'Write {param}.');
    Gump.add_filter('loud', (value: string) => value.toUpperCase());
    const gump = new Gump().filter_rules({ a: 'loud' }).validation_rules({ a: 'spelt,YES' });
    assert.deepEqual(gump.run({ a: 'yes' }), { a: 'YES' });
    assert.deepEqual(Gump.is_valid({ a: 'no' }, { a: 'spelt,YES' }), ['Write YES.']);
  });
});

describe('GUMP 1', () => {
  test('the short format, with a label and a file', () => {
    const rules = { addr: 'required|street_address', scan: 'required_file|extension,pdf' };
    assert.equal(Gump.is_valid({ addr: '4 Mill Lane', scan: phpUpload('a.pdf') }, rules), true);
    Gump.set_field_name('addr', 'Address');
    const errors = Gump.is_valid({ addr: null, scan: phpUpload('', 4) }, rules);
    assert.deepEqual([errors.length, errors[0]], [2, '<span class="gump-field">Address</span> is required.']);
  });

  test('the long format, and keys that have no rule', () => {
    const gump = memberForm(new Gump('en', { dialect: 'gump1' }), 's m');
    assert.deepEqual(gump.run(gump.sanitize(member)), cleanMember);
    assert.equal(gump.run(member, true), false);
    assert.deepEqual(failures(gump), ['about:mismatch']);
    assert.match(gump.get_readable_errors(true), /<span class="gump-field">About<\/span>/);
  });

  test('callbacks and methods that read the input by field', () => {
    Gump.add_validator('is_date', (field, input) => input[field] instanceof Date);
    assert.deepEqual(
      [new Date(0), 'today'].map((a) => Gump.passes({ a }, { a: 'is_date' })),
      [true, false],
    );

    class Forest extends Gump {
      validate_tree(field, input): boolean {
        return input[field] === 'oak';
      }

      filter_singular(value: string): string {
        return value.replace(/s$/, '');
      }
    }
    const forest = new Forest();
    assert.equal(forest.validate(forest.filter({ a: 'oaks' }, { a: 'singular' }), { a: 'tree' }), true);
    assert.notEqual(forest.validate({ a: 'oaks' }, { a: 'tree' }), true);
  });

  test('ISO 8601 dates, and Twitter handles', () => {
    const passing = (rule: string, values: string[]) =>
      values.filter((a) => Gump.is_valid({ a }, { a: rule }, {}, { dialect: 'gump1' }) === true);
    const dates = ['2031-05-03', '2031-05-03 07:05:00', '2031-05-03T07:05:00Z', '2031-05-03T07:05:00+02:00'];
    assert.deepEqual(passing('date', [...dates, '2031-02-30', '03/05/2031']), dates);
    assert.deepEqual(passing('date,d/m/Y', ['2031-05-03', '03/05/2031']), ['03/05/2031']);
    assert.deepEqual(passing('valid_twitter', ['@otter_7', 'sea otter']), ['@otter_7']);
  });

  test('its filters', () => {
    const cases = [
      ['base64_encode|base64_decode', 'é', 'é'],
      ['json_decode', '[1]', [1]],
      ['json_encode', 'a', '"a"'],
      ['rmpunctuation', 'a, b!', 'a b'],
      ['basic_tags', '<div><b>a</b></div>', '<b>a</b>'],
      ['whole_number', '4.9', 4],
      ['ms_word_characters|lower_case', '“A”', '"a"'],
      ['sanitize_numbers', 'a1.5', '15'],
      ['sanitize_floats', 'a1.5', '1.5'],
      ['urlencode', 'a b', 'a%20b'],
      ['htmlencode', '<', '&#60;'],
    ];
    for (const [filters, a, expected] of cases) assert.deepEqual(Gump.filter_input({ a }, { a: filters }).a, expected);
  });
});

test("ProcessWire's module: fields with labels, rules, filters and types", () => {
  const gump = new Gump('en', { dialect: 'gump1' }).setFields({
    who: { label: 'Your name', rule: 'required|min_len,2', filter: 'sanitize_string', type: 'text' },
    desk: { label: 'Desk', rule: 'containsList,sales,repairs|doesNotcontainList,sales', type: 'select' },
  });
  assert.deepEqual(gump.run({ who: '<i>Io</i>', desk: 'repairs' }), { who: 'Io', desk: 'repairs' });
  assert.equal(gump.set_field_labels({ who: 'Name' }).run({ desk: 'sales' }), false);
  assert.deepEqual(failures(gump), ['who:required', 'desk:doesNotcontainList']);
  assert.equal(gump.get_errors_array().who, 'Name is required.');
  assert.deepEqual(
    Object.values(gump.setFields()).map(({ type }) => type),
    ['text', 'select'],
  );
});
