import type { ServiceCall } from '../core/services.ts';

/** What the database rules tell the `lookup` service beside the query. */
export interface LookupCall extends ServiceCall {
  /** The values are about to be stored, as under `unique`, so one that the column rounds to a row's value is found. */
  readonly storing?: boolean;
}
