import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import { defineForm } from '../../src/index.ts';
import { planOf } from '../../src/plan/plan.ts';
import { jsonSchemaOf } from '../../src/schema/json-schema.ts';
import { acceptor } from './ajv.ts';

const UNEXPRESSED = 'x-unexpressed-rules';
const DRAFTS = ['draft-2020-12', 'draft-07'];

const schemaOf = (form, io, target = DRAFTS[0], options = {}) => jsonSchemaOf(planOf(form), io, target, options);
const fieldOf = (definition, io) => schemaOf(defineForm(definition), io).properties.a;

/** The form and its input schema take the good and refuse the bad, and the output schema takes the data. */
function assertAgreement(form, good, bad, { targets = DRAFTS, partial = false } = {}) {
  for (const target of targets) {
    const [input, output] = ['input', 'output'].map((io) => acceptor(schemaOf(form, io, target, { partial })));
    for (const each of [...good, ...bad]) {
      const { ok, data } = form.run(each, { partial });
      const isGood = good.includes(each);
      assert.deepEqual([ok, input(each), ok && output(data)], [isGood, isGood, isGood], JSON.stringify(each));
    }
  }
}

const BLOCK = 'form_by,type;text;image;columns';
const forms = {
  text: { filters: { body: 'html' }, rules: { body: 'required' } },
  image: { rules: { src: 'required|valid_url' } },
  columns: { rules: { 'blocks.*': BLOCK } },
  link: { rules: { label: 'required', 'children.*': 'form,link' } },
};
const page = defineForm({ forms, rules: { 'blocks.*': BLOCK, 'menu.*': 'form,link' } });
const text = { type: 'text', body: '<p>Hi</p>' };
const image = { type: 'image', src: 'https://example.com/a.png' };
const inColumns = (...blocks) => ({ blocks: [{ type: 'columns', blocks }] });

describe('named forms', () => {
  test('are referred to, and the key of a chosen one is a required constant', () => {
    const { properties, $defs } = page.toJsonSchema();
    assert.deepEqual(Object.keys($defs), ['text', 'image', 'columns', 'link']);
    assert.deepEqual(properties.menu.items, { $ref: '#/$defs/link' });
    assert.deepEqual(properties.blocks.items, {
      type: 'object',
      oneOf: [{ $ref: '#/$defs/text' }, { $ref: '#/$defs/image' }, { $ref: '#/$defs/columns' }],
    });
    assert.deepEqual($defs.text, {
      type: 'object',
      properties: { type: { type: 'string', const: 'text' }, body: { type: 'string', minLength: 1 } },
      required: ['type', 'body'],
      additionalProperties: false,
    });
  });

  test('may recur, and a row is never null', () => {
    const bad = [
      ...[null, {}, { body: 'a' }, { type: 'link', label: 'a' }, { ...text, type: 'image' }].map((row) =>
        inColumns(row),
      ),
      ...[null, '', {}].map((row) => ({ menu: [{ label: 'a', children: [row] }] })),
    ];
    assertAgreement(page, [{}, inColumns(text, image), { menu: [{ label: 'a', children: [{ label: 'b' }] }] }], bad);
    assert.deepEqual([...bad, inColumns({ ...text, is_admin: true })].filter(acceptor(page.toJsonSchema())), []);
  });

  test('may be null in a nullable row, and in a field that is not required', () => {
    const rules = { 'rows.*': `nullable|${BLOCK}`, hero: BLOCK, home: 'form,link', foot: 'required|form,link' };
    const foot = { label: 'a' };
    const good = [{ rows: [null, text], hero: null, home: null, foot }];
    assertAgreement(defineForm({ forms, rules }), good, [{ foot: null }, {}, { foot, hero: 7 }]);
  });

  test("have one schema for each key that chooses them, which unknown: 'reject' allows", () => {
    const rules = { a: 'form,text', b: 'form_by,type;text', c: 'form_by,kind;text', d: 'form_by,type;text' };
    const form = defineForm({ forms, rules, unknown: 'reject' });
    assert.deepEqual(Object.keys(form.toJsonSchema().$defs), ['text', 'text-2', 'text-3']);
    const good = [{ a: { body: 'a' }, b: text, c: { kind: 'text', body: 'a' }, d: text }];
    assertAgreement(form, good, [{ a: text }, { b: { body: 'a' } }, { c: text }, { b: { ...text, kind: 'text' } }]);
  });

  test('stay apart when they have one name in two scopes', () => {
    const inner = defineForm({ forms: { item: { rules: { n: 'required' } } }, rules: { x: 'form,item' } });
    const form = defineForm({ forms: { item: { rules: { m: 'required' } } }, rules: { a: 'form,item', b: [inner] } });
    assertAgreement(form, [{ a: { m: 'a' }, b: { x: { n: 'a' } } }], [{ a: { n: 'a' } }, { b: { x: { m: 'a' } } }]);
  });

  for (const name of ['core/image', 'a~1b', 'größe 100%', '#?', 'constructor', '\ud800']) {
    test(`may be called ${JSON.stringify(name)}`, () => {
      const form = defineForm({ forms: { [name]: forms.text }, rules: { a: [{ form_by: ['type', name] }] } });
      assertAgreement(form, [{ a: { type: name, body: 'a' } }], [{ a: { type: name } }, { a: text }]);
    });
  }

  test('have their key outside their prefix', () => {
    const form = defineForm({ forms: { text: { ...forms.text, prefix: 'data' } }, rules: { a: 'form_by,type;text' } });
    assertAgreement(form, [{ a: { type: 'text', data: { body: 'a' } } }], [{ a: text }, { a: { data: text } }]);
  });

  test('need only their key in a partial run', () => {
    assertAgreement(page, [inColumns({ type: 'text' })], [inColumns({ body: 'a' })], { partial: true });
  });

  test('describe the input of a field that is finished, and not its data', () => {
    const definition = { forms, rules: { a: 'required|form,link' }, finish: { a: 'json_encode' } };
    assert.deepEqual(fieldOf(definition, 'input'), { $ref: '#/$defs/link' });
    assert.deepEqual(fieldOf(definition, 'output'), { [UNEXPRESSED]: [{ rule: 'form', params: ['link'] }] });
  });

  test('have nothing beside a $ref in draft-07, which would ignore it', () => {
    const form = defineForm({ forms, rules: { a: 'required|form,link' }, labels: { a: 'Home' } });
    const { properties, definitions } = schemaOf(form, 'input', 'draft-07');
    assert.deepEqual(properties.a, { allOf: [{ $ref: '#/definitions/link' }], title: 'Home' });
    assert.deepEqual(Object.keys(definitions), ['link']);
  });

  test('are written out in openapi-3.0, which cannot say that one recurs', async () => {
    const form = defineForm({ forms, rules: { 'blocks.*': 'form_by,type;text;image', a: 'form,image' } });
    const targets = ['openapi-3.0'];
    assertAgreement(form, [{ blocks: [text, image], a: null }], [{ blocks: [{ ...text, type: 'image' }] }], {
      targets,
    });
    const schemas = { input: schemaOf(form, 'input', targets[0]), output: schemaOf(form, 'output', targets[0]) };
    const document = { openapi: '3.0.3', info: { title: 'Test', version: '1' }, paths: {}, components: { schemas } };
    assert.deepEqual(await new Validator().validate(document), { valid: true });
    assert.throws(() => schemaOf(page, 'input', targets[0]), /"columns" contains itself.*"draft-2020-12"/);
  });
});

