import type { Facts, Kind } from '../core/rule.ts';
import type { FieldNode, Plan } from '../plan/plan.ts';
import { isScalarKind } from '../plan/profile.ts';
import type { RuleStep } from '../plan/steps.ts';
import { isRuleStep } from '../plan/steps.ts';
import type { Definitions } from './json-definitions.ts';
import { allowingLineEnds, tighten, translate } from './json-keywords.ts';
import { type JsonType, type Schema, typed } from './json-shapes.ts';
import { endsAsDate, fateOf, isReplaceable, mayBeExcluded, mayGoUnchecked, verdictOn } from './trials.ts';

/** Which side of which form is described, and for whom. */
export interface View {
  readonly plan: Plan;
  readonly isInput: boolean;
  readonly partial: boolean;
  readonly unicode: boolean;
  readonly definitions: Definitions;
}

/** The values that a field's own rules let through, and the rules of which that says everything. */
export interface Described {
  readonly schema: Schema;
  readonly expressed: ReadonlySet<RuleStep>;
}

const TYPES: Readonly<Record<Kind, readonly JsonType[]>> = {
  any: [],
  file: [],
  'file-or-text': [],
  list: ['array'],
  object: ['object'],
  container: ['array', 'object'],
  date: ['string'],
  integer: ['integer'],
  number: ['number'],
  boolean: ['boolean'],
  numeric: ['number', 'string'],
  text: ['string'],
};

/** A rule that gives a kind and takes even this is about the type alone. */
const ODD_ONES: Partial<Record<Kind, unknown>> = {
  list: [{ '?': 1 }, null, null],
  object: { '?': null },
  container: [{ '?': 1 }, null, null],
  integer: -7,
  number: -0.7,
  numeric: -0.7,
  text: '?',
};

const TEXT_FACTS: readonly (keyof Facts)[] = ['minLength', 'maxLength', 'pattern', 'format'];

/** Where the steps that judge a field's final value begin. */
const finalStart = ({ judge }: FieldNode): number => judge.steps.findLastIndex((step) => !isRuleStep(step)) + 1;

const mayEndAs = (node: FieldNode, value: unknown): boolean => fateOf(node, value, finalStart(node)) !== 'refused';

const BOOLEANS = [true, false];

/** The checks that are sure to have judged the very value that is described. */
function checksOn(node: FieldNode, { isInput }: View): RuleStep[] {
  if (mayGoUnchecked(node) || (isInput ? mayBeExcluded(node) : node.finish.filters.length > 0)) return [];
  const firstFilter = node.judge.steps.findIndex((step) => !isRuleStep(step));
  const steps = isInput
    ? node.judge.steps.slice(0, firstFilter < 0 ? undefined : firstFilter)
    : node.judge.steps.slice(finalStart(node));
  return steps.filter(isRuleStep).filter((check) => !check.conditional && check.role === undefined);
}

function typesOf(node: FieldNode, kind: Kind, { plan, isInput }: View): readonly JsonType[] {
  if (isInput) return TYPES[kind];
  if (!isScalarKind(kind)) return plan.settings.strict ? TYPES[kind] : [];
  if (plan.settings.cast) return TYPES[kind];
  const takesBoolean = kind === 'boolean' || BOOLEANS.some((each) => mayEndAs(node, each));
  return takesBoolean ? ['string', 'number', 'boolean'] : ['string', 'number'];
}

/** The values other than itself that a rule reads as this text. */
function lookalikes(text: string): unknown[] {
  if (text === '') return [false, null];
  return [...(String(Number(text)) === text && Number.isFinite(+text) ? [+text] : []), ...(text === '1' ? [true] : [])];
}

/** The keywords for a rule's choices, if they can be listed. */
function choicesOf(node: FieldNode, check: RuleStep, kind: Kind, { plan, isInput }: View): Schema | undefined {
  const { choices, spell } = check.facts;
  if (choices === undefined) return undefined;
  const { cast } = plan.settings;
  if (kind === 'list') {
    if (isInput) return node.isBranch ? undefined : { items: { enum: [...new Set(choices)] } };
    if (node.isBranch || spell || verdictOn(check, [[choices[0]]]) !== false) return undefined;
    return { items: { enum: [...new Set(choices.flatMap((each) => [each, ...lookalikes(each)]))] } };
  }
  const isRespelt = cast && kind !== 'numeric' && kind !== 'boolean';
  if (!isScalarKind(kind) || (spell && !isRespelt && !isInput)) return undefined;
  const others = choices.flatMap(lookalikes).filter((each) => each !== null && verdictOn(check, each) !== false);
  const values = [...choices, ...others].map(node.emit.cast).filter((each) => each !== null);
  return values.length === 0 ? undefined : { enum: [...new Set(values)] };
}

