import type { Plan } from '../plan/plan.ts';

export type JsonSchema = Record<string, unknown>;

/** `output` is the data that a form returns, and `input` is what a client may send it. */
export type Io = 'input' | 'output';

export function jsonSchemaOf(plan: Plan, _io: Io, _target = 'draft-2020-12'): JsonSchema {
  return { type: 'object', properties: Object.fromEntries([...plan.root.children.keys()].map((key) => [key, {}])) };
}
