import { outputKindOf } from '../plan/profile.ts';
// Whether a field must be there, and which empty values it may hold.

import { ANY } from '../core/paths.ts';
import { isEmpty, isScalar } from '../core/values.ts';
import type { FieldNode } from '../plan/plan.ts';
import { isRuleStep, replacesValue } from '../plan/steps.ts';
import { type JsonType, type Schema, typed } from './json-shapes.ts';
import { mayDropRows, type View } from './json-values.ts';
import { defaultOf, fateOf, isReplaceable, mayBeExcluded } from './trials.ts';

const BLANK_TEXT: Schema = { type: 'string', pattern: '^[\\s\\x00\\x85\\u180e\\u200b\\u2060]*$' };

/** Whether every run fails if the field, or a member that it must have, is absent when the rules run. */
function isDemanded(node: FieldNode, view: View): boolean {
  if (mayBeExcluded(node) || (view.partial && !node.judge.evenIfPartial)) return false;
  const maySupply = view.isInput && !view.partial && node.clean.supplies;
  if (maySupply && node.clean.filters.some((step) => step.implicit)) return false;
  return (!maySupply && fateOf(node, undefined) === 'refused') || demandsMembers(node, view);
}

const demandsMembers = (node: FieldNode, view: View): boolean =>
  [...node.children.values()].some((child) => isDemanded(child, view));

export function isRequired(node: FieldNode, view: View): boolean {
  if (view.isInput) return isDemanded(node, view);
  const isRewritten =
    node.finish.isNeeded || node.judge.steps.some((step) => step.type !== 'form' && replacesValue(step));
  // A group may be pruned, a late filter may copy an absent field, and the user's code may return undefined.
  const mayVanish =
    (node.isBranch && !view.plan.settings.strict) ||
    [...node.judge.steps, ...node.finish.filters].some((step) => step.type === 'filter' && step.implicit) ||
    (outputKindOf(node) === 'any' && isRewritten);
  const hasDefault =
    !view.partial && !mayBeExcluded(node) && outputKindOf(node) !== 'any' && defaultOf(node) !== undefined;
  return !mayVanish && (hasDefault || isDemanded(node, view));
}

/** The empty and falsy values that get past a field's rules without meeting them. */
export function blanksOf(node: FieldNode, view: View): unknown[] {
  const { isInput, plan } = view;
  if (demandsMembers(node, view) && !isReplaceable(node)) return [];
  if (isInput) return fateOf(node, null) === 'refused' && !node.clean.supplies ? [] : [null];
  // A filter among the rules may make a blank of what was none, unless it makes dates.
  const starts = [
    0,
    ...node.judge.steps.flatMap((step, i) => (isRuleStep(step) || step.gives === 'date' ? [] : [i + 1])),
  ];
  const getsPast = (value: unknown): boolean =>
    starts.some((start) => {
      const fate = fateOf(node, value, start);
      return fate === 'excused' || (fate === 'passed' && (isEmpty(value) || node.judge.skips(value)));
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

function orNull(schema: Schema): Schema[] {
  const { type, $ref, oneOf } = schema;
  if (type === undefined || $ref !== undefined || oneOf !== undefined) return [schema, { type: 'null' }];
  return [{ ...schema, ...typed([...[type].flat(), 'null']), ...(schema.enum && { enum: [...schema.enum, null] }) }];
}

/** A schema that also takes some blanks, and whatever some other schemas do. */
export function widened(schema: Schema, values: readonly unknown[], others: readonly Schema[]): Schema {
  if (schema.type === undefined && schema.$ref === undefined) return schema;
  const literals = values.filter((value) => value !== null && value !== ' ' && !takes(schema, value));
  const alternatives = [
    ...(values.includes(null) ? orNull(schema) : [schema]),
    ...(literals.length > 0 ? [{ enum: literals }] : []),
    ...(values.includes(' ') && !takes(schema, ' ') ? [{ ...BLANK_TEXT }] : []),
    ...others,
  ];
  return alternatives.length === 1 ? (alternatives[0] as Schema) : { anyOf: alternatives };
}

/** What keeps out `''` or `[]` where the rules refuse it, and nothing can bring it back after them. */
export function contentOf(node: FieldNode, schema: Schema, view: View): Schema {
  if (view.isInput ? node.clean.supplies : isReplaceable(node) || node.finish.isNeeded) return {};
  if (['enum', 'format', 'minLength', 'minItems'].some((keyword) => keyword in schema)) return {};
  if (schema.type === 'string' && fateOf(node, '') === 'refused') return { minLength: 1 };
  const keepsRows = view.isInput || !mayDropRows(node, view);
  return schema.type === 'array' && keepsRows && fateOf(node, []) === 'refused' ? { minItems: 1 } : {};
}