test('a list is an array of rows, wherever it stands', () => {
  const list = defineForm({ forms, rules: forms.link.rules }).list();
  const row = { label: 'a', children: [{ label: 'b' }] };
  assertAgreement(list, [[], [row]], [row, [null], [{}], [{ ...row, children: [{}] }]]);
  assertAgreement(list.list(), [[[], [row]]], [[row], [null]]);
  for (const a of ['required|form,rows', ['required', list]])
    assertAgreement(defineForm({ forms: { rows: list }, rules: { a } }), [{ a: [row] }], [{ a: [] }, { a: row }]);
});

test('iso_datetime needs no seconds and no zone', () => {
  const good = ['2030-01-31T09:30', '2030-01-31T09:30:00.000Z', '2030-01-31T09:30+01:00', new Date(0)];
  const [taken, refused] = [good, ['2030-01-31', '2030-01-31 09:30', 'soon']].map((all) => all.map((a) => ({ a })));
  for (const options of [{}, { finish: { a: 'to_date' } }, { faithful: true }])
    assertAgreement(defineForm({ ...options, rules: { a: 'required|iso_datetime' } }), taken, refused);
});

test('to_date gives a date-time, whatever format it read', () => {
  for (const definition of [
    { rules: { a: 'required|date,Y-m-d' }, finish: { a: 'to_date' } },
    { rules: { a: 'required' }, filters: { a: 'to_date' } },
    { rules: { a: 'required|date,Y-m-d|to_date' }, cast: false },
  ]) {
    const output = fieldOf(definition, 'output');
    assert.deepEqual(
      [output.type, output.format, fieldOf(definition, 'input').type],
      ['string', 'date-time', 'string'],
    );
    assertAgreement(defineForm(definition), [{ a: '2030-01-31' }], [{ a: '' }]);
  }
});

test('a default after to_date need not be a date', () => {
  assertAgreement(defineForm({ filters: { a: ['to_date', { default: 0 }] }, rules: { a: '' } }), [{}], []);
});

test('a default that is a function is neither called nor shown', () => {
  const definition = { filters: { a: [{ default: () => assert.fail() }] }, rules: { a: 'required|integer' } };
  const schema = schemaOf(defineForm(definition), 'input');
  assert.deepEqual([schema.properties.a, schema.required], [{ type: ['integer', 'null'] }, undefined]);
});

test('verbatim text keeps its limits', () => {
  for (const options of [{ filters: { a: 'verbatim' } }, { sanitize: 'verbatim' }])
    assert.deepEqual(fieldOf({ ...options, rules: { a: 'required|min_len,2' } }, 'input'), {
      type: 'string',
      minLength: 2,
    });
});

test('limits on what a reader sees are named, since a schema counts tags too', () => {
  assert.deepEqual(
    fieldOf({ filters: { a: 'html' }, rules: { a: 'required|min_text_len,2|max_text_len,5' } }, 'input'),
    {
      type: 'string',
      minLength: 2,
      [UNEXPRESSED]: [
        { rule: 'min_text_len', params: ['2'] },
        { rule: 'max_text_len', params: ['5'] },
      ],
    },
  );
});
