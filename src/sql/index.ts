export { type SqlConnection, type SqlDialect, type SqlLookupOptions, type SqlQuery, sqlLookup } from './lookup.ts';
