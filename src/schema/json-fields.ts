import { outputKindOf } from '../plan/profile.ts';
// The walk over a plan: a form is described by its fields, and a field by its value, its members or another form.

import { matches } from '../core/paths.ts';
import type { Kind } from '../core/rule.ts';
import { isIndex, isScalar } from '../core/values.ts';
import { choose, type Text } from '../messages/texts.ts';
import { formStepsOf } from '../plan/forms.ts';
import type { FieldNode, Plan } from '../plan/plan.ts';
import { isScalarKind } from '../plan/profile.ts';
import { blanksOf, contentOf, isRequired, widened } from './json-presence.ts';
import { type JsonType, type Schema, typed, unexpressed } from './json-shapes.ts';
import { unexpressedAt } from './json-unexpressed.ts';
import { type Described, describeValue, type View } from './json-values.ts';
import { defaultOf, formWithLastWord, isReplaceable, onlyTidies } from './trials.ts';

const FILE: Schema = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' };
const ANYTHING: Described = { schema: {}, expressed: new Set() };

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

/** A form that is written in place is described in place. Those that have names are referred to. */
function formValue(node: FieldNode, view: View): Described {
  const step = formWithLastWord(node, view.isInput);
  if (step === undefined) return ANYTHING;
  const inPlace = step.choice.forms.get('');
  const schema = inPlace ? formSchema({ ...view, plan: inPlace.plan }) : view.definitions.refer(step.choice);
  return { schema, expressed: new Set([step]) };
}

function kindOf(node: FieldNode, { isInput, plan }: View): Kind {
  if (node.isBranch && !plan.settings.strict) return 'any';
  return isInput ? node.profile.kind : outputKindOf(node);
}

function fieldValue(node: FieldNode, view: View): Described {
  const kind = kindOf(node, view);
  const isReplaced = !view.isInput && node.isBranch && (isReplaceable(node) || node.finish.filters.length > 0);
  const converts = view.isInput && !node.clean.filters.every(onlyTidies);
  if (isReplaced) return ANYTHING;
  if (view.isInput && (kind === 'file' || kind === 'file-or-text')) return { ...ANYTHING, schema: { ...FILE } };
  if (converts && (kind === 'text' || kind === 'date'))
    return { ...ANYTHING, schema: widened({ type: 'string' }, blanksOf(node, view), []) };

  const { schema, expressed } = formStepsOf(node).length > 0 ? formValue(node, view) : describeValue(node, kind, view);
  const whole = node.isBranch ? { ...schema, ...membersOf(node, schema, view) } : schema;
  const others: Schema[] = [];
  if (converts) others.push({ type: 'string' });
  if (!view.isInput && !view.plan.settings.strict && isScalarKind(kind)) others.push(typed(['array', 'object']));
  return { schema: widened(whole, blanksOf(node, view), others), expressed };
}

function fieldSchema(node: FieldNode, view: View): Schema {
  const { phrasebook, settings } = view.plan;
  const described = fieldValue(node, view);
  const hasLabel = phrasebook.labels.some(({ pattern }) => matches(pattern, node.pattern));
  const fallback = view.isInput && !view.partial ? defaultOf(node) : undefined;
  return {
    ...described.schema,
    ...contentOf(node, described.schema, view),
    ...(hasLabel && { title: phrasebook.label(node.pattern, settings.lang) }),
    ...(isScalar(fallback) && { default: node.emit.cast(fallback) }),
    ...(view.isInput && node.profile.secret && { writeOnly: true }),
    ...unexpressedAt(node, described),
  };
}

function typesOfForm({ root, settings }: Plan): JsonType[] {
  if (settings.takesList) return ['array'];
  return !settings.strict && root.each ? ['object', 'array'] : ['object'];
}

export function formSchema(view: View): Schema {
  const { root, prefix, checks, definition, settings } = view.plan;
  const said = (text: Text): string => choose(text, [settings.lang]).template;
  const own = typed(typesOfForm(view.plan));
  const fields = { ...own, ...membersOf(root, own, view) };
  const under = (inner: Schema, key: string | number): Schema => ({
    type: 'object',
    properties: { [key]: inner },
    ...('required' in inner && { required: [String(key)] }),
  });
  return {
    ...(definition.title !== undefined && { title: said(definition.title) }),
    ...(definition.description !== undefined && { description: said(definition.description) }),
    ...(view.isInput ? prefix.reduceRight(under, fields) : fields),
    ...unexpressed(checks.length > 0 ? [{ rule: 'checks' }] : []),
  };
}
