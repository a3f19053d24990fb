import assert from 'node:assert/strict';
import { parse } from 'node:querystring';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { z } from 'zod';
import { defineForm, Gump } from '../../src/index.ts';
import { failures } from './support.ts';

class Money {
  readonly #cents: number;

  constructor(
    cents: number,
    readonly note = '',
  ) {
    this.#cents = cents;
  }

  get cents() {
    return this.#cents;
  }
}

const isMoney = (value) => value instanceof Money;
const price = new Money(250);

for (const generate of [false, true]) {
  test(`a function is given the instance itself (generate: ${generate})`, () => {
    const row = { rules: { price: ['required', isMoney] } };
    for (const [definition, input, found] of [
      [row, { price }, (data) => data.price],
      [{ ...row, faithful: true }, { price }, (data) => data.price],
      [{ rules: { price: ['object', isMoney] }, filters: { '**': 'trim' } }, { price }, (data) => data.price],
      [{ rules: { price: z.instanceof(Money) } }, { price }, (data) => data.price],
      [{ rules: { 'prices.*': [isMoney] } }, { prices: [price] }, (data) => data.prices[0]],
      [{ rules: { row: [defineForm(row)] } }, { row: { price } }, (data) => data.row.price],
    ])
      assert.equal(found(defineForm({ ...definition, generate }).parse(input)), price);
    assert.equal(new Gump().validationRules(row.rules).run({ price }).price.cents, 250);
  });

  test(`what a client can send is still no scalar (generate: ${generate})`, () => {
    const form = defineForm({ rules: { a: [() => true] }, generate });
    const sent = [
      JSON.parse('{"constructor":"Money","__proto__":{"constructor":1}}'),
      parse('$ne='),
      Object.create(Object.create(null)),
      runInNewContext('({ $ne: null })'),
      new File(['x'], 'a.txt'),
      /x/,
      [price],
    ];
    for (const a of sent) assert.deepEqual(failures(form.run({ a })), ['a:scalar']);
    assert.deepEqual(failures(defineForm({ rules: { a: 'required' }, generate }).run({ a: price })), ['a:scalar']);
  });
}

test('an instance of another class fails', () => {
  class Weight {}
  assert.deepEqual(failures(defineForm({ rules: { price: [isMoney] } }).run({ price: new Weight() })), [
    'price:custom',
  ]);
});

test('text in an instance is still cleaned, in a copy of its class', () => {
  const marked = new Money(1, '<b>Tip</b>');
  const { data, removed } = defineForm({ rules: { price: [isMoney] } }).run({ price: marked });
  assert.deepEqual([isMoney(data.price), data.price.note, marked.note], [true, 'Tip', '<b>Tip</b>']);
  assert.equal(removed[0].field, 'price.note');
});
