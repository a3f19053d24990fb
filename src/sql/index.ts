export { type SqlConnection, type SqlDialect, type SqlLookupOptions, sqlLookup } from './lookup.ts';
export type { SqlQuery } from './session.ts';
