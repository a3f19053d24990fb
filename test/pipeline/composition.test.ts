import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { defineForm, field } from '../../src/index.ts';
import { dataOf, failures, failuresOf, run } from './support.ts';

const page = {
  aliases: { handle: 'required|url_slug|max_len,80' },
  forms: {
    text: { filters: { body: 'html' }, rules: { body: 'required' }, labels: { body: { en: 'Text', de: 'Inhalt' } } },
    image: { rules: { src: 'required|valid_url', alt: 'max_len,9', wide: 'boolean' }, labels: { src: 'Address' } },
    columns: { rules: { 'blocks.*': 'form_by,type;text;image;columns' } },
    link: { rules: { label: 'required', 'children.*': 'form,link' } },
  },
  rules: { slug: 'handle', 'blocks.*': 'form_by,type;text;image;columns', 'menu.*': 'form,link' },
};
const text = { type: 'text', body: '<p>Hi</p>' };
const image = { type: 'image', src: 'https://example.com/a.png' };
const nest = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);

describe('blocks', () => {
  test('each is cleaned and judged by the form that its key names', () => {
    const blocks = [
      { ...text, body: '<p onclick="x()">Hi</p>', is_admin: true },
      { type: 'columns', blocks: [{ ...image, alt: '<b>Boat</b>', body: 'stray' }] },
    ];
    const { data, removed } = run(page, { slug: 'a', blocks });
    assert.deepEqual(data.blocks, [text, { type: 'columns', blocks: [{ ...image, alt: 'Boat' }] }]);
    assert.deepEqual(Object.keys(data.blocks[0]), ['type', 'body']);
    assert.deepEqual(removed, [
      { field: 'blocks.0.body', path: ['blocks', 0, 'body'], kind: 'attribute', what: 'p.onclick' },
      { field: 'blocks.1.blocks.0.alt', path: ['blocks', 1, 'blocks', 0, 'alt'], kind: 'tag', what: 'b' },
    ]);
  });

  test('any other key, or none, is an error at the key, and a row must be an object', () => {
    const blocks = [{ type: 'link' }, {}, { type: ['text'] }, { type: 'constructor' }, null, '', 'text', [text]];
    assert.deepEqual(failuresOf(page, { slug: 'a', blocks }), [
      ...[0, 1, 2, 3].map((row) => `blocks.${row}.type:form_by`),
      ...[4, 5, 6, 7].map((row) => `blocks.${row}:object`),
    ]);
    assert.equal(run(page, { slug: 'a', blocks }).errors.first(), 'Blocks #1 Type must be text, image, or columns.');
  });

  test("errors have the concrete path, the block's own labels and the run's language", () => {
    const input = { slug: 'a', blocks: [{ type: 'columns', blocks: [{ type: 'text' }, { type: 'image' }] }] };
    assert.deepEqual(run(page, input, { lang: 'de' }).errors.byField(), {
      'blocks.0.blocks.0.body': ['Das Feld Inhalt muss ausgefüllt werden.'],
      'blocks.0.blocks.1.src': ['Das Feld Address muss ausgefüllt werden.'],
    });
    const relabelled = { ...page, labels: { 'blocks.*.blocks.*.src': 'Source' } };
    assert.deepEqual(run(relabelled, input).errors.all(), ['Text is required.', 'Source is required.']);
  });

  test('they come from a form body, each with its own boxes', () => {
    const body = new URLSearchParams({
      slug: 'a',
      'blocks[0][type]': 'text',
      'blocks[0][body]': '<p>Hi</p>',
      'blocks[1][type]': 'columns',
      'blocks[1][blocks][0][type]': 'image',
      'blocks[1][blocks][0][src]': image.src,
    });
    assert.deepEqual(dataOf(page, body).blocks, [text, { type: 'columns', blocks: [{ ...image, wide: false }] }]);
  });

  test("they may come as JSON in one input, as a block editor's do, and keep their rich text", () => {
    const block = { type: 'text', body: '<p onclick="x()"><a href="/a">Hi</a></p>' };
    const clean = { type: 'text', body: '<p><a href="/a">Hi</a></p>' };
    const definition = {
      forms: page.forms,
      filters: { blocks: 'json_decode', 'rows.*.body': 'html' },
      rules: {
        'blocks.*': 'form_by,type;text;image',
        hero: 'required|json_decode|form_by,type;text',
        rows: 'required|json_decode',
        'rows.*.type': '',
      },
    };
    const sent = { blocks: [block, { ...image, alt: '<b>Boat</b>' }], hero: block, rows: [block] };
    const body = new URLSearchParams(Object.entries(sent).map(([name, value]) => [name, JSON.stringify(value)]));
    const { data, removed } = run(definition, body);
    assert.deepEqual(data, { blocks: [clean, { ...image, alt: 'Boat' }], hero: clean, rows: [clean] });
    assert.deepEqual(removed.map(({ field }) => field).sort(), [
      'blocks.0.body',
      'blocks.1.alt',
      'hero.body',
      'rows.0.body',
    ]);
  });

  test('JSON that spells no members is still sanitized', () => {
    const definition = { filters: { a: 'json_decode' }, rules: { a: '', 'a.b': '' }, unknown: 'keep' };
    for (const shapes of ['strict', 'loose']) {
      for (const a of ['<b>x', '"<b>x"', '["<b>x"]', '{"b":"<b>x","c":["<b>x"]}', '{"b":{"d":"<b>x"}}'])
        assert.doesNotMatch(JSON.stringify(run({ ...definition, shapes }, { a })), /<b>/);
    }
  });

  test('a filter of the outer form leaves their cleaning to them', () => {
    const filters = { '**': 'urldecode' };
    const blocks = [{ type: 'text', body: '<p>H%69</p>%3Cscript%3Ex()%3C/script%3E' }];
    assert.deepEqual(dataOf({ ...page, filters }, { slug: 'a', blocks }).blocks, [text]);
    const sometimes = { forms: page.forms, filters, rules: { 'blocks.*': [{ rule: 'form,text', on: 'rich' }] } };
    assert.equal(dataOf(sometimes, { blocks }, { on: 'rich' }).blocks[0].body, '<p>Hi</p>');
    assert.equal(dataOf(sometimes, { blocks }).blocks[0].body, 'Hi');
  });

  test('the values hold each as its form has cleaned it, valid or not', () => {
    const dirty = { type: 'text', body: '<p onclick="x()">Hi</p>', is_admin: true };
    const blocks = [dirty, { type: 'columns', blocks: [dirty, { type: 'image', alt: '<b>Boat</b>' }] }];
    const clean = [text, { type: 'columns', blocks: [text, { type: 'image', alt: 'Boat' }] }];
    assert.deepEqual(run(page, { slug: 'a', blocks }).values.blocks, clean);
    assert.deepEqual(run(page, { slug: 'a', blocks: [dirty] }).values.blocks, [text]);
    const seen = [];
    run({ ...page, checks: (values) => seen.push(values.blocks) }, { blocks });
    assert.deepEqual(seen, [clean, clean]);

    const contact = defineForm({ prefix: 'contact', rules: { name: '' } });
    const { values } = run({ rules: { a: [contact] } }, { a: { contact: { name: '<b>Ada</b>' } } });
    assert.deepEqual(values, { a: { contact: { name: 'Ada' } } });
  });

  test('one that no form has taken is plain text in the values', () => {
    const plain = { type: 'text', body: 'Hi' };
    const { values, removed } = run(page, { blocks: [{ ...text, type: 'video' }, '<b>a</b>'] });
    assert.deepEqual([values.blocks, removed], [[{ ...plain, type: 'video' }, 'a'], []]);
    const late = run({ ...page, limits: { errors: 1 } }, { blocks: [{}, text] });
    assert.deepEqual(late.values.blocks, [{}, plain]);
    const excluded = run({ forms: page.forms, rules: { hero: 'exclude|form,text' } }, { hero: text });
    assert.deepEqual([excluded.data, excluded.values], [{}, { hero: plain }]);
  });

  test('a filter may supply the key', () => {
    const definition = { ...page, filters: { 'blocks.*.type': 'default,image' }, checks: () => {} };
    const { data, values } = run(definition, new URLSearchParams({ slug: 'a', 'blocks[0][src]': image.src }));
    assert.deepEqual([data.blocks, values.blocks], [[{ ...image, wide: false }], [{ ...image, wide: false }]]);
  });

  test("the key is no stranger under unknown: 'reject', which the forms take from the outer one", () => {
    const blocks = [text, { ...text, extra: 1 }];
    assert.deepEqual(failuresOf({ ...page, unknown: 'reject' }, { slug: 'a', blocks }), ['blocks.1.extra:mismatch']);
  });

  test('a single field may be chosen too, and may be left empty unless it is required', () => {
    const definition = { forms: page.forms, rules: { hero: 'form_by,type;text', foot: 'required|form_by,type;text' } };
    assert.deepEqual(dataOf(definition, { hero: '', foot: text }), { hero: null, foot: text });
    assert.deepEqual(failuresOf(definition, { hero: text }), ['foot:required']);
  });

  test('lookups in blocks share one query', async () => {
    const asked = [];
    const lookup = ({ values }) => asked.push(values) && values.map((id) => id !== 404);
    const form = defineForm({
      forms: {
        photo: { rules: { id: 'integer|exists,media;id' } },
        group: { rules: { 'blocks.*': 'form_by,type;photo;group' } },
      },
      rules: { 'blocks.*': 'form_by,type;photo;group' },
    });
    const photo = (id) => ({ type: 'photo', id });
    const blocks = [photo(1), { type: 'group', blocks: [photo(404), photo(3)] }, photo(404)];
    assert.throws(() => form.run({}), /Use runAsync/);
    assert.throws(() => form.runAsync({}), /needs the service "lookup"/);
    const result = await form.runAsync({ blocks }, { services: { lookup } });
    assert.deepEqual(failures(result), ['blocks.1.blocks.0.id:exists', 'blocks.2.id:exists']);
    assert.equal(asked.length, 1);
  });

  for (const [dialect, rule] of Object.entries({
    laravel: 'form_by:type,text',
    aplus: 'form_by:type,text',
    mako: 'form_by("type","text")',
    jetfire: 'form_by:type,text',
    'simple-validator': 'form_by(type,text)',
    validatr: 'form_by:type:text',
    codeigniter: 'form_by[type,text]',
    gump: field().formBy('type', 'text'),
  })) {
    test(`they can be written in ${dialect}`, () => {
      const definition = { dialect, aliases: { must: 'required' }, rules: { 'blocks.*': rule } };
      const forms = { text: { filters: { body: 'html' }, rules: { body: 'must' } } };
      assert.deepEqual(failuresOf({ ...definition, forms }, { blocks: [text, { type: 'text' }] }), [
        'blocks.1.body:required',
      ]);
    });
  }
});

