// What a form can say about itself.

export type JsonSchema = Record<string, unknown>;

/** `output` is the data that a form returns, and `input` is what a client may send it. */
export type Io = 'input' | 'output';

/** Something that compiles, but is probably a mistake. `field` or `rule` is `''` where there is none. */
export interface Warning {
  readonly field: string;
  readonly rule: string;
  readonly message: string;
}
