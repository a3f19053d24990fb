import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { DefinitionError, defineForm, ServiceError } from '../../src/index.ts';
import { sqlLookup } from '../../src/sql/index.ts';
import { openSqlite } from '../sql/sqlite.ts';
import { cases } from './cases.ts';

const main = await openSqlite(`
  CREATE TABLE users (id INTEGER PRIMARY KEY, code TEXT, email TEXT COLLATE NOCASE, value TEXT, site_id INTEGER, left_on TEXT);
  INSERT INTO users VALUES (1, 'A', 'ann@a.test', 'one', 1, NULL), (2, 'B', 'bo@a.test', 'two', 2, NULL), (3, 'C', 'cy@a.test', 'three', NULL, '2030-01-01');
`);
const archive = await openSqlite("CREATE TABLE users (email TEXT); INSERT INTO users VALUES ('old@a.test');");
after(() => {
  main.close();
  archive.close();
});

const services = { lookup: sqlLookup({ ...main, connections: { archive } }) };
const laravel = { dialect: 'laravel', services } as const;
const [ann, bo, cy] = ['ann@a.test', 'bo@a.test', 'cy@a.test'];

cases('unique,users;email', {
  services,
  valid: ['di@a.test', "' OR ''='", '%'],
  invalid: [ann, 'ANN@a.test', ['di@a.test', bo]],
  says: /already in use/,
});
cases('unique,users', { services, valid: ['four'], invalid: ['one'] });
cases('unique:users,NULL,1', { ...laravel, valid: ['one'], invalid: ['two'] });
cases('unique:users,email,B,code', { ...laravel, valid: [bo], invalid: [ann] });
cases('unique:users,email,NULL,id,site_id,2', { ...laravel, valid: [ann, cy], invalid: [bo] });
cases('unique:users,email,NULL,NULL,left_on,NULL', { ...laravel, valid: [cy], invalid: [ann] });
cases('unique:users,email,{context.user.id}', {
  ...laravel,
  context: { user: { id: 1 } },
  valid: [ann],
  invalid: [bo],
});
cases('unique:users,email,{context.user.id}', { ...laravel, invalid: [ann] });
cases('unique:archive.users,email', { ...laravel, valid: [ann], invalid: ['old@a.test'] });
cases('unique:users,email,1', { dialect: 'mako', services, valid: [ann], invalid: [bo] });
cases('is_unique[users.email]', { dialect: 'codeigniter', services, valid: ['di@a.test'], invalid: [bo] });

cases('site_unique,users;email', { services, context: { siteId: 1 }, valid: [bo], invalid: [ann] });
cases('site_unique,users;email;1', { services, context: { siteId: 1 }, valid: [ann] });
cases('site_unique,users;email', { services, context: { siteId: null }, valid: [ann], invalid: [cy] });

cases('exists,users;id', { services, valid: [1, '2', [1, 3]], invalid: [4, 'abc', '1abc', [1, 4]], says: /not found/ });
cases('exists,users;id', { services, invalid: [[[1]], [null], Number.NaN], says: /not valid/ });
cases('exists:users,email,left_on,NOT_NULL', { ...laravel, valid: [cy], invalid: [ann] });
cases('exists:users,email,code,!A,left_on,NULL', { ...laravel, valid: [bo], invalid: [ann, cy] });
cases('exists:users,email,code,{context.code}', { ...laravel, context: { code: 'B' }, valid: [bo], invalid: [ann] });
cases('exists:users,email,code,{context.code}', { ...laravel, context: { code: '!B' }, invalid: [ann, bo] });
cases('exists:users,email,site_id,!{context.site}', {
  ...laravel,
  context: { site: null },
  valid: [ann],
  invalid: [cy],
});

test('a thousand rows make a few queries, and each gets its own answer', async () => {
  let queries = 0;
  const lookup = sqlLookup({
    dialect: 'sqlite',
    query(sql, params) {
      queries++;
      return main.query(sql, params);
    },
  });
  const rows = Array.from({ length: 1000 }, (_, i) => ({ email: i === 700 ? bo : `user${i}@a.test` }));
  const { errors } = await defineForm({ rules: { 'rows.*.email': 'unique,users' }, services: { lookup } }).runAsync({
    rows,
  });
  assert.deepEqual(Object.keys(errors.byField()), ['rows.700.email']);
  assert.ok(queries <= 5, `${queries} queries`);
});

test('a value that has already failed is not looked up', async () => {
  const lookup = () => assert.fail('looked up');
  const form = defineForm({ dialect: 'laravel', rules: { email: 'email|unique:users' }, services: { lookup } });
  assert.deepEqual(Object.keys((await form.runAsync({ email: 'ann' })).errors.byRule().email ?? {}), ['email']);
});

test('a database that is down, or a lookup that answers wrongly, rejects the run', async () => {
  const form = defineForm({ rules: { email: 'unique,users' } });
  const cause = new Error('connection lost');
  const down = sqlLookup({ dialect: 'sqlite', query: () => Promise.reject(cause) });
  await assert.rejects(form.runAsync({ email: ann }, { services: { lookup: down } }), { name: 'ServiceError', cause });
  await assert.rejects(form.runAsync({ email: ann }, { services: { lookup: () => [] } }), ServiceError);
});

test('a condition that the context does not supply is never dropped', async () => {
  const form = defineForm({ rules: { email: 'site_unique,users' }, services });
  await assert.rejects(form.runAsync({ email: ann }), { name: 'DefinitionError', message: /context\.siteId/ });
});

test('names and ids never come from the input', () => {
  for (const email of ['unique:{context.table}', 'unique:users,email,[id]', 'exists:users,email,site_id']) {
    assert.throws(() => defineForm({ dialect: 'laravel', rules: { email } }), DefinitionError);
  }
});
