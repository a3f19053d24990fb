import { ANY } from '../../core/paths.ts';
import type { Kind } from '../../core/rule.ts';
import { cleaningOf } from '../cleaning.ts';
import { FilterChain, sparingPasswords, unreported } from '../filter-steps.ts';
import { isScalarKind } from '../profile.ts';
import type { FilterStep } from '../steps.ts';
import type { FilterUse } from '../uses.ts';
import type { Field } from './field.ts';

/** What strict shapes let a field hold. `file` takes scalars too, and leaves them to the rules. */
export type Shape = 'scalar' | 'file' | 'list' | 'object' | 'container' | 'any';

/** What the clean stage needs to sanitize and filter a field, and to check its shape. */
export interface CleanPart {
  readonly filters: readonly FilterStep[];
  /** After its filters. */
  readonly shape: Shape;
  /** Its filters may return anything, so it is what goes into them that must be a scalar. */
  readonly takesScalar: boolean;
  /** An empty value fits any shape, except that a row with no rules of its own must be a row. */
  readonly mayBeEmpty: boolean;
  /** The user's code judges it, so an instance of a class is one value, and stays of that class. */
  readonly keepsInstance: boolean;
  /** A form will make its own copy of the value, which nothing touches before that. */
  readonly isLeftToForm: boolean;
  /** For a field that has forms: what cleans its entry in `values` if none of them took it. */
  readonly untakenFilters: readonly FilterStep[] | undefined;
  /** It, or a field beneath it, has forms. */
  readonly holdsForms: boolean;
  /** A filter, its own or a child's, may supply an absent value. */
  readonly supplies: boolean;
  /** Members with no pattern are kept for the rules to see, though `unknown` may strip them later. */
  seesUnknown: boolean;
  /** The members that have a pattern, in order. */
  readonly names: readonly string[];
  /** The filters of the others. */
  readonly otherFilters: readonly FilterStep[];
  /** The filters that confirmations share with the fields that they repeat. */
  readonly sharedFilters: Map<string, readonly FilterStep[]>;
}

/** `text` is the kind of a field whose rules name none. */
const TAKE_INSTANCES: readonly Kind[] = ['text', 'object', 'any'];

function shapeOf(kind: Kind): Shape {
  if (kind === 'file' || kind === 'file-or-text') return 'file';
  return isScalarKind(kind) ? 'scalar' : (kind as Shape);
}

/** The steps for members that have no pattern. Only those that stay in the data have losses to report. */
export function forUnknown(steps: readonly FilterStep[], unknown: Field['unknown']): readonly FilterStep[] {
  return unknown === 'keep' ? steps : unreported(steps);
}

function otherFiltersOf(
  { draft, cleaning, isBranch, unknown, siteOf }: Field,
  everyText: readonly FilterUse[],
): readonly FilterStep[] {
  const uses = isBranch ? everyText : [];
  const chain = new FilterChain(cleaningOf(draft, uses, cleaning.members, false), siteOf);
  return forUnknown(sparingPasswords([...chain.opening(), ...chain.steps(uses)]), unknown);
}

/** `everyText` are the filters of `**`. With `readsAnything`, something in the form may read any field. */
export function cleanPart(field: Field, everyText: readonly FilterUse[], readsAnything: boolean): CleanPart {
  const { draft, settings, rules, profile, members, isBranch } = field;
  const { pattern } = draft;
  const filters = [...field.filters.opening(), ...field.filters.steps([...everyText, ...draft.filters])];
  const takesScalar = settings.strict && profile.kind === 'any' && !rules.some((use) => use.validator.gives === 'any');
  const hasForms = rules.some((use) => use.choice);
  return {
    filters: pattern.length === 1 && pattern[0] === ANY ? sparingPasswords(filters) : filters,
    shape: settings.strict ? (pattern.length === 0 && !settings.takesList ? 'object' : shapeOf(profile.kind)) : 'any',
    takesScalar,
    mayBeEmpty: draft.ruled || !isBranch || pattern.at(-1) !== ANY,
    keepsInstance:
      !isBranch &&
      TAKE_INSTANCES.includes(profile.kind) &&
      filters.every((step) => step.accepts !== 'whole') &&
      rules.some((use) => use.validator.opaque && !use.choice),
    isLeftToForm: filters.length === 0 && !isBranch && hasForms,
    untakenFilters: hasForms ? field.filters.quietPass() : undefined,
    holdsForms: hasForms || members.some((each) => each.clean.holdsForms),
    supplies:
      filters.some((step) => step.implicit) ||
      members.some((each) => each.clean.supplies && each.pattern.at(-1) !== ANY),
    seesUnknown: readsAnything || field.unknown !== 'strip' || rules.length > 0,
    otherFilters: isBranch || takesScalar ? otherFiltersOf(field, everyText) : [],
    names: isBranch ? [...draft.children.keys()] : [],
    sharedFilters: new Map(),
  };
}
