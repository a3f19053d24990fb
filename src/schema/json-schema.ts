import { ANY, matches } from '../core/paths.ts';
import type { Kind } from '../core/rule.ts';
import { isContainer, isEmpty, isIndex, isScalar } from '../core/values.ts';
import { choose, type Text } from '../messages/texts.ts';
import { nestedPlan } from '../plan/forms.ts';
import type { FieldNode, Plan } from '../plan/plan.ts';
import { isScalarKind } from '../plan/profile.ts';
import type { RuleStep } from '../plan/steps.ts';
import { isRuleStep } from '../plan/steps.ts';
import type { Io, JsonSchema } from '../plan/toolkit.ts';
import { type JsonType, type Schema, targetNamed, typed } from './json-targets.ts';
import { type Described, describeValue, mayDropRows, type View } from './json-values.ts';
import { defaultOf, fateOf, isReplaceable, mayBeExcluded, mayGoUnchecked, onlyTidies, verdictOn } from './trials.ts';

export type { Io, JsonSchema };

const BLANK_TEXT: Schema = { type: 'string', pattern: '^[\\s\\x00\\x85\\u180e\\u200b\\u2060]*$' };
const FILE: Schema = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' };
const ANYTHING: Described = { schema: {}, expressed: new Set() };

/** Whether every run fails if the field, or a member that it must have, is absent when the rules run. */
function isDemanded(node: FieldNode, view: View): boolean {
  if (mayBeExcluded(node) || (view.partial && !node.judge.evenIfPartial)) return false;
  const maySupply = view.isInput && !view.partial && node.clean.supplies;
  if (maySupply && node.clean.filters.some((step) => step.implicit)) return false;
  return (!maySupply && fateOf(node, undefined) === 'refused') || demandsMembers(node, view);
}

const demandsMembers = (node: FieldNode, view: View): boolean =>
  [...node.children.values()].some((child) => isDemanded(child, view));

function isRequired(node: FieldNode, view: View): boolean {
  if (view.isInput) return isDemanded(node, view);
  // A group may be pruned, a late filter may copy an absent field, and the user's code may return undefined.
  const mayVanish =
    (node.isBranch && !view.plan.settings.strict) ||
    [...node.judge.steps, ...node.finish.filters].some((step) => step.type === 'filter' && step.implicit) ||
    (node.emit.profile.kind === 'any' && !nestedPlan(node) && (isReplaceable(node) || node.finish.isNeeded));
  const hasDefault =
    !view.partial && !mayBeExcluded(node) && node.emit.profile.kind !== 'any' && defaultOf(node) !== undefined;
  return !mayVanish && (hasDefault || isDemanded(node, view));
}

/** The empty and falsy values that get past a field's rules without meeting them. */
function blanksOf(node: FieldNode, view: View): unknown[] {
  const { isInput, plan } = view;
  if (demandsMembers(node, view) && !isReplaceable(node)) return [];
  if (isInput) return fateOf(node, null) === 'refused' && !node.clean.supplies ? [] : [null];
  const starts = [0, ...node.judge.steps.flatMap((step, i) => (isRuleStep(step) ? [] : [i + 1]))];
  const getsPast = (value: unknown): boolean =>
    starts.some((start) => {
      const fate = fateOf(node, value, start);
      const isBlank = (isEmpty(value) && !(nestedPlan(node) && Array.isArray(value))) || node.judge.skips(value);
      return fate === 'excused' || (fate === 'passed' && isBlank);
    });
  const isRow = node.isBranch && !node.judge.ruled && node.pattern.at(-1) === ANY && plan.settings.strict;
  const fits = (value: unknown): boolean =>
    node.clean.shape === 'any' ||
    isReplaceable(node) ||
    (isEmpty(value) ? !isRow : isScalar(value) === (node.clean.shape === 'scalar'));
  const values = [null, '', ' ', [], {}, 0, '0', false].filter((value) => fits(value) && getsPast(value));
  return [...new Set(values.map(node.emit.cast))];
}

/** Whether a schema is sure to take an empty or falsy value already. */
function takes(
  { type, items, properties, additionalProperties, maxItems, ...limits }: Schema,
  value: unknown,
): boolean {
  const name = Array.isArray(value) ? 'array' : (typeof value as JsonType);
  return [type].flat().includes(name) && Object.keys(limits).length === 0;
}