export function mayDropRows({ children, each }: FieldNode, { plan }: View): boolean {
  const rows = [...children.values(), ...(each ? [each] : [])];
  return rows.some((row) => !plan.settings.strict || mayBeExcluded(row) || isReplaceable(row));
}

/** The facts that casting and stripping may have made untrue. */
function lostFacts(node: FieldNode, kind: Kind, view: View): (keyof Facts)[] {
  if (view.isInput) return [];
  const { cast } = view.plan.settings;
  const respells = node.judge.steps.some((step) => isRuleStep(step) && step.facts.spell !== undefined);
  // A rule may have judged `true` as '1', which is then cast to 'true'.
  const spellsBooleans = BOOLEANS.some((each) => mayEndAs(node, each) && !mayEndAs(node, String(each)));
  const changesText = cast && ((kind === 'text' && respells) || spellsBooleans);
  return [...(changesText ? TEXT_FACTS : []), ...(mayDropRows(node, view) ? ['minItems' as const] : [])];
}

/** Whether the type says all that a rule without facts does. */
function isAboutType(check: RuleStep, kind: Kind, types: readonly JsonType[]): boolean {
  const { gives } = check.validator;
  if (gives === undefined || types.length === 0 || (gives !== 'text' && types.includes('string'))) return false;
  return (
    kind === 'boolean' ||
    (kind in ODD_ONES && verdictOn(check, ODD_ONES[kind]) === true && !check.complaint.params.length)
  );
}

const LONGEST_TRIAL = 10_000;

/** Whether a rule on length refuses markup that is long enough, since it counts only what a reader sees. */
function discountsMarkup(check: RuleStep): boolean {
  const { minLength = 0, maxLength } = check.facts;
  if (minLength === 0 || maxLength !== undefined) return false;
  return minLength > LONGEST_TRIAL || verdictOn(check, '<b></b>'.padEnd(minLength, 'a')) === false;
}

/** The schema of a field's value when it is not empty, without its members. */
export function describeValue(node: FieldNode, kind: Kind, view: View): Described {
  const { isInput, unicode } = view;
  // A default that follows `to_date` goes into the data as it is.
  if (!isInput && kind === 'date')
    return { schema: endsAsDate(node) ? { type: 'string', format: 'date-time' } : {}, expressed: new Set() };
  const types = typesOf(node, kind, view);
  const reading = { types, tidy: isInput, unicode, lost: lostFacts(node, kind, view) };
  const schema: Schema = types.length === 0 ? {} : typed(types);
  const expressed = new Set<RuleStep>();
  const checks = checksOn(node, view);
  const mayRespell = node.judge.steps.some((step) => isRuleStep(step) && step.facts.spell && step.conditional);

  for (const check of checks) {
    const { keywords, partly } = translate(check, reading);
    const choices = mayRespell ? undefined : choicesOf(node, check, kind, view);
    const fits = tighten(schema, { ...keywords, ...choices });
    const saysSomething = Object.keys(keywords).length > 0 || choices !== undefined || isAboutType(check, kind, types);
    if (saysSomething && fits && !partly && !discountsMarkup(check)) expressed.add(check);
  }
  if (schema.type === 'boolean' && checks.length > 0) {
    const only = BOOLEANS.filter((value) => checks.every((check) => verdictOn(check, value) !== false));
    const takesText = checks.some(
      (check) => check.validator.gives !== 'boolean' && check.validator.presence === undefined,
    );
    if (only.length === 1 && !takesText) schema.enum = only;
  }
  const isOneLine =
    schema.enum !== undefined || checks.some(({ facts }) => facts.format === 'email' || facts.format === 'url');
  return { schema: isInput || isOneLine ? schema : allowingLineEnds(schema), expressed };
}
