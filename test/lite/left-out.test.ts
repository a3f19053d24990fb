import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { camelCase } from '../../src/core/names.ts';
import { filters } from '../../src/filters/catalogue.ts';
import { check, defineForm, field, is, use } from '../../src/lite/index.ts';
import { howToAdd } from '../../src/lite/left-out.ts';
import { locales } from '../../src/messages/locales/index.ts';
import { everyday } from '../../src/packs/everyday.ts';
import * as packs from '../../src/packs/index.ts';
import { rules } from '../../src/validators/catalogue.ts';

const NONE_USED = new Set();

const namesIn = ({ rules = {}, filters = {} }) => [
  ...Object.entries(rules).flatMap(([name, { aliases = [] }]) => [name, ...aliases]),
  ...Object.keys(filters),
];
const packFor = (topic, name) => /import \{ (\w+) \}/.exec(howToAdd(topic, name, NONE_USED) ?? '')?.[1];
const asksFor = (pack) => ({
  name: 'DefinitionError',
  message: new RegExp(`import \\{ ${pack} \\} from 'gump-ts/packs'; use\\(${pack}\\);`),
});

test('each rule and filter is in exactly one pack', () => {
  assert.deepEqual([everyday, ...Object.values(packs)].flatMap(namesIn).sort(), namesIn({ rules, filters }).sort());
});

test('each name that is left out is traced to its pack', () => {
  for (const [exported, pack] of Object.entries(packs)) {
    assert.equal(pack.name, exported);
    for (const name of namesIn(pack)) assert.equal(packFor('step', name), exported, name);
  }
});

test('no everyday name is, but for two that are spelt like rules in a pack', () => {
  assert.deepEqual(
    namesIn(everyday).filter((name) => packFor('step', name)),
    ['lower_case', 'upper_case'],
  );
});

test('each language but English has an entry point, and is traced to it', async () => {
  const codes = Object.keys(locales).filter((code) => code !== 'en');
  assert.deepEqual(readdirSync('src/locales').sort(), codes.map((code) => `${code}.ts`).sort());
  for (const code of codes) {
    const [[exported, pack], ...others] = Object.entries(await import(`../../src/locales/${code}.ts`));
    assert.deepEqual([exported, pack.locales, others], [pack.name, { [code]: locales[code] }, []]);
    assert.ok(howToAdd('language', code, NONE_USED).includes(`import { ${exported} } from 'gump-ts/locales/${code}'`));
  }
  assert.match(howToAdd('language', 'pt', NONE_USED), /\{ ptBr \} from 'gump-ts\/locales\/pt-br'/);
});

test('the everyday rules work with no pack', () => {
  const form = defineForm({
    filters: { email: 'trim|lower_case' },
    rules: { email: field().required().validEmail(), name: 'required', age: 'integer|min_numeric,18' },
  });
  const { data, removed } = form.run({ email: ' Ada@Example.com', name: '<b>Ada</b>', age: '36' });
  assert.deepEqual(data, { email: 'ada@example.com', name: 'Ada', age: 36 });
  assert.deepEqual(removed, [{ field: 'name', path: ['name'], kind: 'tag', what: 'b' }]);
  assert.deepEqual(check('17', 'integer|min_numeric,18').errors.all(), ['Value must be a number of at least 18.']);
  assert.equal(is('a@b', 'valid_email'), false);
});

test('whatever needs a pack gives the import', () => {
  const plain = defineForm({ rules: { a: 'required' } });
  const defining = (definition) => () => defineForm({ rules: {}, ...definition });
  for (const [pack, action] of [
    ['conditions', defining({ rules: { a: 'required_if,b;1' } })],
    ['conditions', defining({ checks: () => {} })],
    ['patterns', defining({ rules: { a: /^a/ } })],
    ['patterns', defining({ rules: { a: 'regex,/a|b/|required' } })],
    ['lists', defining({ rules: { a: { rule: ['required', 'distinct'] } } })],
    ['text', defining({ rules: { a: 'lowercase' } })],
    ['network', defining({ rules: { a: 'valid_email,dns' } })],
    ['richText', defining({ filters: { a: 'html' } })],
    ['forms', defining({ rules: { a: plain } })],
    ['forms', defining({ aliases: { short: 'max_len,5' } })],
    ['forms', defining({ finish: { a: 'trim' } })],
    ['forms', () => plain.pick('a')],
    ['dates', defining({ timeZone: 'Europe/Paris' })],
    ['dialects', defining({ dialect: 'laravel' })],
    ['dialects', defining({ faithful: true })],
    ['jsonSchema', () => plain.toJsonSchema()],
    ['warnings', () => plain.warnings],
    ['text', () => field().required()[camelCase('min_words')](3)],
  ]) {
    assert.throws(action, asksFor(pack));
  }
  assert.throws(defining({ lang: 'de-AT' }), /import \{ de \} from 'gump-ts\/locales\/de'; use\(de\);/);
});

test('a misspelt name is not blamed on a pack, and a rule of your own may have the name of one that is left out', () => {
  assert.throws(() => defineForm({ rules: { a: 'requird' } }), /no such rule. Did you mean "required"/);
  const form = defineForm({
    custom: { validators: { uuid: { test: (value) => value === 'mine' } } },
    rules: { a: 'uuid' },
  });
  assert.deepEqual([form.run({ a: 'mine' }).ok, form.run({ a: 'other' }).ok], [true, false]);
});

test('`use` takes only packs', () => {
  for (const mistake of [undefined, null, 'dates', packs, [packs.dates], () => {}])
    assert.throws(() => use(mistake), /"use" takes the packs/);
});

test('a pack serves the forms and chains that are made after it is added', () => {
  use(packs.network);
  assert.deepEqual(
    defineForm({ rules: { site: field().validUrl() } })
      .run({ site: 'x' })
      .errors.all(),
    ['Site must be a web address, such as https://example.com.'],
  );
});