/** A schema that also takes some blanks, and whatever some other schemas do. */
function widened(schema: Schema, values: readonly unknown[], others: readonly Schema[]): Schema {
  if (schema.type === undefined) return schema;
  const types = [schema.type].flat();
  const literals = values.filter((value) => value !== null && value !== ' ' && !takes(schema, value));
  const nullable = { ...schema, ...typed([...types, 'null']), ...(schema.enum && { enum: [...schema.enum, null] }) };
  const alternatives = [
    values.includes(null) ? nullable : schema,
    ...(literals.length > 0 ? [{ enum: literals }] : []),
    ...(values.includes(' ') && !takes(schema, ' ') ? [{ ...BLANK_TEXT }] : []),
    ...others,
  ];
  return alternatives.length === 1 ? (alternatives[0] as Schema) : { anyOf: alternatives };
}

function objectMembers(node: FieldNode, view: View): Schema {
  const fields = [...node.children, ...(view.isInput ? node.confirmations : [])];
  const required = fields.filter(([, child]) => isRequired(child, view)).map(([key]) => key);
  const schemaOf = (key: string, child: FieldNode): Schema =>
    node.children.has(key) ? fieldSchema(child, view) : describeValue(child, child.profile.kind, view).schema;
  const isClosed = view.isInput ? node.unknown === 'reject' : node.unknown !== 'keep';
  return {
    ...(fields.length > 0 && {
      properties: Object.fromEntries(fields.map(([key, child]) => [key, schemaOf(key, child)])),
    }),
    ...(required.length > 0 && { required }),
    ...(node.each
      ? { additionalProperties: fieldSchema(node.each, view) }
      : isClosed && { additionalProperties: false }),
  };
}

/** Rows can be left out, so a row with a pattern of its own may turn up at any position. */
function listMembers(node: FieldNode, view: View): Schema {
  if (node.each === undefined && (view.isInput || node.unknown === 'keep')) return {};
  const rest: Schema = node.each ? fieldSchema(node.each, view) : { type: 'null' };
  const numbered = [...node.children].filter(([key]) => isIndex(key)).map(([, child]) => fieldSchema(child, view));
  return { items: numbered.length === 0 ? rest : { anyOf: [...numbered, rest] } };
}

function membersOf(node: FieldNode, { type = ['array', 'object'] }: Schema, view: View): Schema {
  const types = [type].flat();
  return {
    ...(types.includes('object') && objectMembers(node, view)),
    ...(types.includes('array') && listMembers(node, view)),
  };
}

/** The schema of a form that is a field's rule, if that form is sure to have the last word. */
function nestedValue(node: FieldNode, view: View): Described {
  const embedded = node.judge.steps.filter((step) => !isRuleStep(step) || step.validator.gives === 'any');
  const [check] = embedded;
  const isCertain = embedded.length === 1 && check?.type === 'form' && !check.conditional && !mayGoUnchecked(node);
  if (!isCertain || node.isBranch || node.finish.isNeeded) return ANYTHING;
  return { schema: formSchema({ ...view, plan: nestedPlan(node) as Plan }), expressed: new Set([check]) };
}

function kindOf(node: FieldNode, { isInput, plan }: View): Kind {
  if (node.isBranch && !plan.settings.strict) return 'any';
  return isInput ? node.profile.kind : node.emit.profile.kind;
}

function fieldValue(node: FieldNode, view: View): Described {
  const kind = kindOf(node, view);
  const isReplaced = !view.isInput && node.isBranch && (isReplaceable(node) || node.finish.filters.length > 0);
  const converts = view.isInput && !node.clean.filters.every(onlyTidies);
  if (isReplaced) return ANYTHING;
  if (view.isInput && (kind === 'file' || kind === 'file-or-text')) return { ...ANYTHING, schema: { ...FILE } };
  if (converts && kind === 'text')
    return { ...ANYTHING, schema: widened({ type: 'string' }, blanksOf(node, view), []) };

  const { schema, expressed } = nestedPlan(node) ? nestedValue(node, view) : describeValue(node, kind, view);
  const whole = node.isBranch ? { ...schema, ...membersOf(node, schema, view) } : schema;
  const others: Schema[] = [];
  if (converts) others.push({ type: 'string' });
  if (!view.isInput && !view.plan.settings.strict && isScalarKind(kind)) others.push(typed(['array', 'object']));
  return { schema: widened(whole, blanksOf(node, view), others), expressed };
}

