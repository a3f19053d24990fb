import type { Key, Path, Pattern } from '../core/paths.ts';
import type { Profile } from '../core/rule.ts';
import type { Services } from '../core/services.ts';
import type { Phrasebook } from '../messages/phrasebook.ts';
import type { FormCheck, FormDefinition } from './definition.ts';
import type { Draft, Drafts } from './drafts.ts';
import type { LocalNames } from './names.ts';
import type { Settings } from './settings.ts';
import type { CleanPart } from './stages/clean.ts';
import type { EmitPart } from './stages/emit.ts';
import type { FinishPart } from './stages/finish.ts';
import type { JudgePart } from './stages/judge.ts';
import type { ReadPart } from './stages/read.ts';
import type { Vocabulary } from './vocabulary.ts';

/**
 * One pattern of a form, or a level on the way to one. Each concrete path matches at most one node.
 * A stage reads the node's place in the tree and its own part, which its file in `stages/` makes.
 */
export interface FieldNode {
  readonly pattern: Pattern;
  /** The one path that it matches, if it is under no wildcard. */
  readonly path: Path | undefined;
  readonly children: ReadonlyMap<string, FieldNode>;
  /** The node of every other member: `*`. */
  readonly each: FieldNode | undefined;
  /** It has children or a `*`. */
  readonly isBranch: boolean;
  /** What becomes of the members that have no pattern. */
  readonly unknown: Settings['unknown'];
  /** Those of them that confirm another field, each with that field's node. */
  readonly confirmations: ReadonlyMap<string, FieldNode>;
  /** What its rules say of the value that they judge, for pages and schemas. */
  readonly profile: Profile;
  /** Its rules and filters as they were written, for those who describe the form. No stage reads this. */
  readonly draft: Draft;

  readonly read: ReadPart;
  readonly clean: CleanPart;
  readonly judge: JudgePart;
  readonly emit: EmitPart;
  readonly finish: FinishPart;
}

export interface Place {
  readonly field: string;
  readonly rule: string;
}

/** What running a form demands of its caller. The demands of the forms within it count too. */
export interface Demands {
  /** The first rule that is known to wait. */
  readonly waits: Place | undefined;
  /** It waits, or holds the user's code, which may return a promise without warning. */
  readonly mayWait: boolean;
  /** The services that it calls, each with a rule that does. */
  readonly needs: ReadonlyMap<keyof Services, Place>;
  /** It has a rule that a partial run does not excuse, such as a token. */
  readonly evenIfPartial: boolean;
}

/** The definition as it was read, before it was built. Only warnings look at this. */
export interface Source {
  readonly drafts: Drafts;
  readonly names: LocalNames;
  readonly vocabulary: Vocabulary;
}

/** A definition with every name resolved and every parameter read. Runners, schemas and pages all work from this. */
export interface Plan extends Demands {
  readonly definition: FormDefinition;
  readonly source: Source;
  readonly settings: Settings;
  readonly root: FieldNode;
  readonly prefix: Path;
  /** Where one of these is absent from an object, its flat keys, such as `address[city]`, are read. */
  readonly nestedPaths: readonly Path[];
  readonly checks: readonly FormCheck[];
  readonly phrasebook: Phrasebook;
  readonly hasFilters: boolean;
}

/** What every form extends. It keeps the plan out of users' reach, and is kinder to the collector than a WeakMap. */
export class Compiled {
  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  static planBehind(value: unknown): Plan | undefined {
    return typeof value === 'object' && value !== null && #plan in value ? value.#plan : undefined;
  }
}

export function planOf(form: object): Plan {
  const plan = Compiled.planBehind(form);
  if (plan === undefined) throw new TypeError('Expected a form that defineForm made.');
  return plan;
}

/** The node that a member of a list or object matches. */
export function memberNode({ children, each }: FieldNode, key: Key): FieldNode | undefined {
  return children.size === 0 ? each : (children.get(String(key)) ?? each);
}

export function membersOfNode({ children, each }: Pick<FieldNode, 'children' | 'each'>): FieldNode[] {
  return each === undefined ? [...children.values()] : [...children.values(), each];
}
