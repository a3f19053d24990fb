import { blaming, DefinitionError } from '../core/errors.ts';
import { ANY, type Pattern, parseField, parsePattern } from '../core/paths.ts';
import { isRecord } from '../core/values.ts';
import type { LabelMap } from '../messages/overrides.ts';
import type { FormDefinition, InputOptions } from './definition.ts';
import type { Settings } from './settings.ts';
import { decidesValue, type FilterUse, isFilterUse, isRuleUse, type Use, type UseReader } from './uses.ts';

/** A pattern's uses, sorted into the stages that they run in. */
export interface Draft {
  readonly pattern: Pattern;
  readonly children: Map<string, Draft>;
  each: Draft | undefined;
  ruled: boolean;
  declared: boolean;
  /** How `inputs` draws it. */
  input: InputOptions | undefined;
  filters: FilterUse[];
  /** The rules, and the filters that are written between them. */
  steps: Use[];
  finish: FilterUse[];
}

export interface Drafts {
  readonly root: Draft;
  /** The root and every draft beneath it. */
  readonly all: readonly Draft[];
  /** The filters of `**`. */
  readonly everyText: readonly FilterUse[];
  /** Labels that were written beside a field's rules. */
  readonly labels: LabelMap;
}

const EVERY_TEXT = '**';

function emptyDraft(pattern: Pattern): Draft {
  return {
    pattern,
    children: new Map(),
    each: undefined,
    ruled: false,
    declared: false,
    input: undefined,
    filters: [],
    steps: [],
    finish: [],
  };
}

function childOf(parent: Draft, key: Pattern[number]): Draft {
  const child = (key === ANY ? parent.each : parent.children.get(key)) ?? emptyDraft([...parent.pattern, key]);
  if (key === ANY) parent.each = child;
  else parent.children.set(key, child);
  return child;
}

export function draftAt(root: Draft, pattern: Pattern): Draft | undefined {
  return pattern.reduce<Draft | undefined>(
    (draft, key) => (key === ANY ? undefined : draft?.children.get(key)) ?? draft?.each,
    root,
  );
}

export function subdrafts({ children, each }: Draft): Draft[] {
  return each === undefined ? [...children.values()] : [...children.values(), each];
}

function allDrafts(draft: Draft, found: Draft[] = []): Draft[] {
  found.push(draft);
  for (const member of subdrafts(draft)) allDrafts(member, found);
  return found;
}

const hasRules = (draft: Draft): boolean => allDrafts(draft).some((each) => each.ruled);

/** A filter that waits can run only in the last stage, wherever it is written. */
function addFilters(draft: Draft, uses: readonly FilterUse[]): void {
  draft.filters.push(...uses.filter((use) => !use.filter.waits));
  draft.finish.push(...uses.filter((use) => use.filter.waits));
}

/** Filters ahead of the first rule belong to the filter stage, and `trim` ahead of those. The others stay in place. */
function addRules(draft: Draft, uses: readonly Use[]): void {
  const firstRule = uses.findIndex(isRuleUse);
  uses.forEach((use, i) => {
    if (isRuleUse(use)) draft.steps.push(use);
    else if (use.filter.first) draft.filters.unshift(use);
    else if (firstRule === -1 || i < firstRule || use.filter.waits) addFilters(draft, [use]);
    else draft.steps.push(use);
  });
}

/** Gives `named`, and what is beneath it, the uses of the `*` that matches it too. */
function inherit(named: Draft, wild: Draft, memberDepth: number | undefined): void {
  named.ruled ||= wild.ruled;
  named.declared ||= wild.declared;
  named.filters.unshift(...wild.filters);
  named.finish.unshift(...wild.finish);
  if (memberDepth === undefined) named.steps.unshift(...wild.steps);
  else named.steps.push(...wild.steps.map((use) => ({ ...use, memberDepth })));
  for (const child of subdrafts(wild))
    inherit(childOf(named, child.pattern.at(-1) as Pattern[number]), child, memberDepth);
}

/** After this, no concrete path matches two drafts. */
function spreadWildcards(draft: Draft, settings: Settings): void {
  const { each, children, pattern } = draft;
  if (each !== undefined && children.size > 0) {
    const memberDepth = settings.dialect.habits.wildcardCoversNamed ? undefined : pattern.length + 1;
    for (const child of children.values()) inherit(child, each, memberDepth);
    // `filters: { '*': 'trim' }` beside named fields trims those. It must not let every other key in.
    if (!hasRules(each) && settings.unknown !== 'keep') draft.each = undefined;
  }
  for (const child of subdrafts(draft)) spreadWildcards(child, settings);
}

