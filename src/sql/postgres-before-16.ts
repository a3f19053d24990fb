// PostgreSQL raises an error at text that a type cannot read, and an error aborts the caller's transaction. Since
// version 16 a query can test the text first. This file finds out the same from an older server.

import { type Bound, type Comparison, hex, type Session } from './engine.ts';
import { textCell } from './rows.ts';
import { messagesOf } from './session.ts';

type Grammar = (text: string) => boolean;

function integer(bits: number): Grammar {
  return (text) => {
    const [, sign, digits] = /^[\t-\r ]*([+-]?)0*([1-9]\d{0,18}|0)[\t-\r ]*$/.exec(text) ?? [];
    const number = digits === undefined ? undefined : BigInt(sign + digits);
    return number !== undefined && BigInt.asIntN(bits, number) === number;
  };
}

/** All that these versions read as the types of keys and flags, which spares the common lookups a trial. */
const GRAMMARS = new Map<string, Grammar>([
  ['smallint', integer(16)],
  ['integer', integer(32)],
  ['bigint', integer(64)],
  ['boolean', (text) => /^[\t-\r ]*(?:t|tru?|true|ye?|yes|on|1|fa?|fals?|false|no?|off?|0)[\t-\r ]*$/i.test(text)],
  ['uuid', (text) => /^[\da-f]{4}(?:-?[\da-f]{4}){7}$/i.test(text.replace(/^\{(.*)\}$/, '$1'))],
]);

const REPORT = 'gump-ts found these values readable: ';
/** Trials that overlap in one transaction each need a setting, and a connection remembers every name that it saw. */
const SETTINGS = 1024;
let trials = 0;

/**
 * Has the server try each text, and gives a `1` or a `0` for each. Only a DO block can catch an error, and it takes no
 * parameters and returns no rows. So the texts go in as hexadecimal. In a transaction, the answer comes out through a
 * setting that lasts as long. Elsewhere the next query may go to another connection, but there an error does no harm,
 * and carries the answer.
 */
async function trial(texts: readonly string[], type: string, session: Session): Promise<string> {
  const setting = `'gump_ts.trial_${trials++ % SETTINGS}'`;
  const block = `
    DECLARE given text; answer text := '';
    BEGIN
      FOREACH given IN ARRAY ARRAY[${texts.map((text) => `'${hex(text)}'`).join(', ')}] LOOP
        BEGIN
          PERFORM CAST(convert_from(decode(given, 'hex'), 'UTF8') AS ${type});
          answer := answer || '1';
        EXCEPTION WHEN OTHERS THEN answer := answer || '0';
        END;
      END LOOP;
      IF current_setting(${setting}, true) = 'in a transaction' THEN PERFORM set_config(${setting}, answer, true);
      ELSIF answer LIKE '%0%' THEN RAISE '${REPORT}%', answer;
      END IF;
    END`;
  await session.ask(`SELECT set_config(${setting}, 'in a transaction', true)`);
  try {
    await session.run(`DO $trial$ ${block} $trial$`);
  } catch (error) {
    const answer = new RegExp(`${REPORT}([01]+)`).exec(messagesOf(error))?.[1];
    if (answer === undefined) throw error;
    return answer;
  }
  const [row] = await session.ask(`SELECT COALESCE(current_setting(${setting}, true), '')`);
  return textCell(row?.[0]) || '1'.repeat(texts.length);
}

/** Compares as `type`, having bound NULL for each text that the type cannot read. */
export function siftedCast(type: string, encode: Comparison['encode'], session: Session): Comparison {
  const operand = (placeholder: string): string => `CAST(CAST(${placeholder} AS text) AS ${type})`;
  const isReadable = GRAMMARS.get(type);
  if (isReadable !== undefined) {
    return { operand, encode: (value) => (isReadable(String(value)) ? String(value) : undefined) };
  }
  async function sift(texts: readonly Bound[]): Promise<readonly Bound[]> {
    const given = texts.filter((text) => text !== null);
    const answer = given.length === 0 ? '' : await trial(given, type, session);
    const refused = new Set<Bound>(given.filter((_, position) => answer[position] === '0'));
    return texts.map((text) => (refused.has(text) ? null : text));
  }
  return { operand, encode, sift };
}
