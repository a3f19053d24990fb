import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { filters } from '../../src/filters/catalogue.ts';
import { DefinitionError, defineForm } from '../../src/index.ts';
import { rules } from '../../src/validators/catalogue.ts';
import { fuzzing } from '../fuzz.ts';
import { dialectNamed } from './named.ts';

/** What stands before, between and after a rule's parameters. */
const NOTATIONS = {
  gump: [',', ';', ''],
  gump1: [',', ';', ''],
  laravel: [':', ',', ''],
  aplus: [':', ',', ''],
  mako: ['(', ',', ')'],
  jetfire: [':', ',', ''],
  'simple-validator': ['(', ',', ')'],
  validatr: [':', ':', ''],
  codeigniter: ['[', ',', ']'],
};

const MARKS = [...'|,;:()[]{}"\'\\/#*.<>=` \n\0\ud800', '::', '\\,', '""'];
const WORDS = `0 1 7 -1 1.5 1e999 99999999999999999999 x y y.* *.x ** __proto__ constructor toString {y} :y {context.id}
  {} [] [[1]] null true "a" {"toString":1} /a/ /(/ /a/z Y-m-d tomorrow 2024-02-30 <5 >0 [s] field this crypt value end
  md5 field_value strict ascii dns width=1 ratio=1/0 NULL de UTC`.split(/\s+/);

const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('', ...WORDS) },
  fc.constantFrom(...MARKS),
  fc.string({ unit: 'binary', maxLength: 4 }),
);

function ruleStrings(dialect: string): fc.Arbitrary<string> {
  const [open, between, close] = NOTATIONS[dialect];
  const claimed = Object.keys(dialectNamed(dialect, undefined).names);
  const name = fc.oneof(
    fc.constantFrom(...Object.keys(rules), ...Object.keys(filters)),
    fc.constantFrom('regex', 'contains', ...claimed),
  );
  const rule = fc
    .tuple(name, fc.array(piece, { maxLength: 3 }))
    .map(([each, params]) => (params.length === 0 ? each : `${each}${open}${params.join(between)}${close}`));
  const soup = fc.array(fc.oneof(name, piece, fc.constantFrom(...MARKS)), { maxLength: 8 }).map((all) => all.join(''));
  return fc.oneof(
    rule,
    rule,
    fc.array(rule, { maxLength: 3 }).map((all) => all.join('|')),
    soup,
  );
}

function formOrRefusal(dialect: string, spec: unknown): void {
  try {
    const form = defineForm({ dialect, rules: { x: spec } });
    for (const x of ['7', '', ['a']]) assert.equal(typeof form.run({ x, y: 'b' }).ok, 'boolean');
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
  }
}

for (const [seed, dialect] of Object.keys(NOTATIONS).entries()) {
  test(`any string gives a ${dialect} form that runs, or a DefinitionError`, () => {
    const property = fc.property(ruleStrings(dialect), fc.boolean(), (text, asItem) =>
      formOrRefusal(dialect, asItem ? [text] : text),
    );
    fc.assert(property, fuzzing(seed, 200));
  });
}
