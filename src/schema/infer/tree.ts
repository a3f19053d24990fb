import type { Embedded, Unreadable } from './facts.ts';
import type { IsDemanded, KindOf, MayBeDropped, MayBeNull, Outcome, SentAs, ValueOf } from './field.ts';
import type { Under, Wildcard } from './patterns.ts';
import type { Steps } from './steps.ts';
import type { Has, IsLiteral, IsUnion, Settled } from './tools.ts';

export type Section = 'filters' | 'rules' | 'finish';

/** What one section of a definition says of a pattern. The entries of a form are these, each `Under` its keys. */
export interface Entry<In = Section, Read = Steps> {
  readonly section: In;
  readonly steps: Read;
}

/** The options that bear on types. Each is true only if it is certain. */
export interface Settings<Dialect = unknown, Casts = boolean, Strips = boolean> {
  readonly dialect: Dialect;
  readonly casts: Casts;
  readonly strips: Strips;
}

/** What is known of one pattern. Where the definition is a union, each flag is a union too. */
interface Node<Value = unknown, Sent = unknown, Present = boolean, Demanded = boolean, NeedsRows = boolean> {
  /** Its type in the data, and in the input. */
  readonly value: Value;
  readonly sent: Sent;
  /** It is always in the data. */
  readonly present: Present;
  /** It must be in the input. */
  readonly demanded: Demanded;
  /** Under a `*`, it fails a list that has no rows. */
  readonly needsRows: NeedsRows;
}

type LostNode = Node<unknown, unknown, false, false, false>;

type Own<Entries, In> = Extract<Entries, { section: In }>;

/** Two spellings of one pattern both apply, in an order that a type does not keep. */
type StepsIn<Found> = [Found] extends [never]
  ? []
  : IsUnion<Found> extends true
    ? [Unreadable]
    : Found extends Entry<Section, infer Read extends Steps>
      ? Read
      : never;

type OwnSteps<Entries, Inherited extends Steps> = [
  ...Inherited,
  ...StepsIn<Own<Entries, 'filters'>>,
  ...StepsIn<Own<Entries, 'rules'>>,
  ...StepsIn<Own<Entries, 'finish'>>,
];

/** The entries beneath a pattern, by their next key. */
type Members<Entries> = Settled<{
  [Each in Entries as Each extends Under ? Each['key'] : never]: Each extends Under ? Each['inner'] : never;
}>;

type Or<Flags> = true extends Flags ? true : false;
type And<Flags> = false extends Flags ? false : true;
type Not<Flag> = Flag extends true ? false : true;

/** `Forced` is what the members say of their parent: with one that must be there, it is there and is not null. */
type NodeWith<
  Known,
  Given,
  Value,
  Sent,
  Options extends Settings,
  Forced extends Node,
  Nullable = And<MayBeNull<Known, Given, Options['dialect']> | Not<Forced['present']>>,
> = Node<
  Nullable extends true ? (Options['casts'] extends true ? Value | null : unknown) : Value,
  Nullable extends true ? Sent | null : Sent,
  And<Not<MayBeDropped<Known>> | Or<IsDemanded<Known> | Has<Known, 'supplied'> | Forced['present']>>,
  And<Not<Has<Known, 'suppliable' | 'may-be-absent'>> | Or<IsDemanded<Known> | Forced['demanded']>>,
  Or<IsDemanded<Known, 'required'> | Forced['needsRows']>
>;

type Leaf<Known, Options extends Settings> = NodeWith<
  Known,
  KindOf<Known>,
  Options['casts'] extends true ? ValueOf<Known> : unknown,
  SentAs<Known>,
  Options,
  LostNode
>;

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

type Nodes = Readonly<Record<PropertyKey, Node>>;
type KeysThatAre<Children extends Nodes, Flag extends keyof Node> = {
  [Key in keyof Children]: Children[Key][Flag] extends true ? Key : never;
}[keyof Children];

/** The first member of the intersection keeps the keys in the order in which they were written. */
type ObjectOf<
  Children extends Nodes,
  Type extends keyof Node,
  Flag extends keyof Node,
  Options extends Settings,
