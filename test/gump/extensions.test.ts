import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DefinitionError, defineForm, Gump } from '../../src/index.ts';

test("a validator gets GUMP's arguments, once for each member, and not for an empty field", () => {
  const calls: unknown[] = [];
  Gump.addValidator('spy', (...args) => calls.push(args) > 0);
  const input = { a: ['x', 'y'], b: '' };
  assert.equal(Gump.passes(input, { a: 'spy,1;2', b: 'spy' }), true);
  assert.deepEqual(calls, [
    ['a', input, ['1', '2'], 'x'],
    ['a', input, ['1', '2'], 'y'],
  ]);
});

test('only true passes, and a string is the message', () => {
  Gump.addValidator('echo', (_field, _input, [answer]) => answer, 'Usual, for {param}.');
  const ask = (answer: unknown) => Gump.isValid({ a: 1 }, { a: [{ echo: [answer] }] });
  assert.deepEqual([true, false, 1, 'Own.'].map(ask), [true, ['Usual, for false.'], ['Usual, for 1.'], ['Own.']]);
});

test('a filter gets each scalar, and the parameters', () => {
  Gump.add_filter('wrap', (value, [open, close]) => `${open}${value}${close}`);
  assert.deepEqual(Gump.filterInput({ a: ['x', 1] }, { a: 'wrap,(;)' }), { a: ['(x)', '(1)'] });
});

test('forms see what was added', () => {
  Gump.addValidator('is_oak', (_field, _input, _params, value) => value === 'oak', '{field} is no oak.');
  Gump.addFilter('backwards', (value: string) => [...value].reverse().join(''));
  const form = defineForm({ filters: { tree: 'backwards' }, rules: { tree: 'is_oak' } });
  assert.deepEqual(form.parse({ tree: 'kao' }), { tree: 'oak' });
  assert.equal(form.run({ tree: 'oak' }).errors.first(), 'Tree is no oak.');
});

test("GUMP's names and the user's own are taken, unless replaced", () => {
  Gump.addValidator('mine', () => true);
  Gump.addFilter('mine', () => 'a');
  for (const name of ['mine', 'iban']) assert.throws(() => Gump.addValidator(name, () => true), /taken/);
  for (const name of ['mine', 'slug']) assert.throws(() => Gump.addFilter(name, () => 'a'), /taken/);

  const look = () => [Gump.isValid({ a: 'x' }, { a: 'mine' }), Gump.filterInput({ a: 'x' }, { a: 'mine' }).a];
  assert.deepEqual(look(), [true, 'a']);
  Gump.addValidator('mine', () => false, 'Replaced.', { replace: true });
  Gump.addFilter('mine', () => 'b', { replace: true });
  assert.deepEqual(look(), [['Replaced.'], 'b']);
  Gump.addValidator('iban', () => true, { replace: true });
  assert.equal(Gump.passes({ a: 'x' }, { a: 'iban' }), true);
});

test("a built-in name that is not GUMP's can be taken over freely", () => {
  assert.equal(Gump.passes({ a: 'x' }, { a: 'ulid' }), false);
  Gump.addValidator('ulid', () => true, {});
  assert.equal(Gump.passes({ a: 'x' }, { a: 'ulid' }), true);
});

test('a bad name, callback or message is refused', () => {
  assert.throws(() => Gump.addValidator('', () => true), DefinitionError);
  assert.throws(() => Gump.addFilter('shout', 'strtoupper'), DefinitionError);
  assert.throws(() => Gump.addValidator('shout', () => true, 3), DefinitionError);
  assert.deepEqual([Gump.hasValidator('shout'), Gump.hasFilter('shout')], [false, false]);
});

test("hasValidator and hasFilter know the catalogue, and none of JavaScript's globals", () => {
  const names = ['valid_email', 'email', 'strtolower', 'eval', 'constructor'];
  assert.deepEqual(
    names.filter((name) => Gump.hasValidator(name)),
    ['valid_email', 'email'],
  );
  assert.deepEqual(
    names.filter((name) => Gump.hasFilter(name)),
    ['strtolower'],
  );
  assert.throws(() => Gump.filterInput({ a: '1' }, { a: 'eval' }), DefinitionError);
});

test('a promise is awaited, or refused, but never taken for a pass', async () => {
  Gump.addValidator('slow', async () => false);
  Gump.addValidator('sly', () => Promise.resolve(false));
  for (const a of ['slow', 'sly']) {
    assert.throws(() => Gump.isValid({ a: 1 }, { a }), DefinitionError);
    assert.equal((await new Gump().validateAsync({ a: 1 }, { a }))[0].rule, a);
  }
});

class Shop extends Gump {
  stock = ['oak'];

  validate_stocked(_field, _input, _params, value): boolean {
    return this.stock.includes(value);
  }

  filter_first_in_stock(value): string {
    return value === '?' ? this.stock[0] : value;
  }
}

test("a subclass's methods are rules and filters, called on the instance that runs", () => {
  const [oak, ash] = [new Shop(), Object.assign(new Shop(), { stock: ['ash'] })].map((shop) =>
    shop.validationRules({ wood: 'stocked' }).filterRules({ wood: 'first_in_stock' }),
  );
  assert.deepEqual([oak.run({ wood: '?' }), ash.run({ wood: '?' })], [{ wood: 'oak' }, { wood: 'ash' }]);
  assert.equal(ash.run({ wood: 'oak' }), false);
});

test('they serve its static methods and its own subclasses, but not Gump', () => {
  class Outlet extends Shop {
    validate_alpha = (): boolean => true;
  }
  assert.equal(Outlet.is_valid({ a: 'oak' }, { a: 'stocked|alpha', b: 'alpha' }), true);
  assert.deepEqual(
    [Outlet, Shop].map((each) => each.passes({ a: '1' }, { a: 'alpha' })),
    [true, false],
  );
  assert.deepEqual(
    [Shop, Gump].map((each) => each.hasValidator('stocked')),
    [true, false],
  );
  assert.deepEqual(
    ['first_in_stock', 'rules'].map((name) => Shop.hasFilter(name)),
    [true, false],
  );
  assert.throws(() => Gump.passes({}, { a: 'stocked' }), DefinitionError);
});

test('a PHP spelling follows an overridden member', () => {
  class Terse extends Gump {
    override getErrorsArray(): Record<string, string> {
      return { all: 'No.' };
    }
  }
  assert.deepEqual(new Terse().get_errors_array(), { all: 'No.' });
});