function refuseRulesBeneath(draft: Draft, { field, written }: Use): void {
  const members = allDrafts(draft).slice(1);
  if (!members.some((member) => member.ruled || member.finish.length > 0)) return;
  const problem = "this decides all of the field's members, so their rules belong inside it.";
  throw new DefinitionError(problem, { field, rule: written.name });
}

/**
 * Members are prepared and judged before a value that replaces their parent's could reach them. So a filter among the
 * parent's rules goes ahead of them, or behind them if it makes one value of them all, and a schema must stand alone.
 */
function settleBranch(draft: Draft): void {
  const decider = draft.steps.find(decidesValue);
  if (decider !== undefined) refuseRulesBeneath(draft, decider);
  const filters = draft.steps.filter(isFilterUse);
  const isLate = ({ filter }: FilterUse): boolean =>
    filter.accepts === 'whole' && (filter.gives === 'text' || filter.opaque === true);
  draft.steps = draft.steps.filter(isRuleUse);
  draft.filters.push(...filters.filter((use) => !isLate(use)));
  draft.finish.unshift(...filters.filter(isLate));
}

export function draftsOf(definition: FormDefinition, settings: Settings, reader: UseReader): Drafts {
  const root = emptyDraft([]);
  const labels = new Map<string, unknown>();
  const declare = (field: string): Draft => {
    if (field === EVERY_TEXT) throw new DefinitionError(`"${EVERY_TEXT}" can be used only in "filters".`, { field });
    const pattern = blaming({ field }, () => parseField(field));
    if (pattern.length > settings.limits.depth)
      throw new DefinitionError('this is deeper than "limits.depth".', { field });
    return Object.assign(pattern.reduce(childOf, root), { declared: true });
  };
  const entries = (specs: Readonly<Record<string, unknown>> = {}): [string, unknown][] =>
    Object.entries(specs).flatMap(([key, spec]) =>
      (settings.dialect.fields?.(key) ?? [key]).map((field): [string, unknown] => [field, spec]),
    );
  const filtersIn = (spec: unknown, field: string, pattern: Pattern): FilterUse[] =>
    reader.read(spec, { field, pattern, stage: 'filters' }).filter(isFilterUse);

  // Rules come first, because their order is the order of errors and of the data.
  const ruled = entries(definition.rules).map(([field, spec]) => ({ field, spec, draft: declare(field) }));
  let everyText: FilterUse[] = [];
  for (const [field, spec] of entries(definition.filters)) {
    const draft = field === EVERY_TEXT ? undefined : declare(field);
    if (draft !== undefined) addFilters(draft, filtersIn(spec, field, draft.pattern));
    else everyText = filtersIn(spec, field, []).map((use) => ({ ...use, textOnly: true }));
  }
  for (const { field, spec, draft } of ruled) {
    const isLabelled = isRecord(spec) && Object.hasOwn(spec, 'rules');
    if (isLabelled && spec.label !== undefined) labels.set(field, spec.label);
    const uses = reader.read(isLabelled ? spec.rules : spec, { field, pattern: draft.pattern, stage: 'rules' });
    draft.ruled = true;
    addRules(
      draft,
      uses.filter((use) => use.meaning?.target === undefined),
    );
    for (const use of uses.filter(isFilterUse))
      if (use.meaning?.target !== undefined) addFilters(declare(use.meaning.target), [use]);
  }
  for (const [field, spec] of entries(definition.finish)) {
    const draft = declare(field);
    draft.finish.push(...filtersIn(spec, field, draft.pattern));
  }
  spreadWildcards(root, settings);
  const all = allDrafts(root);
  for (const draft of all) if (subdrafts(draft).length > 0) settleBranch(draft);
  for (const [field, input] of Object.entries(definition.inputs ?? {})) {
    const draft = draftAt(root, parsePattern(field));
    if (draft !== undefined) draft.input = draft.input?.type === 'password' ? draft.input : input;
  }
  return { root, all, everyText, labels: Object.fromEntries(labels) as LabelMap };
}
