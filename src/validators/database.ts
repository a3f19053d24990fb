import { DefinitionError, ParamError } from '../core/errors.ts';
import { listOf, optional, type Parsed, param, text } from '../core/params.ts';
import { formatPath } from '../core/paths.ts';
import { type Site, type Test, validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import type { Lookup, LookupCondition, LookupValue } from '../core/services.ts';
import { isContainer, membersOf } from '../core/values.ts';
import { Batch } from '../services/batch.ts';
import type { LookupCall } from '../services/lookups.ts';
import { supplied } from './from-context.ts';

const NULL = 'NULL';

function isLookupValue(value: unknown): value is LookupValue {
  return ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value);
}

const identifier = param('the name of a table or column', (written) =>
  /^[^{}[\]\\\0]+$/.test(written) ? written.trim() : undefined,
);

type Where = (context: unknown) => LookupCondition[];

/** A pair of a column and `value`, `!value`, `NULL` or `NOT_NULL`. Only the definition can spell those operators. */
function condition(name: string, written: string | undefined, { pattern }: Site): Where {
  const column = identifier.read(name);
  if (written === undefined) throw new ParamError(`the column "${column}" needs a value to compare with.`);
  if (written === NULL || written === 'NOT_NULL')
    return () => [{ column, operator: written === NULL ? 'null' : 'not_null' }];
  const negated = written.startsWith('!');
  const supply = supplied.read(negated ? written.slice(1) : written);
  return (context) => {
    const value = supply(context);
    if (value === null) return [{ column, operator: negated ? 'not_null' : 'null' }];
    if (isLookupValue(value)) return [{ column, operator: negated ? '!=' : '=', value }];
    // Dropping the condition would widen the search to other tenants' rows.
    throw new DefinitionError(`the run's context has no value for ${written}.`, { field: formatPath(pattern) });
  };
}

function conditionsOf(pairs: readonly string[], site: Site): Where[] {
  return pairs.flatMap((name, i) => (i % 2 === 0 ? [condition(name, pairs[i + 1], site)] : []));
}

/** Leaves out the row that is being updated. A run that supplies no id, such as a create, leaves out none. */
function ignoring(written: string, column: string): Where {
  if (/^\[.*\]$/.test(written)) throw new ParamError('take the ignored id from {context.id}: users can forge a field.');
  const supply = supplied.read(written);
  return (context) => {
    const value = supply(context);
    return written !== NULL && value !== '' && isLookupValue(value) ? [{ column, operator: '!=', value }] : [];
  };
}

const place = { table: identifier, column: optional(text, NULL) };

/** Passes when each value's being found is as `wanted`. All rows under a wildcard share a batch. */
function lookingUp(params: Parsed<typeof place>, where: readonly Where[], wanted: boolean, site: Site): Test {
  const dot = params.table.indexOf('.');
  const source =
    dot === -1
      ? { table: params.table }
      : { connection: params.table.slice(0, dot), table: params.table.slice(dot + 1) };
  const named = params.column === NULL || params.column === '' ? undefined : params.column;
  const column = identifier.read(named ?? site.pattern.findLast((key) => typeof key === 'string') ?? '');

  return withScope(async (value, { run }) => {
    const load = (values: LookupValue[]): Promise<readonly boolean[]> => {
      const query = { ...source, column, values, where: where.flatMap((each) => each(run.context)) };
      return run.ask('lookup', async (call) => {
        const asked: LookupCall = { ...call, storing: !wanted };
        const answers = await (run.services.lookup as Lookup)(query, asked);
        if (answers?.length === values.length && answers.every((each) => typeof each === 'boolean')) return answers;
        throw new TypeError('A lookup must answer with one boolean for each value.');
      });
    };
    const values = isContainer(value) ? membersOf(value) : [value];
    if (!values.every(isLookupValue)) return { message: 'invalid' };
    const batch = run.shared(source, () => new Batch(load));
    const found = await Promise.all(values.map((each) => batch.ask(each)));
    return found.every((isFound) => isFound === wanted);
  });
}

const uniqueParams = {
  ...place,
  ignore: optional(text, NULL),
  id_column: optional(text, NULL),
  where: listOf(text, 0),
};

function isUnique(params: Parsed<typeof uniqueParams>, site: Site, ...scope: string[]): Test {
  const idColumn = params.id_column === NULL || params.id_column === '' ? 'id' : identifier.read(params.id_column);
  const where = [ignoring(params.ignore, idColumn), ...conditionsOf([...scope, ...params.where], site)];
  return lookingUp(params, where, false, site);
}

const lookup = {
  accepts: 'whole',
  waits: 'batched',
  confidential: true,
  needs: () => 'lookup' as const,
  example: 'users;email',
} as const;

export const databaseRules = {
  unique: validator({
    ...lookup,
    summary: 'No row has the value, apart from the one whose id is `ignore`. `where` is pairs of a column and a value.',
    params: uniqueParams,
    test: (params, site) => isUnique(params, site),
  }),
  site_unique: validator({
    ...lookup,
    summary: 'As `unique`, among the rows whose `site_id` is `{context.siteId}`.',
    aliases: ['unique_site'],
    params: uniqueParams,
    message: 'unique',
    test: (params, site) => isUnique(params, site, 'site_id', '{context.siteId}'),
  }),
  exists: validator({
    ...lookup,
    summary: 'A row has the value, or each value of a list. `where` is pairs of a column and a value.',
    params: { ...place, where: listOf(text, 0) },
    facts: () => ({ isPicked: true }),
    test: (params, site) => lookingUp(params, conditionsOf(params.where, site), true, site),
  }),
};
