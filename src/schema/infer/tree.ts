import type { Kind } from '../../core/rule.ts';
import type { Choice, Member, Returned, Unreadable } from './facts.ts';
import type { IsDemanded, KindOf, MayBeDropped, MayBeNull, Outcome } from './field.ts';
import type { Under, Wildcard } from './patterns.ts';
import type { Steps } from './steps.ts';
import type { Has, IsLiteral, IsUnion, Nothing, Settled } from './tools.ts';
import type { ReturnedIn, SentAs, ValueOf } from './values.ts';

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

/**
 * What is known of one pattern. Where the definition is a union, each flag is a union too.
 *
 * Each kind of node is an interface, whose members the compiler works out only when they are asked for. No flag rests on
 * `value` or `sent`, so a form can hold itself.
 */
interface Node {
  /** Its type in the data, and in the input. */
  readonly value: unknown;
  readonly sent: unknown;
  /** It is always in the data. */
  readonly present: boolean;
  /** It must be in the input. */
  readonly demanded: boolean;
  /** Under a `*`, it fails a list that has no rows. */
  readonly needsRows: boolean;
}

/** What the member patterns make of a field. With a member that must be there, the field is there and is not null. */
interface Inside extends Node {
  readonly kind: 'list' | 'object';
}

interface Vague<Value> {
  readonly kind: 'object';
  readonly value: Value;
  readonly sent: Value;
  readonly present: false;
  readonly demanded: false;
  readonly needsRows: false;
}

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

type IsNullable<Known, Given, Options extends Settings, Forced extends Node> = And<
  MayBeNull<Known, Given, Options['dialect']> | Not<Forced['present']>
>;

/** A field that holds `Held`, as its own rules and the members in `Forced` leave it. */
interface Field<
  Known,
  Given,
  Held extends Pick<Node, 'value' | 'sent'>,
  Options extends Settings,
  Forced extends Node,
> {
  readonly value: IsNullable<Known, Given, Options, Forced> extends false
    ? Held['value']
    : Options['casts'] extends true
      ? Held['value'] | null
      : unknown;
  readonly sent: IsNullable<Known, Given, Options, Forced> extends false ? Held['sent'] : Held['sent'] | null;
  readonly present: IsPresent<Known, Forced['present']>;
  readonly demanded: MustBeSent<Known, Forced['demanded']>;
  readonly needsRows: Or<IsDemanded<Known, 'required'> | Forced['needsRows']>;
}

type IsPresent<Known, Forced> =
  MayBeDropped<Known> extends true ? false : Or<IsDemanded<Known> | Has<Known, 'supplied'> | Forced>;
type MustBeSent<Known, Forced> =
  Has<Known, 'suppliable' | 'may-be-absent'> extends true ? false : Or<IsDemanded<Known> | Forced>;

/** A value that a form or the finish stage has made does not rest on a cast. */
type Made = 'embeds' | 'ends date' | Returned<unknown>;

interface Scalar<Known, Flags, Given extends Kind, Casts> {
  readonly value: true extends Casts | Has<Flags, Made> ? ValueOf<Known, Flags, Given> : unknown;
  readonly sent: SentAs<Known, Given>;
}

/** Fields that differ only in their choices share `Flags`, and all that the compiler works out from it. */
type Leaf<Known, Options extends Settings, Flags = Exclude<Known, Choice<string> | Member<string>>> = Field<
  Flags,
  KindOf<Flags>,
  Scalar<Known, Flags, KindOf<Flags>, Options['casts']>,
  Options,
  Vague<unknown>
>;

type Nodes = Readonly<Record<PropertyKey, Node>>;
type KeysThatAre<Children extends Nodes, Flag extends keyof Node> = {
  [Key in keyof Children]: Children[Key][Flag] extends true ? Key : never;
}[keyof Children];

/** The keys of an object, in the order in which they were written, and whether each may be left out. */
type Outline<Children extends Nodes, Flag extends keyof Node, Strips> = { [Key in keyof Children]?: unknown } & {
  [Key in KeysThatAre<Children, Flag>]: unknown;
} & (Strips extends true ? unknown : Record<string, unknown>);

type Filled<Keys, Children extends Nodes, Type extends keyof Node> = {
  [Key in keyof Keys]: Key extends keyof Children ? Children[Key][Type] : unknown;
} & {};

type Some<Children extends Nodes, Flag extends keyof Node> = [KeysThatAre<Children, Flag>] extends [never]
  ? false
  : true;

interface GroupOf<Children extends Nodes, Strips> {
  readonly kind: 'object';
  readonly value: Filled<Outline<Children, 'present', Strips>, Children, 'value'>;
  readonly sent: Filled<Outline<Children, 'demanded', Strips>, Children, 'sent'>;
  readonly present: Some<Children, 'present'>;
  readonly demanded: Some<Children, 'demanded'>;
  readonly needsRows: Some<Children, 'needsRows'>;
}

type Group<ByKey, Options extends Settings, Inherited extends Steps> = GroupOf<
  { [Key in Exclude<keyof ByKey, Wildcard>]: NodeOf<ByKey[Key], Options, Inherited> },
  Options['strips']
>;

interface List<Row extends Node, Keyed, MayNeedRows> {
  readonly kind: Keyed extends true ? 'object' : 'list';
  readonly value: Keyed extends true ? Record<string, Row['value']> : Row['value'][];
  readonly sent: Keyed extends true ? Record<string, Row['sent']> : Row['sent'][];
  readonly present: And<MayNeedRows | Row['needsRows']>;
  readonly demanded: And<MayNeedRows | Row['needsRows']>;
  readonly needsRows: And<MayNeedRows | Row['needsRows']>;
}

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

interface Compound<Known, Inner extends Inside> {
  readonly value: Has<Known, Returned<unknown>> extends true ? ReturnedIn<Known, Inner['kind']> : Inner['value'];
  readonly sent: 'reshaped' extends Known ? unknown : Inner['sent'];
}

/** A row that has no rules of its own must be a row. */
type Branch<Known, Inner extends Inside, Options extends Settings, IsBareRow> = Field<
  Known | (IsBareRow extends true ? 'filled' : never),
  Inner['kind'],
  Compound<Known, Inner>,
  Options,
  Inner
>;

/** A row must be what its named form describes, as `skipsOf` has it. */
type AsRow<Known> = 'named' extends Known ? ('nullable' extends Known ? Known : Known | 'filled') : Known;

type NodeBy<Known, Entries, Options extends Settings, IsRow> = [Entries] extends [{ section: Section }]
  ? Leaf<IsRow extends true ? AsRow<Known> : Known, Options>
  : Has<Known, 'lost' | 'refiltered' | `ends ${string}` | 'embeds'> extends true
    ? Vague<unknown>
    : Branch<
        Known,
        Contents<
          Members<Entries>,
          Options,
          Has<KindOf<Known>, 'object'>,
          And<Has<Options['dialect'], 'gump'> | Not<Has<Entries, { section: 'rules' }>>>
        >,
        Options,
        And<IsRow | Not<Has<Entries, { section: 'rules' }>>>
      >;

type NodeOf<Entries, Options extends Settings, Inherited extends Steps, IsRow = false> =
  Outcome<OwnSteps<Entries, Inherited>> extends infer Each
    ? Each extends { readonly known: infer Known }
      ? NodeBy<Known, Entries, Options, IsRow>
      : never
    : never;

/** The node of the input itself. */
export type Root<Entries, Options extends Settings> = [Entries] extends [never]
  ? GroupOf<Nothing, Options['strips']>
  : Contents<Members<Entries>, Options, true, false>;