> = Flat<
  { [Key in keyof Children]?: unknown } & { [Key in KeysThatAre<Children, Flag>]: Children[Key][Type] } & {
    [Key in Exclude<keyof Children, KeysThatAre<Children, Flag>>]?: Children[Key][Type];
  } & (Options['strips'] extends true ? unknown : Record<string, unknown>)
>;

type Some<Children extends Nodes, Flag extends keyof Node> = Has<KeysThatAre<Children, Flag>, PropertyKey>;

type GroupOf<Children extends Nodes, Options extends Settings> = Node<
  ObjectOf<Children, 'value', 'present', Options>,
  ObjectOf<Children, 'sent', 'demanded', Options>,
  Some<Children, 'present'>,
  Some<Children, 'demanded'>,
  Some<Children, 'needsRows'>
>;

type Group<ByKey, Options extends Settings, Inherited extends Steps> = GroupOf<
  { [Key in Exclude<keyof ByKey, Wildcard>]: NodeOf<ByKey[Key], Options, Inherited> },
  Options
>;

type Rows<Row extends Node, Keyed, Needed> = Node<
  Keyed extends true ? Record<string, Row['value']> : Row['value'][],
  Keyed extends true ? Record<string, Row['sent']> : Row['sent'][],
  Needed,
  Needed,
  Needed
>;

type List<Row extends Node, Keyed, MayNeedRows> = Rows<Row, Keyed, And<MayNeedRows | Row['needsRows']>>;

type Vague<Value> = Node<Value, Value, false, false, false>;

/** What the member patterns make of a field, as `branchKind` and `spreadWildcards` read them. */
type Contents<
  ByKey,
  Options extends Settings,
  Keyed,
  MayNeedRows,
  Names extends PropertyKey = Exclude<keyof ByKey, Wildcard>,
> = [Names] extends [never]
  ? List<NodeOf<ByKey[keyof ByKey], Options, [], true>, Keyed, MayNeedRows>
  : [IsLiteral<Names>, Has<Names, `${bigint}`> | Not<Keyed>] extends [false, unknown] | [true, true]
    ? Vague<Keyed extends true ? Record<string, unknown> : unknown[] | Record<string, unknown>>
    : Wildcard extends keyof ByKey
      ? [ByKey[Wildcard]] extends [{ section: 'filters' }]
        ? Group<ByKey, Options, StepsIn<ByKey[Wildcard]>>
        : Vague<Record<string, unknown>>
      : Group<ByKey, Options, []>;

/** A row that has no rules of its own must be a row. */
type Branch<Known, Inner extends Node, Options extends Settings, IsBareRow> = NodeWith<
  Known | (IsBareRow extends true ? 'filled' : never),
  Inner['value'] extends unknown[] ? 'list' : 'object',
  Inner['value'],
  'reshaped' extends Known ? unknown : Inner['sent'],
  Options,
  Inner
>;

type NodeBy<Known, Entries, Options extends Settings, IsRow, IsRuled = Has<Entries, { section: 'rules' }>> = [
  Entries,
] extends [{ section: Section }]
  ? Leaf<Known, Options>
  : Has<Known, 'lost' | 'refiltered' | `ends ${string}` | Embedded<unknown, unknown>> extends true
    ? LostNode
    : Branch<
        Known,
        Contents<
          Members<Entries>,
          Options,
          Has<KindOf<Known>, 'object'>,
          And<Has<Options['dialect'], 'gump'> | Not<IsRuled>>
        >,
        Options,
        And<IsRow | Not<IsRuled>>
      >;

type NodeOf<Entries, Options extends Settings, Inherited extends Steps, IsRow = false> =
  Outcome<OwnSteps<Entries, Inherited>> extends infer Each
    ? Each extends { readonly known: infer Known }
      ? NodeBy<Known, Entries, Options, IsRow>
      : never
    : never;

/** The node of the input itself. */
export type Root<Entries, Options extends Settings> = [Entries] extends [never]
  ? GroupOf<Record<never, never>, Options>
  : Contents<Members<Entries>, Options, true, false>;
