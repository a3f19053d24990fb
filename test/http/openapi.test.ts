import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { createForm } from '../../src/full/define-form.ts';
import { openApiDocument } from '../../src/http/openapi.ts';
import { createService } from '../../src/http/service.ts';

const forms = {
  note: createForm({ rules: { text: 'required|max_len,9', stars: 'required|integer', 'tags.*': 'alpha' } }),
  'größe 2': createForm({ rules: { 'photos.*': 'image' } }),
  größe_2: createForm({ rules: {} }),
};
const document = JSON.parse(JSON.stringify(openApiDocument(new Map(Object.entries(forms)))));

test('the document is valid OpenAPI 3.1, with forms or without', async () => {
  for (const each of [document, openApiDocument(new Map())]) {
    const validator = new Validator();
    assert.deepEqual(await validator.validate(structuredClone(each)), { valid: true });
    assert.equal(validator.version, '3.1');
  }
});

test('each form has a route and schemas of its own', () => {
  assert.deepEqual(Object.keys(document.paths), [
    ...['/', '/healthz', '/openapi.json'],
    ...['/forms/note', '/forms/gr%C3%B6%C3%9Fe%202', '/forms/gr%C3%B6%C3%9Fe_2'],
  ]);
  assert.equal(Object.keys(document.components.schemas).filter((name) => name.endsWith('.post.input')).length, 3);
});

test('a form with files is offered as multipart first', () => {
  const firstType = (path: string) => Object.keys(document.paths[path].post.requestBody.content)[0];
  assert.equal(firstType('/forms/note'), 'application/json');
  assert.equal(firstType('/forms/gr%C3%B6%C3%9Fe%202'), 'multipart/form-data');
});

test('the server is wherever the document is', () => {
  assert.equal(
    new URL(document.servers[0].url, 'https://example.com/api/openapi.json').href,
    'https://example.com/api/',
  );
});

test('a form body says how files, lists and groups are sent', () => {
  const form = createForm({
    rules: {
      text: 'required',
      cover: 'image',
      'scans.*': 'file',
      'tags.*': 'alpha',
      'seo.title': 'required',
      'rows.*.qty': 'integer',
    },
  });
  const { content } = openApiDocument(new Map([['a', form]])).paths['/forms/a'].post.requestBody;
  const [file, brackets] = [{ contentType: 'application/octet-stream' }, { style: 'deepObject', explode: true }];
  const expected = { cover: file, scans: file, tags: { style: 'form', explode: true }, seo: brackets, rows: brackets };
  assert.deepEqual(content['multipart/form-data'].encoding, expected);
  assert.equal(content['application/json'].encoding, undefined);
});

test('a handled form has more answers, and promises no field of its data', async () => {
  const service = createService(forms, { handle: { note() {} } });
  const handled = await (await service(new Request('http://localhost/openapi.json'))).json();
  assert.deepEqual(await new Validator().validate(structuredClone(handled)), { valid: true });
  const { responses } = handled.paths['/forms/note'].post;
  assert.deepEqual(
    [303 in responses, 502 in responses, 502 in document.paths['/forms/note'].post.responses],
    [true, true, false],
  );
  assert.match(responses[200].content['application/json'].schema.properties.data.$ref, /note\.patch\.data$/);
});

const EXCHANGES: [method: string, query: string, body: string, status: number][] = [
  ['post', '', '{"text":"Hi","stars":3}', 200],
  ['post', '', '{"text":"<i>H</i>","stars":3}', 200],
  ['post', '', '{"text":"<i>H</i>"}', 422],
  ['post', '', '{"stars":3}', 422],
  ['patch', '', '{"stars":3}', 200],
  ['patch', '?errors=array', '{"stars":"many"}', 422],
  ['post', '?errors=readable', '{}', 422],
  ['post', '', '{', 400],
];

for (const [method, query, body, status] of EXCHANGES) {
  test(`the document describes ${method} ${body} and its answer`, async () => {
    const init = { method: method.toUpperCase(), body, headers: { 'content-type': 'application/json' } };
    const response = await createService(forms)(new Request(`http://localhost/forms/note${query}`, init));
    assert.equal(response.status, status);

    const { requestBody, responses } = document.paths['/forms/note'][method];
    const described = document.components.responses[responses[status].$ref?.split('/').at(-1)] ?? responses[status];
    const fits = ({ content }: typeof described, value: unknown) =>
      new Ajv2020({ strict: false, validateFormats: false }).validate(
        { ...content['application/json'].schema, components: document.components },
        value,
      );
    assert.ok(fits(described, await response.json()));
    if (status !== 400) assert.equal(fits(requestBody, JSON.parse(body)), status === 200);
  });
}

test('named forms are components, which each form has to itself', async () => {
  const rules = { 'blocks.*': 'form_by,type;core/text;group' };
  const withText = (body) => createForm({ forms: { 'core/text': { rules: { body } }, group: { rules } }, rules });
  const served = { page: withText('required'), poll: withText('required|integer'), pages: withText('').list() };
  const described = JSON.parse(JSON.stringify(openApiDocument(new Map(Object.entries(served)))));
  assert.deepEqual(await new Validator().validate(structuredClone(described)), { valid: true });

  const { components } = described;
  assert.deepEqual(components.schemas['page.post.input'].properties.blocks.items.discriminator, {
    propertyName: 'type',
    mapping: {
      'core/text': '#/components/schemas/page.post.input.core_2f_text',
      group: '#/components/schemas/page.post.input.group',
    },
  });
  const fits = (name, value) =>
    new Ajv2020({ strict: false }).validate({ $ref: `#/components/schemas/${name}`, components }, value);
  const holding = (body) => ({ blocks: [{ type: 'group', blocks: [{ type: 'core/text', body }] }] });
  for (const side of ['input', 'data']) {
    const takers = (value) => Object.keys(served).filter((name) => fits(`${name}.post.${side}`, value));
    assert.deepEqual([holding('a'), holding(1), [holding('a')], holding()].map(takers), [
      ['page'],
      ['poll'],
      ['pages'],
      [],
    ]);
    assert.ok(fits(`page.patch.${side}`, holding()));
  }
});
