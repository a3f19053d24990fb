import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import type { LookupCondition, LookupQuery, LookupValue, ServiceCall } from '../../src/core/services.ts';
import { type SqlConnection, sqlLookup } from '../../src/sql/index.ts';
import { AWKWARD, COLUMNS, type Family, POSTGRES_TYPES } from './column-cases.ts';

/** A connection to an empty database. */
export interface TestDatabase extends SqlConnection {
  /** The schema that its tables are made in. */
  readonly schema: string;
}

export const call: ServiceCall = { context: undefined, signal: new AbortController().signal };

const is = (column: string, value: LookupValue): LookupCondition => ({ column, operator: '=', value });
const isNot = (column: string, value: LookupValue): LookupCondition => ({ column, operator: '!=', value });

/** The tests that every database must pass. Call it inside a `describe`. */
export function lookupSuite(database: TestDatabase): void {
  const family: Family = database.dialect === 'mysql' ? 'mariadb' : database.dialect;
  const run = async (sql: string): Promise<unknown> => database.query(sql, []);
  const cases = COLUMNS.filter(({ types }) => types[family] !== undefined);

  async function look(query: Partial<LookupQuery>, signal = call.signal, onQuery = (): void => {}) {
    const sent: { sql: string; params: (string | null)[] }[] = [];
    const lookup = sqlLookup({
      dialect: database.dialect,
      query(sql, params) {
        sent.push({ sql, params });
        onQuery();
        return database.query(sql, params);
      },
    });
    const whole = { table: 'members', column: 'name', values: ['ann'], where: [], ...query };
    return { answers: await lookup(whole, { ...call, signal }), sent };
  }
  const answers = async (query: Partial<LookupQuery>): Promise<readonly boolean[]> => (await look(query)).answers;

  before(async () => {
    if (family === 'postgres') for (const sql of POSTGRES_TYPES) await run(sql);
    await run('CREATE TABLE members (id integer PRIMARY KEY, name varchar(20), team integer, note varchar(20))');
    await run("INSERT INTO members VALUES (0, 'ann', 1, NULL), (12, 'bob', 2, 'left'), (3, 'cy', NULL, NULL)");

    const text = { postgres: 'citext', mariadb: 'varchar(20) CHARSET latin1', sqlite: 'text COLLATE NOCASE' }[family];
    await run(`CREATE TABLE stock (id integer NOT NULL UNIQUE, sku varchar(20) UNIQUE, tag ${text} UNIQUE)`);
    const rows = Array.from({ length: 5000 }, (_, index) => `(${2 * index}, 's${2 * index}', 't${2 * index}')`);
    await run(`INSERT INTO stock VALUES ${rows.join(', ')}`);
    await run(family === 'mariadb' ? 'ANALYZE TABLE stock' : 'ANALYZE stock');

    for (const [index, { types, rows }] of cases.entries()) {
      for (const table of [`plain_${index}`, `indexed_${index}`]) {
        await run(`CREATE TABLE ${table} (one integer DEFAULT 1, item ${types[family]})`);
        await run(`INSERT INTO ${table} (item) VALUES ${rows.map((row) => `(${row})`).join(', ')}`);
      }
      await run(`CREATE INDEX by_item_${index} ON indexed_${index} (item)`);
    }
  });

  for (const [index, { types, rows, found, absent }] of cases.entries()) {
    it(`matches as a column of type "${types[family]}" holding ${rows.join(', ')} does`, async () => {
      const values = [...absent, ...found];
      for (const table of [`plain_${index}`, `indexed_${index}`]) {
        const together = await answers({ table, column: 'item', values });
        assert.deepEqual(
          values.filter((_, position) => together[position]),
          found,
        );
        for (const value of values) {
          const holds = found.includes(value);
          const about = `${inspect(value, { maxStringLength: 40 })} in ${table}`;
          const given = (condition: LookupCondition) =>
            answers({ table, column: 'one', values: [1], where: [condition] });
          assert.deepEqual(await answers({ table, column: 'item', values: [value] }), [holds], about);
          assert.deepEqual(await given(is('item', value)), [holds], `= ${about}`);
          assert.deepEqual(await given(isNot('item', value)), [!holds || rows.length > 1], `!= ${about}`);
        }
      }
    });
  }

  it('takes any value against any column without an error', async () => {
    const numeral = fc.stringMatching(/^[ +-]?\d{0,25}\.?\d{0,5}(e-?\d{1,4})?$/);
    const date = fc.stringMatching(/^\d{4}-[01]\d-[0-3]\d([ T][0-2]\d:[0-6]\d(Z|[+-][01]\d)?)?$/);
    const address = fc.stringMatching(/^(([01]?\d{1,2}\.){3}\d{1,2}|(::)?([\da-f]{1,4}::?){1,7}\d)(\/\d{1,3})?$/);
    const value = fc.oneof(fc.string({ unit: 'binary' }), numeral, date, address, fc.double(), fc.bigInt());
    const values = fc.sample(value, { seed: 4, numRuns: 500 });
    for (const index of cases.keys()) {
      assert.equal((await answers({ table: `indexed_${index}`, column: 'item', values })).length, values.length);
    }
  });

  const CONDITIONS: readonly [LookupCondition[], string[]][] = [
    [[is('team', '1')], ['ann']],
    [[isNot('id', 12)], ['ann', 'cy']],
    [[isNot('id', '12abc')], ['ann', 'bob', 'cy']],
    [[isNot('team', 1)], ['bob']],
    [[isNot('team', 'abc')], ['ann', 'bob']],
    [[{ column: 'note', operator: 'null' }], ['ann', 'cy']],
    [[{ column: 'note', operator: 'not_null' }], ['bob']],
    [[isNot('id', 0), { column: 'team', operator: 'not_null' }, is('note', 'left'), is('name', 'bob')], ['bob']],
  ];
  for (const [where, expected] of CONDITIONS) {
    it(`finds ${expected} where ${where.map((test) => Object.values(test).join(' ')).join(' and ')}`, async () => {
      const values = ['ann', 'bob', 'cy', 'dee'];
      assert.deepEqual(
        await answers({ values, where }),
        values.map((name) => expected.includes(name)),
      );
    });
  }

  it('answers for each repeat of a value', async () => {
    assert.deepEqual(await answers({ values: ['bob', 'x', 'bob', 'x', 'ann'] }), [true, false, true, false, true]);
  });

  for (const [column, prefix] of Object.entries({ id: '', sku: 's', tag: 't' })) {
    it(`looks up 1,000 values of ${column}, good and bad, in three queries at most`, async () => {
      const values = Array.from({ length: 1000 }, (_, index) => `${prefix}${index}${index % 3 === 0 ? '🦉' : ''}`);
      const { answers, sent } = await look({ table: 'stock', column, values });
      assert.deepEqual(
        answers,
        values.map((_, index) => index % 2 === 0 && index % 3 !== 0),
      );
      assert.ok(sent.length <= 3);
    });

    it(`searches the index on ${column}`, async () => {
      const { sent } = await look({ table: 'stock', column, values: [`${prefix}2`, `${prefix}3`, 'abc'] });
      const { sql, params } = sent.at(-1) ?? assert.fail();
      const [explain, search] = (
        {
          postgres: ['EXPLAIN', /Index Cond/],
          mariadb: ['EXPLAIN', /held\W+(type\W+)?(eq_)?ref\b/],
          sqlite: ['EXPLAIN QUERY PLAN', /SEARCH held.* INDEX sqlite_autoindex/],
        } as const
      )[family];
      assert.match(JSON.stringify(await database.query(`${explain} ${sql}`, params)), search);
    });
  }

  it('takes texts of a megabyte', async () => {
    const long = ['1', ' ', '0', 'é'].map((character) => `${character.repeat(2 ** 20)}x`);
    for (const [column, value] of Object.entries({ id: 2, sku: 's2', tag: 't2' })) {
      assert.deepEqual(await answers({ table: 'stock', column, values: [...long, value] }), [
        ...long.map(() => false),
        true,
      ]);
    }
  });

  it('sends the same statement whatever the values are', async () => {
    const first = await look({ values: ['ann', 'bob', 'cy'], where: [isNot('id', 1)] });
    const second = await look({ values: ["'; --", 7, '\0', true], where: [isNot('id', 'abc')] });
    assert.equal(first.sent.at(-1)?.sql, second.sent.at(-1)?.sql);
  });

  it('quotes names', async () => {
    const [table, column] = family === 'mariadb' ? ['`o"d``d name`', '`order`'] : ['"o""d`d name"', '"order"'];
    await run(`CREATE TABLE ${table} (${column} integer, column2 integer)`);
    await run(`INSERT INTO ${table} VALUES (1, 2)`);
    const query = { table: 'o"d`d name', column: 'order', values: [1, 2], where: [is('column2', 2)] };
    assert.deepEqual(await answers(query), [true, false]);
  });

  it('takes a connection that is not listed for a schema', async () => {
    assert.deepEqual(await answers({ connection: database.schema }), [true]);
    await assert.rejects(answers({ connection: 'constructor' }), /constructor/);
  });

  it('rejects for a missing table or column, even when no value could match', async () => {
    await assert.rejects(answers({ table: 'nowhere', values: ['\0'] }), /nowhere/);
    await assert.rejects(answers({ column: 'nothing', values: ['nothing'] }), /nothing/);
    await assert.rejects(answers({ where: [{ column: 'nothing', operator: 'not_null' }] }), /nothing/);
  });

  it('leaves a transaction usable after bad values', async () => {
    await run('BEGIN');
    try {
      await run("INSERT INTO members (id, name) VALUES (40, 'dee')");
      assert.ok(!(await answers({ column: 'id', values: AWKWARD, where: [isNot('team', 'x')] })).includes(true));
      assert.deepEqual(await answers({ values: ['dee'] }), [true]);
    } finally {
      await run('ROLLBACK');
    }
  });

  it('sees that a column has changed its type', async () => {
    for (const [type, value] of Object.entries({ integer: '5', 'varchar(9)': 'five' })) {
      await run(`CREATE TABLE migrated (name ${type})`);
      await run(`INSERT INTO migrated VALUES ('${value}')`);
      assert.deepEqual(await answers({ table: 'migrated', values: [value] }), [true]);
      await run('DROP TABLE migrated');
    }
  });

  it('sends no further query once the signal aborts', async () => {
    const controller = new AbortController();
    let queries = 0;
    const looking = look({ values: Array(2000).fill('ann') }, controller.signal, () => {
      queries++;
      controller.abort(new Error('enough'));
    });
    await assert.rejects(looking, /enough/);
    assert.equal(queries, 1);
  });
}
