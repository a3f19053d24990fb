// The compact build, as a bundler takes it.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import fc from 'fast-check';
import { z } from 'zod';
import { buildCompact } from '../../scripts/build-compact.mjs';
import { PRIVATE_NAMES } from '../../scripts/compact/private-names.mjs';
import { camelCase } from '../../src/core/names.ts';
import { filters } from '../../src/filters/catalogue.ts';
import * as full from '../../src/index.ts';
import { en } from '../../src/messages/locales/en.ts';
import { rules } from '../../src/validators/catalogue.ts';
import { fuzzing } from '../fuzz.ts';
import { FILTERS, key, options, RULES, specs, value } from '../pipeline/arbitraries.ts';

const MOST_BYTES = 35_000;

const folder = mkdtempSync(join(tmpdir(), 'gump-compact-'));
after(() => rmSync(folder, { recursive: true }));

async function bundled(contents, settings) {
  const stdin = { contents, resolveDir: folder };
  const common = { bundle: true, write: false, logLevel: 'silent', nodePaths: ['node_modules'] };
  return (await build({ stdin, ...common, ...settings })).outputFiles[0].text;
}

const gzipped = async (contents) => gzipSync(await bundled(contents, { minify: true, format: 'esm' })).length;

await buildCompact(folder);
const loaders = readdirSync(folder)
  .filter((file) => /^(?:packs|locales)-/.test(file))
  .map((file) => `${camelCase(file.replace(/^\w+-|\.js$/g, '').replaceAll('-', '_'))}: () => require('./${file}')`);
const everything = `module.exports = { lite: require('./lite.js'), load: { ${loaders} } };`;
const evaluate = new Function(
  'module',
  'require',
  await bundled(everything, { platform: 'node', packages: 'external' }),
);

/** A new copy of the engine, with functions that load its packs one by one. */
function freshCopy() {
  const module = {};
  evaluate(module, createRequire(import.meta.url));
  return module.exports;
}

/** Calls `action` with the small build, and with only those packs that its errors ask for. */
function withFewestPacks(action) {
  const { lite, load } = freshCopy();
  for (;;) {
    try {
      return action(lite);
    } catch (error) {
      const [, pack] = /import \{ (\w+) \} from 'gump-ts/.exec(error.message) ?? [];
      if (pack === undefined) throw error;
      lite.use(load[pack]()[pack]);
    }
  }
}

const NOW = new Date('2030-05-17T12:00:00Z');
const services = {
  lookup: ({ values }) => values.map((each) => String(each).length % 2 === 0),
  dns: (host) => host.endsWith('co'),
  tokens: { issue: () => 'x', verify: (token) => token === 'x' },
  captcha: (answer) => answer === 'x',
  currentPassword: (password) => password === 'x',
  now: () => NOW,
};

async function outcomeOf(form, input, runOptions) {
  const { ok, data, values, errors, removed } = await form.runAsync(input, {
    services,
    context: { siteId: 1 },
    ...runOptions,
  });
  return { ok, data, values, removed, errors: errors.toJSON(), html: errors.readable() };
}

/** Whether the form compiles. If it does so in one build it must in the other, and give the same results. */
async function assertAlike(make, inputs, runOptions) {
  let reference: full.Form;
  try {
    reference = make(full);
  } catch (error) {
    assert.equal(error.name, 'DefinitionError');
    assert.throws(() => withFewestPacks(make), { name: 'DefinitionError' });
    return false;
  }
  const small = withFewestPacks(make);
  for (const input of inputs)
    assert.deepEqual(await outcomeOf(small, input, runOptions), await outcomeOf(reference, input, runOptions));
  return true;
}

const FIVE_FIELDS = `console.log(defineForm({
  filters: { email: 'trim|lower_case' },
  rules: {
    name: 'required|max_len,80',
    email: 'required|valid_email',
    password: 'required|min_len,12|confirmed',
    age: 'integer|min_numeric,18',
    terms: 'accepted',
  },
}).run(new FormData(document.forms[0])));`;

test(`a five-field form takes at most ${MOST_BYTES} bytes, minified and gzipped`, async (t) => {
  const size = await gzipped(`import { defineForm } from './lite.js'; ${FIVE_FIELDS}`);
  t.diagnostic(`${size} bytes`);
  assert.ok(size <= MOST_BYTES, `It takes ${size}. Move something to a pack, or defer it to one.`);
});

test('a bundle holds no pack but those that it imports, and no words of the manual', async () => {
  const source = `import { use } from './lite.js'; import { patterns } from './packs.js'; use(patterns);`;
  const code = await bundled(source, { minify: true });
  assert.match(code, /not_regex/);
  for (const stranger of ['required_if', 'sanitize-html', '$defs', 'new Function', rules.required.summary])
    assert.ok(!code.includes(stranger), stranger);
});

