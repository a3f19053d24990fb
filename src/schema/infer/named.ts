import type { Side, SideOf } from './definition.ts';
import type { Handover } from './facts.ts';
import type { Scope } from './scope.ts';
import type { IsAny, Schema } from './tools.ts';

/** A compiled form has its own types, and a definition is read inside the scope that names it. */
type SideOfForm<Form, Owner, Which extends Side> =
  IsAny<Form> extends true
    ? Record<string, unknown>
    : Form extends Schema<infer Input, infer Output>
      ? Which extends 'value'
        ? Output
        : Input
      : Owner extends Scope
        ? SideOf<Form, Which, Owner>
        : never;

type WithKey<Key, Name, Shape> = {
  [Each in keyof Shape]: Each extends Key ? Name : Shape[Each];
} & {};

/** As `withKey`. */
type Keyed<Data, Key extends string, Name> = Data extends unknown
  ? WithKey<Key, Name, Record<Key, unknown> & (unknown extends Data ? Record<string, unknown> : Data)>
  : never;

/** The data or the input of a value that a named form judges. */
export type HandedTo<To extends Handover, Which extends Side> = To['key'] extends infer Key extends string
  ? Keyed<SideOfForm<To['form'], To['owner'], Which>, Key, To['name']>
  : SideOfForm<To['form'], To['owner'], Which>;