/** Whether `required` and the blanks that a schema takes say all that a rule does. */
function isAboutPresence(check: RuleStep): boolean {
  const { presence, gives } = check.validator;
  const isPlain = gives === undefined && presence !== 'may-be-anything' && verdictOn(check, undefined) !== undefined;
  return isPlain && (presence !== undefined || check.role !== undefined);
}

function mention({ complaint: { rule, params, confidential } }: RuleStep): object {
  const shown = params.map((each) => (isContainer(each) || typeof each !== 'object' ? each : String(each)));
  const plain = JSON.stringify(shown, (_, each) => (typeof each === 'bigint' ? String(each) : each));
  return confidential || params.length === 0 ? { rule } : { rule, params: JSON.parse(plain) };
}

const unexpressed = (rules: readonly object[]): Schema => (rules.length > 0 ? { 'x-unexpressed-rules': rules } : {});

/** What keeps out `''` or `[]` where the rules refuse it, and nothing can bring it back after them. */
function contentOf(node: FieldNode, schema: Schema, view: View): Schema {
  if (view.isInput ? node.clean.supplies : isReplaceable(node) || node.finish.isNeeded) return {};
  if (['enum', 'format', 'minLength', 'minItems'].some((keyword) => keyword in schema)) return {};
  if (schema.type === 'string' && fateOf(node, '') === 'refused') return { minLength: 1 };
  const keepsRows = view.isInput || !mayDropRows(node, view);
  return schema.type === 'array' && keepsRows && fateOf(node, []) === 'refused' ? { minItems: 1 } : {};
}

function fieldSchema(node: FieldNode, view: View): Schema {
  const { phrasebook, settings } = view.plan;
  const { schema, expressed } = fieldValue(node, view);
  const rules = node.judge.steps.filter(isRuleStep).filter((check) => !expressed.has(check) && !isAboutPresence(check));
  const hasLabel = phrasebook.labels.some(({ pattern }) => matches(pattern, node.pattern));
  const fallback = view.isInput && !view.partial ? defaultOf(node) : undefined;
  const inherited = (schema['x-unexpressed-rules'] ?? []) as object[];
  return {
    ...schema,
    ...contentOf(node, schema, view),
    ...(hasLabel && { title: phrasebook.label(node.pattern, settings.lang) }),
    ...(isScalar(fallback) && { default: node.emit.cast(fallback) }),
    ...(view.isInput && node.profile.secret && { writeOnly: true }),
    ...unexpressed([...inherited, ...rules.map(mention)]),
  };
}

function formSchema(view: View): Schema {
  const { root, prefix, checks, definition, settings } = view.plan;
  const said = (text: Text): string => choose(text, [settings.lang]).template;
  const own = typed(!settings.strict && root.each ? ['object', 'array'] : ['object']);
  const fields = { ...own, ...membersOf(root, own, view) };
  const under = (inner: Schema, key: string | number): Schema => ({
    type: 'object',
    properties: { [key]: inner },
    ...('required' in inner && { required: [key] }),
  });
  return {
    ...(definition.title !== undefined && { title: said(definition.title) }),
    ...(definition.description !== undefined && { description: said(definition.description) }),
    ...(view.isInput ? prefix.reduceRight(under, fields) : fields),
    ...unexpressed(checks.length > 0 ? [{ rule: 'checks' }] : []),
  };
}

/**
 * The `output` schema takes the JSON of whatever data the form returns. The `input` schema describes tidy input: the
 * form also takes what its filters and casts can mend, such as `" 7"` for 7. Rules that a schema cannot state in full
 * are listed under `x-unexpressed-rules`. With `partial`, it describes a partial run.
 */
export function jsonSchemaOf(plan: Plan, io: Io, target = 'draft-2020-12', { partial = false } = {}): JsonSchema {
  if (io !== 'input' && io !== 'output') throw new TypeError(`"io" must be "input" or "output", but is "${io}".`);
  const { unicode, write } = targetNamed(target);
  return write(formSchema({ plan, isInput: io === 'input', partial, unicode }));
}
