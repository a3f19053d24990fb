import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DefinitionError, defineForm, Gump } from '../../src/index.ts';

test('the delimiters are assignable in either spelling, and affect the class alone', (t) => {
  t.after(() =>
    Object.assign(Gump, {
      rulesDelimiter: '|',
      rules_parameters_delimiter: ',',
      rules_parameters_arrays_delimiter: ';',
    }),
  );
  const rules = { a: 'contains,x;y' };
  assert.equal(Gump.passes({ a: 'y' }, rules), true);

  Gump.rulesParametersArraysDelimiter = '/';
  assert.equal(Gump.passes({ a: 'y' }, rules), false);
  Gump.rules_delimiter = '&';
  Gump.rules_parameters_delimiter = ':';
  assert.deepEqual([Gump.rulesDelimiter, Gump.rules_parameters_arrays_delimiter], ['&', '/']);
  assert.equal(Gump.passes({ a: 'y|z' }, { a: 'required&contains:x/y|z' }), true);

  assert.equal(defineForm({ rules }).run({ a: 'y' }).ok, true);
  assert.equal(new Gump('en', { dialect: 'laravel' }).validate({ a: 'y' }, { a: 'required|in:x,y' }), true);
});

test('a subclass may declare delimiters of its own, in either spelling', () => {
  class Camel extends Gump {
    static override rulesDelimiter = ' ';
  }
  class Snake extends Gump {
    static override rules_delimiter = ' ';
  }
  const rules = { a: 'required alpha' };
  assert.deepEqual(
    [Camel, Snake].map((each) => each.passes({ a: 'x' }, rules)),
    [true, true],
  );
  assert.throws(() => Gump.passes({ a: 'x' }, rules), DefinitionError);
});

test('a change inside the same rules object is seen', () => {
  const limit = [3];
  const rules = { a: [{ max_len: limit }] };
  assert.equal(Gump.passes({ a: 'abc' }, rules), true);
  limit[0] = 2;
  assert.equal(Gump.passes({ a: 'abc' }, rules), false);
});

test('functions and patterns that look alike are not confused', () => {
  const equalTo = (wanted: string) => ({ a: [(value: unknown) => value === wanted] });
  assert.deepEqual(
    ['x', 'y'].map((each) => Gump.passes({ a: 'x' }, equalTo(each))),
    [true, false],
  );
  assert.deepEqual(
    [/X/i, /X/].map((each) => Gump.passes({ a: 'x' }, { a: [each] })),
    [true, false],
  );
});

test('rules that were refused work once their name is added', () => {
  const rules = { a: 'latecomer' };
  assert.throws(() => Gump.passes({ a: 1 }, rules), DefinitionError);
  Gump.addValidator('latecomer', () => true);
  assert.equal(Gump.passes({ a: 1 }, rules), true);
});

test('repeated runs agree, with generated code or without', () => {
  class Plain extends Gump {
    static override generate = false;
  }
  const results = [Gump, Gump, Gump, Plain, Plain].map((each) => each.isValid({ n: ['1', 'x'] }, { 'n.*': 'integer' }));
  assert.equal(results[0].length, 1);
  for (const result of results) assert.deepEqual(result, results[0]);
});
