import type { Markup } from '../core/filter.ts';
import type { Key, Path, Pattern } from '../core/paths.ts';
import type { Accepts, Facts, Kind, Profile, Role, Surely, Verdict } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import type { Services } from '../core/services.ts';
import type { Complaint } from '../messages/issue.ts';
import type { Phrasebook } from '../messages/phrasebook.ts';
import type { FormCheck, FormDefinition } from './definition.ts';
import type { RunNested } from './embedded.ts';
import type { AnyValidator } from './registry.ts';
import type { Settings } from './settings.ts';

/** Whether a step applies to this value in this run. */
export type Applies = (value: unknown, scope: Scope) => boolean;

export interface FilterStep {
  readonly type: 'filter';
  readonly apply: (value: unknown, scope: Scope) => unknown;
  readonly needsScope: boolean;
  /** As a filter declares, or `string` for text alone, never a number. */
  readonly accepts: Accepts | 'string';
  readonly gives?: Kind;
  readonly markup?: Markup;
  readonly applies?: Applies;
  readonly implicit?: boolean;
  readonly refuses?: boolean;
  readonly waits?: boolean;
  /** The user's code. */
  readonly opaque?: boolean;
  /** A pass of the sanitizer. */
  readonly sanitizes?: boolean;
  /** The members of a list or object that it leaves alone. */
  readonly spares?: (key: Key | undefined) => boolean;
  /** It leaves a list or object to the patterns of its members. */
  readonly shallow?: boolean;
}

export type Judge<Value = unknown> = (value: Value, scope: Scope) => Verdict | Promise<Verdict>;

export interface Check {
  readonly type: 'check';
  readonly validator: AnyValidator;
  /** Takes any value. */
  readonly test: Judge;
  /** The same verdict for a string, and for a number or boolean, without asking what the value is. */
  readonly onText: Judge<string>;
  readonly onScalar: Judge;
  readonly needsScope: boolean;
  readonly surely: Surely;
  readonly role: Role | undefined;
  readonly implicit: boolean;
  readonly waits: boolean | 'batched';
  readonly applies: Applies | undefined;
  /** It has `on` or `when`, so nothing can be concluded from it. */
  readonly conditional: boolean;
  /** The scenarios that it runs in, when `on` is its only condition. */
  readonly scenarios: readonly string[] | undefined;
  /** Its failure ends the field. */
  readonly stops: boolean;
  readonly facts: Facts;
  readonly complaint: Complaint;
}

export type Step = FilterStep | Check;

/** What strict shapes let a field hold. `file` takes scalars too, and leaves them to the rules. */
export type Shape = 'scalar' | 'file' | 'list' | 'object' | 'container' | 'any';

/** One pattern of a form, or a level on the way to one. Each concrete path matches at most one node. */
export interface FieldNode {
  readonly pattern: Pattern;
  /** The one path that it matches, if it is under no wildcard. */
  readonly path: Path | undefined;
  readonly children: ReadonlyMap<string, FieldNode>;
  /** The node of every other member: `*`. */
  readonly each: FieldNode | undefined;
  /** It has children or a `*`. */
  readonly isBranch: boolean;
  /** Members with no pattern that confirm another field, with that field's node, whose filters they share. */
  readonly twins: Map<string, FieldNode>;
  readonly twinFilters: Map<string, readonly FilterStep[]>;

  /** `rules` has an entry for it. */
  readonly ruled: boolean;
  /** `rules`, `filters` or `finish` has. */
  readonly declared: boolean;
  /** After its filters. */
  readonly shape: Shape;
  /** Its filters may return anything, so it is what goes into them that must be a scalar. */
  readonly takesScalar: boolean;
  /** What its rules say of the value that they judge. */
  readonly profile: Profile;
  /** What holds of its value in the data, if that is not null. */
  readonly output: Profile;

  readonly filters: readonly FilterStep[];
  /** The filters of members that have no pattern. */
  readonly otherFilters: readonly FilterStep[];
  readonly steps: readonly Step[];
  readonly finish: readonly FilterStep[];
  /** The values for which only implicit steps run. */
  readonly skips: (value: unknown) => boolean;
  readonly cast: (value: unknown) => unknown;
  readonly isBlank: (text: string) => boolean;
  /** Whether `cast` leaves alone text that is not blank, finite numbers, and booleans. */
  readonly castKeeps: Readonly<Record<'text' | 'number' | 'boolean', boolean>>;

  readonly unknown: Settings['unknown'];
  /** Members with no pattern are kept for the rules to see, though `unknown` may strip them later. */
  readonly seesUnknown: boolean;
  /** It has a rule that demands a value in every run. */
  readonly required: boolean;
  /** One of its rules is a form or a schema, whose output is final. */
  readonly embeds: boolean;
  /** A step may put another value in its place. */
  readonly rewrites: boolean;
  /** The form that is one of its rules. */
  readonly nested: Plan | undefined;

  // Each of these is true of the node or of one beneath it.
  /** A filter may supply an absent value. */
  readonly supplies: boolean;
  readonly finishes: boolean;
  readonly evenIfPartial: boolean;
}

export interface Place {
  readonly field: string;
  readonly rule: string;
}

/** A definition with every name resolved and every parameter read. Runners, schemas and pages all work from this. */
export interface Plan {
  readonly definition: FormDefinition;
  readonly settings: Settings;
  readonly root: FieldNode;
  readonly prefix: Path;
  readonly checks: readonly FormCheck[];
  readonly phrasebook: Phrasebook;
  readonly hasFilters: boolean;
  /** The first rule that is known to wait. */
  readonly waits: Place | undefined;
  /** It waits, or holds the user's code, which may return a promise without warning. */
  readonly mayWait: boolean;
  /** The services that it calls, each with a rule that does. */
  readonly needs: ReadonlyMap<keyof Services, Place>;
}

/** What stands behind each form, out of users' reach. */
export const compiledForms: WeakMap<object, { readonly plan: Plan; readonly runNested: RunNested }> = new WeakMap();

export function planOf(form: object): Plan {
  const plan = compiledForms.get(form)?.plan;
  if (plan === undefined) throw new TypeError('Expected a form that defineForm made.');
  return plan;
}

/** The node that a member of a list or object matches. */
export function memberNode({ children, each }: FieldNode, key: Key): FieldNode | undefined {
  return children.get(String(key)) ?? each;
}
