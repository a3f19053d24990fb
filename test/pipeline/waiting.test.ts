import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { DefinitionError, defineForm, ServiceError } from '../../src/index.ts';
import { failures } from './support.ts';

const after = (ms, answer) => () => sleep(ms, answer);
const never = () => new Promise(() => {});

test('errors come in declared order, however the promises settle', async () => {
  const checks = async (_, fail) => fail(await sleep(1, 'e'), 'No.');
  const form = defineForm({
    rules: { a: [after(20, false)], b: 'integer', c: [after(1, 'Taken.')], d: 'integer' },
    checks,
  });
  const result = await form.runAsync({ a: 1, b: 'x', c: 1, d: 'x' });
  assert.deepEqual(failures(result), ['a:custom', 'b:integer', 'c:custom', 'd:integer', 'e:check']);
  assert.equal(result.errors.first('c'), 'Taken.');
});

test('fields wait together, up to the limit', async () => {
  let [active, most] = [0, 0];
  const count = () => {
    most = Math.max(most, ++active);
    return sleep(1).then(() => active-- > 0);
  };
  const result = await defineForm({ rules: { 'a.*': [count] }, limits: { concurrency: 3 } }).runAsync({
    a: Array(20).fill(1),
  });
  assert.deepEqual([result.ok, most], [true, 3]);
});

test("a rule that waits runs only once the field's other rules pass", async () => {
  const asked = [];
  const form = defineForm({
    rules: { 'a.*': [async (value) => asked.push(value) > 0, 'integer', 'append,!'] },
    bail: false,
  });
  assert.deepEqual(failures(await form.runAsync({ a: ['x', '1'] })), ['a.0:integer']);
  assert.deepEqual([asked, (await form.runAsync({ a: ['2'] })).data], [['1', '2'], { a: ['2!'] }]);
});

test('only true passes', async () => {
  for (const answer of [1, {}, undefined, null, '']) {
    assert.equal((await defineForm({ rules: { a: [async () => answer] } }).runAsync({ a: 1 })).ok, false);
  }
});

test('run never takes a promise for a pass', () => {
  const rejects = () => Promise.reject(new Error('ignored'));
  const saysRunAsync = (error) => error instanceof DefinitionError && /runAsync/.test(error.message);
  for (const definition of [
    { rules: { b: [async () => true] } },
    { rules: { b: 'image' } },
    { rules: {}, finish: { b: 'password_hash' } },
    { rules: {}, checks: async () => {} },
    { rules: { b: [defineForm({ rules: { c: 'image' } })] } },
    { rules: { a: [rejects] } },
    { rules: {}, checks: rejects },
    { rules: {}, finish: { a: rejects } },
  ]) {
    assert.throws(() => defineForm(definition).run({ a: 1 }), saysRunAsync);
  }
  assert.throws(() => defineForm({ rules: {}, filters: { a: rejects } }).run({ a: 1 }), /belongs in "finish"/);
  assert.throws(() => defineForm({ rules: { a: [{ rule: 'exclude', when: rejects }] } }).run({ a: 1 }), /cannot wait/);
});

test('a missing service throws before any data is read', () => {
  const input = new Proxy({}, { get: assert.fail, ownKeys: assert.fail, getPrototypeOf: assert.fail });
  const inner = defineForm({ rules: { a: 'unique,users' } });
  for (const form of [inner, defineForm({ rules: { g: [inner] } })]) {
    assert.throws(() => form.runAsync(input), { name: 'DefinitionError', message: /services: \{ lookup \}/ });
  }
});

test('a failing service rejects with its cause, and cancels the others', async () => {
  const cause = new Error('connection refused');
  let signal: AbortSignal;
  const dns = (_host, _record, call) => {
    signal = call.signal;
    return never();
  };
  const form = defineForm({
    rules: { a: 'url_exists', b: 'unique,users' },
    services: { dns, lookup: () => Promise.reject(cause) },
  });
  await assert.rejects(
    form.runAsync({ a: 'https://shop.test', b: 'x' }),
    (error) => error instanceof ServiceError && error.cause === cause,
  );
  assert.equal(signal.aborted, true);
});

test("a custom rule's own fault rejects the run as it is", async () => {
  const fault = new RangeError('mine');
  const throws = () => {
    throw fault;
  };
  for (const rule of [throws, async () => throws()]) {
    await assert.rejects(
      defineForm({ rules: { 'a.*': [rule] }, limits: { concurrency: 1 } }).runAsync({ a: [1, 2, 3] }),
      fault,
    );
  }
});

test('a run times out, or stops at a signal', async () => {
  const form = defineForm({ rules: { a: [never] }, limits: { timeout: 10 } });
  await assert.rejects(
    form.runAsync({ a: 1 }),
    (error) => error instanceof ServiceError && error.cause.name === 'TimeoutError',
  );
  const controller = new AbortController();
  const running = form.runAsync({ a: 1 }, { signal: controller.signal });
  controller.abort(new Error('gone'));
  await assert.rejects(running, /gone/);
  await assert.rejects(form.runAsync({}, { signal: controller.signal }), /gone/);
});

