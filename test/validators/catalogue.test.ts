import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { filters } from '../../src/filters/catalogue.ts';
import { defineForm, type Form, type FormDefinition, type Services, upload } from '../../src/index.ts';
import { en } from '../../src/messages/locales/en.ts';
import { rules } from '../../src/validators/catalogue.ts';
import { PLACEHOLDER } from './cases.ts';

const services: Services = {
  lookup: ({ values }) => values.map((value) => String(value).length % 2 === 0),
  dns: () => false,
  tokens: { issue: () => '', verify: () => false },
  captcha: () => false,
  currentPassword: () => false,
};

const SETTINGS = (['strict', 'loose'] as const).flatMap((shapes) =>
  [true, false].map((cast) => ({ shapes, cast, services })),
);

/** Each of the fields that the catalogue's examples name. */
const OTHER_FIELDS = ['status', 'street', 'city', 'password', 'old_password', 'roles', 'title', 'year'];

/** Each of the forms that they name. */
const FORMS = { address: { rules: { city: 'required' } }, text: { rules: {} }, image: { rules: {} } };

function spelling(name: string, { example }: { example?: string }): string {
  return example === undefined ? name : `${name},${example}`;
}

function holdingItself<Holder extends object>(holder: Holder): Holder {
  return Object.assign(holder, { 0: holder });
}

/** Values that a generator would seldom or never make. */
const ODDITIES: readonly unknown[] = [
  ...[undefined, null, true, false, 0, -0, 1.5, 1e21, Number.NaN, Number.POSITIVE_INFINITY, 10n ** 30n],
  ...[
    '',
    ' ',
    'live',
    '7',
    '1e999999999999999',
    '\0',
    '\ud800',
    '%',
    '<a',
    'constructor',
    '__proto__',
    '9999999-01-01',
  ],
  ...[
    Symbol('a'),
    () => 1,
    /a/,
    new Date(0),
    new Date(Number.NaN),
    new Date(8.64e15),
    new Map([[1, 2]]),
    new Uint8Array(2),
  ],
  ...[
    Object(1n),
    Object('a'),
    Object.create(null),
    Object.create({ inherited: 1 }),
    new (class Point {
      x = 1;
    })(),
  ],
  ...[[], [[]], [null], new Array(3), {}, { length: 9 }, { toString: 1, valueOf: 1 }, { size: 0, name: 1, error: 0 }],
  ...[holdingItself([]), holdingItself({}), holdingItself(new Error('a'))],
  JSON.parse('{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}'),
  '{"__proto__":{"polluted":1}}',
  ...[new File(['a'], 'a.png'), new Blob([]), upload({ name: 'a', error: 1 })],
];

const anyValue = fc.oneof(
  fc.constantFrom(...ODDITIES),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'019.,:-+/@ eaT<>&%#[]"\\') }),
  fc.anything({
    maxDepth: 2,
    maxKeys: 3,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
);

const snapshot = (value: unknown): string => inspect(value, { depth: 8 });
const prototypes = (): unknown => [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype));

/** Runs one input, and returns its messages. */
async function runHarmlessly(forms: readonly Form[], value: unknown, other: unknown): Promise<string[]> {
  const input = { ...Object.fromEntries(OTHER_FIELDS.map((field) => [field, other])), value };
  const before = snapshot([value, other]);
  const messages: string[] = [];
  for (const form of forms) messages.push(...(await form.runAsync(input, { context: { siteId: 1 } })).errors.all());
  assert.equal(snapshot([value, other]), before);
  assert.deepEqual(Object.keys(input), [...OTHER_FIELDS, 'value']);
  assert.ok(Object.is(input.value, value));
  return messages;
}

/** `vaguely` says whether the message of last resort, which also stands in for a missing one, may appear. */
async function assertHarmless(definition: FormDefinition, vaguely: boolean): Promise<void> {
  const forms = SETTINGS.map((settings) => defineForm({ ...definition, ...settings }));
  const untouched = prototypes();
  const property = fc.asyncProperty(anyValue, anyValue, async (value, other) => {
    for (const message of await runHarmlessly(forms, value, other)) {
      assert.doesNotMatch(message, PLACEHOLDER);
      if (!vaguely) assert.doesNotMatch(message, /is not valid\./);
    }
  });
  const examples = ODDITIES.map((value, i): [unknown, unknown] => [value, i % 2 === 0 ? value : 'live']);
  await fc.assert(property, { seed: 20310514, numRuns: examples.length + 40, examples });
  assert.deepEqual(prototypes(), untouched);
}

test('no value makes a rule throw, change its input, touch a prototype or leave a message unfinished', async (t) => {
  for (const [name, rule] of Object.entries(rules)) {
    const vaguely = rule.message === 'invalid' || rule.waits === 'batched';
    await t.test(name, () => assertHarmless({ forms: FORMS, rules: { value: spelling(name, rule) } }, vaguely));
  }
});

test('no value makes a filter do so', async (t) => {
  // One that waits hashes a password, and is slow on purpose.
  for (const [name, filter] of Object.entries(filters).filter(([, { waits }]) => !waits)) {
    const definition = { rules: { value: '' }, filters: { value: spelling(name, filter) } };
    await t.test(name, () => assertHarmless(definition, name === 'json_encode'));
  }
});

test('every rule that can fail has an English message', () => {
  const mute = Object.entries(rules).filter(([name, { role, message = name }]) => !role && !Object.hasOwn(en, message));
  assert.deepEqual(
    mute.map(([name]) => name),
    [],
  );
});

test('a rule that demands a value is not met by a list without members', async () => {
  for (const [name, rule] of Object.entries(rules).filter(([, { presence }]) => presence === 'required')) {
    for (const settings of SETTINGS) {
      const form = defineForm({ rules: { value: spelling(name, rule) }, ...settings });
      assert.equal((await form.runAsync({ value: [] })).ok, false, name);
    }
  }
});

/** The names that the case tables in a folder start with. */
function namesWithCases(folder: string, call: string): Set<string | undefined> {
  const url = new URL(folder, import.meta.url);
  const tables = readdirSync(url).filter((file) => file.endsWith('.test.ts'));
  const source = tables.map((file) => readFileSync(new URL(file, url), 'utf8')).join('\n');
  return new Set(Array.from(source.matchAll(new RegExp(`\\b${call}\\(\\s*['"\`](\\w+)`, 'g')), ([, name]) => name));
}

test('every rule and filter has cases', () => {
  const [ruled, filtered] = [namesWithCases('./', 'cases'), namesWithCases('../filters/', 'filterCases')];
  assert.deepEqual(
    Object.keys(rules).filter((name) => !ruled.has(name)),
    [],
  );
  assert.deepEqual(
    Object.keys(filters).filter((name) => !filtered.has(name)),
    [],
  );
});
