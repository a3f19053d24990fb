/** What a run tells a service about itself. */
export interface ServiceCall {
  /** The run option `context`: the caller's own object. */
  readonly context: unknown;
  /** Aborts when the run is cancelled, times out or fails. */
  readonly signal: AbortSignal;
}

export type LookupValue = string | number | bigint | boolean;

export type LookupCondition =
  | { readonly column: string; readonly operator: '=' | '!='; readonly value: LookupValue }
  | { readonly column: string; readonly operator: 'null' | 'not_null' };

/** Names come from the form's definition alone. `values` and the conditions' values may come from users. */
export interface LookupQuery {
  /** The part before the dot in `connection.table`. */
  readonly connection?: string;
  readonly table: string;
  readonly column: string;
  readonly values: readonly LookupValue[];
  readonly where: readonly LookupCondition[];
}

/** Answers, for each of the query's values in order, whether a row holds it and meets every condition. */
export type Lookup = (query: LookupQuery, call: ServiceCall) => Promise<readonly boolean[]> | readonly boolean[];

/** Whether a host has an address (A or AAAA) or takes mail (MX). Rejects when the answer is not known. */
export type Dns = (host: string, record: 'address' | 'mx', call: ServiceCall) => Promise<boolean> | boolean;

export interface Tokens {
  /** A fresh token for a form's hidden field. */
  issue(context?: unknown): string;
  /** With `once`, a token passes only the first time. */
  verify(token: string, call: ServiceCall & { readonly once: boolean }): Promise<boolean> | boolean;
}

/** How rules reach the outside world. A service that throws rejects the run with a ServiceError. */
export interface Services {
  readonly lookup?: Lookup;
  readonly dns?: Dns;
  readonly tokens?: Tokens;
  readonly captcha?: (answer: string, call: ServiceCall) => Promise<boolean> | boolean;
  readonly currentPassword?: (password: string, call: ServiceCall) => Promise<boolean> | boolean;
  /** The clock that date rules read. */
  readonly now?: () => Date;
}