describe('trees', () => {
  const menuOf = (levels) => nest(levels, (inner) => [{ label: 'a', children: inner }], []);

  test('a form may name itself', () => {
    assert.deepEqual(dataOf(page, { slug: 'a', menu: menuOf(20) }).menu, menuOf(20));
    const menu = [{ label: 'a', children: [{ label: 'b' }, { children: [{}] }] }];
    assert.deepEqual(failuresOf(page, { slug: 'a', menu }), [
      'menu.0.children.1.label:required',
      'menu.0.children.1.children.0.label:required',
    ]);
  });

  test('too deep a tree, or a cycle, is too_deep', () => {
    const cycle = { label: 'a', children: [] };
    cycle.children.push(cycle, cycle);
    for (const menu of [menuOf(32), menuOf(50_000), [cycle]]) {
      const { errors } = defineForm(page).run({ slug: 'a', menu });
      assert.deepEqual(failures({ errors }), ['menu.0:too_deep']);
    }
  });

  test('the highest limit on depth does not exhaust the stack, and nor does a default that recurs', () => {
    const chain = { limits: { depth: 1000 }, forms: { a: { rules: { a: 'form,a' } } }, rules: { a: 'form,a' } };
    const rulesOf = (...given) =>
      defineForm(given[0])
        .run(given[1])
        .errors.items.map(({ rule }) => rule);
    assert.deepEqual(
      rulesOf(
        chain,
        nest(200, (a) => ({ a }), {}),
      ),
      [],
    );
    assert.deepEqual(
      rulesOf(
        chain,
        nest(990, (a) => ({ a }), {}),
      ),
      ['too_deep'],
    );
    const endless = { forms: { a: { rules: { a: [{ default: [{}] }, 'form,a'] } } }, rules: { a: 'form,a' } };
    assert.deepEqual(rulesOf(endless, { a: {} }), ['too_deep']);
  });

  test('the input is left alone, and shares nothing with the result', () => {
    const menu = [{ label: ' <b>a</b>', children: [{ label: 'b', children: [] }] }];
    const before = structuredClone(menu);
    const { data, values } = run(page, { slug: 'a', menu });
    for (const copy of [data, values]) copy.menu[0].children[0].children.push('x');
    assert.deepEqual(menu, before);
  });

  test('a definition that holds itself among its forms compiles', () => {
    const node = { rules: { name: 'required', next: 'form,node' }, forms: {} };
    node.forms.node = node;
    assert.deepEqual(failuresOf(node, { name: 'a', next: { name: 'b', next: {} } }), ['next.next.name:required']);
  });
});