test('no shortened name is one that a definition or a message uses', () => {
  const records = [...Object.entries(rules), ...Object.entries(filters)];
  const words = records.flatMap(([name, { params = {} }]) => [name, ...Object.keys(params)]);
  const placeholders = Object.entries(en).flatMap(([name, text]) =>
    name.startsWith('page_') ? [] : (text.match(/(?<=\{)\w+/g) ?? []),
  );
  const used = new Set([...words, ...placeholders, ...Object.keys(en)]);
  assert.deepEqual(
    PRIVATE_NAMES.filter((name) => used.has(name)),
    [],
  );
});

const SAMPLES = [
  ...['', 'x', ' Ab ', '7', '-2.5', 'live', 'a@b.co', '2030-05-01', 'https://example.com/a', '::1', '{"a":1}'],
  ...['<p onclick="x">Ünï <script>1</script>&amp;</p>', 3, true, null, undefined, ['live', 'live'], { a: 1 }],
  new File(['%PDF-1.7\n%%EOF'], 'a.pdf'),
];
const spelling = (name, { example }) => (example === undefined ? name : `${name},${example}`);

test('each rule and filter gives the same results with only the packs that it asks for', async () => {
  const inputs = SAMPLES.map((each, i) => ({ value: each, status: i % 2 ? 'live' : each, password: each }));
  const forms = { address: { rules: { a: 'required' } }, text: { rules: {} }, image: { rules: {} } };
  for (const [name, rule] of Object.entries(rules)) {
    const definition = { rules: { value: spelling(name, rule) }, ...(rule.forms && { forms }) };
    assert.ok(await assertAlike(({ defineForm }) => defineForm(definition), inputs), name);
  }
  // A password's hash differs each time.
  for (const [name, filter] of Object.entries(filters).filter(([, { waits }]) => !waits)) {
    const definition = { rules: { value: '' }, filters: { value: spelling(name, filter) } };
    assert.ok(await assertAlike(({ defineForm }) => defineForm(definition), inputs), name);
  }
});

const INNER = { rules: { a: 'required', b: 'form,inner' }, finish: { a: 'upper_case' } };
const RARER = [
  ...['token', 'current_password', 'short', 'future_date', { unique: 'posts' }, { valid_email: 'dns' }],
  ...[{ form: 'inner' }, { form_by: ['a', 'x'] }, { rule: 'form,inner', on: 'create' }, { rule: ['max_len', 1] }],
  ...[
    'min_len[{b}]',
    z.string().max(1),
    async (each) => each !== 'X',
    { rule: 'alpha', message: ':Attribute %s {field}' },
  ],
];
const definition = fc.record(
  {
    rules: specs([...RULES, ...RARER], 3),
    filters: specs(FILTERS, 2),
    finish: specs(['upper_case', (each) => [each]], 1),
    dialect: fc.constantFrom('gump', 'gump', 'gump', 'laravel', 'mako', 'aplus', 'jetfire'),
    sanitize: fc.constantFrom(true, false, 'reject', 'verbatim'),
    unknown: fc.constantFrom('strip', 'keep', 'reject'),
    shapes: fc.constantFrom('strict', 'loose'),
    cast: fc.boolean(),
    faithful: fc.constantFrom(false, false, true),
    lang: fc.constantFrom('en', 'de', 'pt-BR'),
    labels: fc.constant({ a: { en: 'First', de: 'Erstes' } }),
    messages: fc.constant({ required: 'Fill in {field}.', 'b.integer': '{input} is no number.' }),
    checks: fc.constant((values, fail) => values.a === 'x' && fail('b', 'Not with x.')),
  },
  { requiredKeys: ['rules'] },
);

/** The definition with the forms and aliases that its rules name, and no others. */
function completed(given) {
  const written = JSON.stringify(given.rules);
  const forms = /inner|form_by/.test(written) && { forms: { inner: INNER, x: { rules: { b: 'integer' } } } };
  return { ...given, ...forms, ...(written.includes('short') && { aliases: { short: [{ max_len: 1 }] } }) };
}

const post = fc
  .array(
    fc.tuple(fc.constantFrom('a', 'b', 'a[]', 'a[b]', 'a[][a]', 'b[1]', 'b.a'), fc.constantFrom('x', '', '1', '<i>')),
  )
  .map((entries) => new URLSearchParams(entries));

test('a definition has the same results in the small build as in the full one', async () => {
  const inputs = fc.array(fc.oneof(fc.dictionary(key, value), post), { minLength: 4, maxLength: 4 });
  const { seed, numRuns } = fuzzing(15, 400);
  let compiled = 0;
  const property = fc.asyncProperty(definition, inputs, options, async (given, all, runOptions) => {
    if (await assertAlike(({ defineForm }) => defineForm(completed(given)), all, runOptions)) compiled++;
  });
  await fc.assert(property, { seed, numRuns });
  assert.ok(compiled > numRuns / 2, `Only ${compiled} definitions compiled.`);
});

test('derived forms, chains, JSON Schema and warnings are the same too', async () => {
  const make = ({ defineForm, field }) => {
    const row = defineForm({ rules: { a: field().required().maxLen(2), b: 'between_len,5;1', c: 'integer' } });
    return defineForm({ rules: { row } }).extend({ rules: { rows: row.omit('c').list() } });
  };
  assert.ok(
    await assertAlike(make, [{ row: { a: 'abc', c: '1' }, rows: [{ a: '' }] }, { rows: [{ a: 'a', c: 'x' }] }]),
  );
  for (const describe of [
    (api) => make(api).toJsonSchema({ io: 'input' }),
    (api) => api.defineForm({ rules: { b: 'between_len,5;1' } }).warnings,
    (api) => [api.is('a', 'alpha'), api.check(' 1', 'integer', { filters: 'trim' }).data],
  ]) {
    assert.deepEqual(withFewestPacks(describe), describe(full));
  }
});

test('a form that is older than the pack `forms` keeps its rules when it is extended', () => {
  const { lite, load } = freshCopy();
  const older = lite.defineForm({ rules: { a: 'required' } });
  lite.use(load.forms().forms);
  const { errors } = older.extend({ rules: { b: 'required' } }).run({});
  assert.deepEqual(errors.all(), ['A is required.', 'B is required.']);
});