test('rows share a lookup, through nested forms and behind rules that wait', async () => {
  const sizes = [];
  const lookup = ({ values }) => sizes.push(values.length) && values.map((value) => value !== 7);
  const row = defineForm({ rules: { id: [async () => true, 'exists,products'] } });
  const rows = Array.from({ length: 200 }, (_, id) => ({ id }));
  const result = await defineForm({ rules: { 'rows.*': [row] } }).runAsync({ rows }, { services: { lookup } });
  assert.deepEqual([failures(result), sizes], [['rows.7.id:exists'], [200]]);
});

test('the limit on errors keeps the earliest fields', async () => {
  const form = defineForm({ rules: { a: [after(5, false)], 'b.*': 'integer' }, limits: { errors: 2 } });
  const result = await form.runAsync({ a: 1, b: ['x', 'y'] });
  assert.deepEqual([failures(result), result.errors.truncated], [['a:custom', 'b.0:integer'], true]);
});

test('finish may wait, and runs only for a valid form', async () => {
  const seen = [];
  const form = defineForm({
    rules: { 'a.*': 'alpha', b: 'integer' },
    finish: { 'a.*': [async (value) => seen.push(value) && `${value}!`, 'upper_case'] },
  });
  await form.runAsync({ a: ['no'], b: 'x' });
  assert.deepEqual([(await form.runAsync({ a: ['x', 'y'] })).data, seen], [{ a: ['X!', 'Y!'] }, ['x', 'y']]);
});

test('a token cannot be left out of a partial run', async () => {
  const form = defineForm({ rules: { csrf: 'token' }, services: { tokens: { issue: () => '', verify: () => true } } });
  assert.deepEqual(failures(await form.runAsync({}, { partial: true })), ['csrf:token']);
});

test('concurrent runs keep their own data, language and context', async () => {
  const form = defineForm({
    rules: { a: [async (value, { context }) => (await sleep(value % 5, value)) === context], b: 'required' },
  });
  const results = await Promise.all(
    Array.from({ length: 20 }, (_, a) => form.runAsync({ a }, { context: a, lang: a % 2 ? 'de' : 'en' })),
  );
  results.forEach((result, a) => {
    assert.deepEqual(
      [result.values, result.errors.size, result.errors.first() === 'B is required.'],
      [{ a }, 1, a % 2 === 0],
    );
  });
});

test("a nested form's captcha cannot be left out of a partial run", async () => {
  const inner = defineForm({ rules: { c: 'captcha' }, services: { captcha: () => true } });
  assert.deepEqual(failures(await defineForm({ rules: { a: ['required', inner] } }).runAsync({}, { partial: true })), [
    'a:required',
  ]);
});

test('a second fault in finish does not end the process', async () => {
  const finish = { a: () => sleep(1).then(() => assert.fail('later')), b: () => assert.fail('first') };
  await assert.rejects(defineForm({ rules: {}, finish }).runAsync({ a: 1, b: 1 }), /first/);
  await sleep(10);
});

test('excluding a token from the data does not skip its check', async () => {
  const services = { tokens: { issue: () => 'good', verify: (token) => token === 'good' } };
  for (const [rules, input] of [
    [{ t: 'exclude|token' }, (t) => ({ t })],
    [{ t: 'token|exclude' }, (t) => ({ t })],
    [{ t: 'exclude_with,other|one_time_token' }, (t) => ({ t, other: '1' })],
    [{ meta: 'exclude', 'meta.t': 'token' }, (t) => ({ meta: { t } })],
  ]) {
    const form = defineForm({ rules, services });
    const results = await Promise.all(['good', 'bad', undefined].map((t) => form.runAsync(input(t))));
    assert.deepEqual(
      results.map(({ data }) => data),
      [{}, undefined, undefined],
    );
  }
});

test('excluding a password from the data does not skip its check, unless a condition excuses it', async () => {
  const services = { currentPassword: (password) => password === 'right' };
  const dataOf = async (rule, input) => (await defineForm({ rules: { p: rule }, services }).runAsync(input)).data;
  for (const rule of ['exclude|current_password', 'exclude|required|current_password', 'current_password|exclude']) {
    assert.deepEqual([await dataOf(rule, { p: 'right' }), await dataOf(rule, { p: 'wrong' })], [{}, undefined], rule);
  }
  assert.equal(await dataOf('exclude|password_verify,{context.hash}', { p: 'wrong' }), undefined);
  assert.deepEqual(await dataOf('exclude_without,email|current_password', { p: 'wrong' }), {});
  assert.equal(await dataOf('exclude_without,email|current_password', { p: 'wrong', email: 'a' }), undefined);
});