describe('named forms', () => {
  test("a definition takes the outer one's options and custom rules unless it sets its own, and a form keeps its own", () => {
    const rules = { n: 'integer|odd_one' };
    const definition = {
      cast: false,
      custom: { validators: { odd_one: { test: (value) => value !== '2' } } },
      forms: { same: { rules }, own: { rules, cast: true }, made: defineForm({ rules: { n: 'integer' } }) },
      rules: { a: 'form,same', b: 'form,own', c: 'form,made' },
    };
    const one = { n: '1' };
    assert.deepEqual(dataOf(definition, { a: one, b: one, c: one }), { a: one, b: { n: 1 }, c: { n: 1 } });
    assert.deepEqual(failuresOf(definition, { a: { n: '2' } }), ['a.n:odd_one']);
  });

  test('a rule in a named form reads the fields of its own block', () => {
    const forms = { span: { rules: { from: 'integer', to: 'integer|gt,from' } } };
    const spans = [
      { from: 1, to: 2 },
      { from: 5, to: 2 },
    ];
    assert.deepEqual(failuresOf({ forms, rules: { from: '', 'spans.*': 'form,span' } }, { from: 9, spans }), [
      'spans.1.to:gt',
    ]);
  });

  for (const [mistake, definition, message] of [
    ['an unknown name', { forms: page.forms, rules: { a: 'form,txet' } }, /no form "txet". Did you mean "text"/],
    [
      'a mistake in an unused form',
      { forms: { b: { rules: { c: 'requird' } } }, rules: {} },
      /In form "b": In field "c"/,
    ],
    ['a form that is a string', { forms: { a: 'form,a' }, rules: {} }, /In form "a": expected a definition/],
    ['a form that is itself', { forms: { a: { rules: { '': 'form,a' } } }, rules: {} }, /the whole of another/],
    ['rules beside a form', { ...page, rules: { a: 'form,text', 'a.b': 'required' } }, /belong inside it/],
    ['an alias that is itself', { aliases: { a: 'b', b: 'required|a' }, rules: {} }, /stands for itself/],
    ['an alias with parameters', { aliases: { a: 'required' }, rules: { b: 'a,1' } }, /takes no parameters/],
    ['a misspelt alias', { aliases: { handle: 'required' }, rules: { b: 'handel' } }, /Did you mean "handle"/],
  ]) {
    test(`${mistake} is a DefinitionError`, () => {
      assert.throws(() => defineForm(definition), { name: 'DefinitionError', message });
    });
  }
});

