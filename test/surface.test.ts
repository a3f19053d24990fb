// What has been released. A later release may add to these lists and files, and must not take from them.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { filters } from '../src/filters/catalogue.ts';
import { createService } from '../src/http/index.ts';
import { defineForm, ErrorBag, Gump } from '../src/index.ts';
import { en } from '../src/messages/locales/en.ts';
import { ruleNames } from '../src/validators/catalogue.ts';
import { gump } from './cli/command.ts';

const words = (text) => text.trim().split(/\s+/).sort();

const ENTRY_POINTS = {
  'src/index.ts': {
    values:
      'DefinitionError ErrorBag Gump ServiceError ValidationError addLanguage check defineForm field hmacTokens is nodeDns upload',
    types: `CustomFilters CustomValidators Dns ErrorItem FieldContext Form FormDefinition Infer Lookup LookupQuery Result
      RuleChain RunOptions Services Tokens Upload`,
  },
  'src/html/index.ts': {
    values: 'formStyles refill renderField renderForm',
    types: 'RenderFieldOptions RenderFormOptions',
  },
  'src/http/index.ts': {
    values: 'BodyError createService expressForm fastifyForm honoForm readBody',
    types: 'BodyLimits MiddlewareOptions ServiceOptions',
  },
  'src/sql/index.ts': { values: 'sqlLookup', types: 'SqlConnection SqlDialect SqlLookupOptions SqlQuery' },
};

// Since 1.1.
ENTRY_POINTS['src/index.ts'].types += ' Removal';
ENTRY_POINTS['src/http/index.ts'].values += ' deferContinue forward removedFrom';
ENTRY_POINTS['src/http/index.ts'].types += ' ForwardOptions Handle';
ENTRY_POINTS['src/lite/index.ts'] = {
  values: 'check defineForm field is use',
  types: 'Form FormDefinition Infer Result',
};

test('the packs and the locales have the names that they had', async () => {
  const packs = `conditions contacts database dates dialects files formats forms jsonSchema lists network numbers patterns
    richText secrets slugs text warnings`;
  assert.deepEqual(Object.keys(await import('../src/packs/index.ts')), words(packs));
  for (const name of words('de el eo es fa fr he hu id it ja nl ptBr ru tr uk vi zhCn')) {
    const code = name.replace(/[A-Z]/, '-$&').toLowerCase();
    assert.deepEqual(Object.keys(await import(`../src/locales/${code}.ts`)), [name]);
  }
});

for (const [path, { values, types }] of Object.entries(ENTRY_POINTS)) {
  test(`${path} exports what it did`, async () => {
    assert.deepEqual(Object.keys(await import(`../${path}`)), words(values));
    const lists = readFileSync(path, 'utf8').match(/(?<=export type \{)[^}]+|(?<=type )\w+/g);
    assert.deepEqual(words(lists.join(' ').replaceAll(',', ' ')), words(types));
  });
}

test('objects have the members that they had', () => {
  const form = defineForm({ rules: { a: 'required' } });
  const members = [
    [form, 'run runAsync parse parseAsync toJsonSchema ~standard'],
    [form.run({}), 'ok data errors values'],
    [form.run({}).errors, 'items size truncated has first get all byField byRule readable translate toJSON'],
    [ErrorBag, 'from'],
    [
      Gump,
      `isValid isValidAsync passes filterInput xssClean addValidator addFilter hasValidator hasFilter setFieldName
      setFieldNames setErrorMessage setErrorMessages field isEmpty rulesDelimiter rulesParametersDelimiter
      rulesParametersArraysDelimiter generate is_valid add_validator rules_delimiter`,
    ],
    [
      new Gump(),
      `validationRules filterRules setFieldsErrorMessages setFields setFieldLabels run runAsync validate validateAsync
      filter sanitize errors getErrorsArray getReadableErrors validation_rules get_readable_errors`,
    ],
    // Since 1.1.
    [form, 'extend pick omit list warnings'],
    [form.run({}), 'removed'],
    [new Gump(), 'hasErrors removed'],
  ];
  for (const [holder, names] of members)
    assert.deepEqual(
      words(names).filter((name) => !(name in holder)),
      [],
    );
});

test('the command has the flags that it had', async () => {
  const flags = {
    run: '--errors=array --lang=de --on=update --partial --format=json --charset=utf-8',
    serve: `--port=0 --host=127.0.0.1 --cors=* --quiet --max-text-bytes=1 --max-file-bytes=1 --max-total-bytes=1
      --max-files=1 --max-values=1 --max-depth=1 --max-stall-ms=1`,
  };
  // Since 1.1.
  flags.serve += ' --forward=http://127.0.0.1/ --forward-header=cookie --max-memory-bytes=1';
  const { stdout: help } = await gump(['--help']);
  const listed = words(`${flags.run} ${flags.serve} --help --version`.replace(/=\S+/g, ''));
  assert.deepEqual(help.match(/--[\w-]+/g).sort(), listed);
  // A flag that is not known is refused before the file is looked for.
  for (const [command, all] of Object.entries(flags)) {
    assert.match((await gump([command, 'nowhere', ...words(all)])).stderr, /nowhere: there is no such/);
  }
});

test('the command has the subcommands that it had', async () => {
  const { stdout: help } = await gump(['--help']);
  assert.deepEqual(help.match(/(?<=^gump )\w+/gm).sort(), words('run serve rules check'));
});

test('a removal has the members that it had', () => {
  const { removed } = defineForm({ rules: { 'a.*': 'required' } }).run({ a: ['<b>x</b>'] });
  assert.deepEqual(removed, [{ field: 'a.0', path: ['a', 0], kind: 'tag', what: 'b' }]);
});

test('the service has the routes that it had', async () => {
  const service = createService({ note: defineForm({ rules: {} }) });
  for (const route of [
    'GET /',
    'GET /forms/note',
    'POST /forms/note',
    'PATCH /forms/note',
    'GET /openapi.json',
    'GET /healthz',
  ]) {
    const [method, path] = route.split(' ');
    assert.equal((await service(new Request(`http://localhost${path}`, { method }))).status, 200, route);
  }
});

test('every released rule, filter and message key is still there', () => {
  const [, rules, filterNames, messages] = readFileSync('test/stored/names.txt', 'utf8').split(/^\[\w+\]$/m);
  assert.deepEqual(
    words(rules).filter((name) => !ruleNames.has(name)),
    [],
  );
  assert.deepEqual(
    words(filterNames).filter((name) => !(name in filters)),
    [],
  );
  assert.deepEqual(
    words(messages).filter((name) => !(name in en)),
    [],
  );
});

for (const file of readdirSync('test/stored').filter((name) => name.endsWith('.json'))) {
  test(`the stored definition ${file} opens, and gives the results that it gave`, () => {
    const { definition, valid, data, invalid, failed } = JSON.parse(readFileSync(`test/stored/${file}`, 'utf8'));
    const form = defineForm(definition);
    assert.deepEqual(form.parse(valid), data);
    const found = Object.entries(form.run(invalid).errors.byRule()).map(([field, byRule]) => [
      field,
      Object.keys(byRule),
    ]);
    assert.deepEqual(Object.fromEntries(found), failed);
  });
}