test('an alias stands for its rules wherever a rule may, and errors name the rule that failed', () => {
  const aliases = { tidy: 'trim|lower_case', handle: 'tidy|required|url_slug', alpha: 'numeric' };
  const rules = { a: 'handle|max_len,3', b: [{ rule: 'handle', on: 'create' }], c: 'alpha' };
  const definition = { aliases, rules, filters: { d: 'tidy' } };
  assert.deepEqual(dataOf(definition, { a: ' AB ', c: '1', d: ' X' }), { a: 'ab', c: '1', d: 'x' });
  assert.deepEqual(failuresOf(definition, { a: 'a b' }, { on: 'create' }), ['a:url_slug', 'b:required']);
});

describe('a nested form', () => {
  test('is finished only once the outermost form is valid', async () => {
    const finished = [];
    const note = async (value) => finished.push(value) && `${value}!`;
    const inner = defineForm({ rules: { n: 'required' }, finish: { n: note } });
    const outer = defineForm({ rules: { mid: [defineForm({ rules: { 'rows.*': [inner] } })], title: 'required' } });
    const mid = { rows: [{ n: 'a' }, { n: 'b' }] };
    assert.deepEqual(failures(await outer.runAsync({ mid })), ['title:required']);
    assert.deepEqual(finished, []);
    assert.deepEqual((await outer.parseAsync({ mid, title: 't' })).mid, { rows: [{ n: 'a!' }, { n: 'b!' }] });
  });

  const shouting = defineForm({ rules: { n: '', at: '' }, finish: { n: 'upper_case', at: 'to_date' } });

  test('is finished before a later step makes something else of its data', () => {
    assert.deepEqual(dataOf({ rules: { a: [shouting, 'json_encode'] } }, { a: { n: 'x' } }), { a: '{"n":"X"}' });
    assert.deepEqual(dataOf({ rules: { a: [shouting] }, finish: { a: 'json_encode' } }, { a: { n: 'x' } }), {
      a: '{"n":"X"}',
    });
  });

  test('can still fail in its finish stage', () => {
    for (const rules of [[shouting], [shouting, 'json_encode']])
      assert.deepEqual(failuresOf({ rules: { 'l.*': rules } }, { l: [{ at: 'never' }] }), ['l.0.at:to_date']);
  });

  const rich = defineForm({ filters: { body: 'html' }, rules: { body: 'required', pinned: 'boolean' } });
  const rules = { kind: '', block: [{ rule: rich, when: ({ values }) => values.kind === 'rich' }] };
  const block = { body: '<p onclick="x()">Hi</p>' };

  test('under `when` cleans its own fields when it applies', () => {
    const { data, removed } = run({ rules }, { kind: 'rich', block });
    assert.deepEqual([data.block, removed.map(({ what }) => what)], [{ body: '<p>Hi</p>' }, ['p.onclick']]);
    const body = new URLSearchParams({ kind: 'rich', 'block[body]': '<p>Hi</p>' });
    assert.deepEqual(dataOf({ rules }, body).block, { body: '<p>Hi</p>', pinned: false });
  });

  test('under `when` is asked about once, so a value cannot slip between two answers', () => {
    let isDue = false;
    const form = defineForm({ rules: { block: [{ rule: rich, when: () => (isDue = !isDue) }] } });
    assert.deepEqual(form.parse({ block }).block, { body: '<p>Hi</p>' });
  });

  test('under `when` leaves plain text when it does not apply', () => {
    const { data, values, removed } = run({ rules }, { block });
    assert.deepEqual([data.block, values.block, removed[0].field], [{ body: 'Hi' }, { body: 'Hi' }, 'block.body']);
    assert.deepEqual(failuresOf({ rules, sanitize: 'reject' }, { block }), ['block:no_markup']);
  });
});

test('a default may be a function, which is called for each run that needs it', () => {
  let calls = 0;
  const form = defineForm({
    filters: { id: [{ default: () => ++calls }] },
    rules: { id: 'integer', by: field().default(({ context }) => context.user) },
  });
  const data = [{}, { id: 9, by: 'me' }, { id: '' }].map((input) => form.parse(input, { context: { user: 'ada' } }));
  assert.deepEqual(data, [
    { id: 1, by: 'ada' },
    { id: 9, by: 'me' },
    { id: 2, by: 'ada' },
  ]);
  assert.throws(() => defineForm({ rules: { a: [{ default: async () => 1 }] } }).run({}), /cannot wait/);
});
