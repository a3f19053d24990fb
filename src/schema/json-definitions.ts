import type { FormChoice } from '../plan/forms.ts';
import type { Plan } from '../plan/plan.ts';
import type { Conventions, Schema } from './json-shapes.ts';

/** A named form as one rule uses it. The key that chooses it is among its properties, so each key has its own schema. */
interface Usage {
  readonly name: string;
  readonly plan: Plan;
  readonly key: string | undefined;
}

/** The key is put into the schema itself, since a closed object would refuse a property that came from `allOf`. */
function withKey({ properties = {}, required = [], items, ...schema }: Schema, key: string, name: string): Schema {
  const { [key]: own, ...others } = properties;
  const title = own?.title;
  return {
    ...schema,
    type: 'object',
    properties: { [key]: { type: 'string', const: name, ...(title !== undefined && { title }) }, ...others },
    required: [...new Set([key, ...required])],
  };
}

/** The named forms that one schema refers to. Each is described once, which is what lets them recur. */
export class Definitions {
  /** By the name of the definition, which is the form's own unless another usage has taken that. */
  readonly #usages = new Map<string, Usage>();

  constructor(private readonly conventions: Conventions) {}

  /** The schema of a value that one of these forms judges. */
  refer({ key, forms }: FormChoice): Schema {
    const usages = Array.from(forms, ([name, { plan }]): Usage => ({ name, plan, key }));
    if (key === undefined) {
      const only = usages[0] as Usage;
      return { ...(only.plan.settings.takesList && { type: 'array' }), $ref: this.#pointerTo(only) };
    }
    const pointers = usages.map((usage) => [usage.name, this.#pointerTo(usage)] as const);
    const discriminator = { propertyName: key, mapping: Object.fromEntries(pointers) };
    return {
      type: 'object',
      oneOf: pointers.map(([, $ref]) => ({ $ref })),
      ...(this.conventions.discriminates && { discriminator }),
    };
  }

  /** Describes the forms that have been referred to, and those that they refer to in their turn. */
  describeAll(describe: (plan: Plan) => Schema): Map<string, Schema> {
    const schemas = new Map<string, Schema>();
    for (const [id, { name, plan, key }] of this.#usages)
      schemas.set(id, key === undefined ? describe(plan) : withKey(describe(plan), key, name));
    return schemas;
  }

  #pointerTo(usage: Usage): string {
    // A pointer is a URI, which cannot hold half of a surrogate pair.
    const stem = usage.name.replace(/\p{Surrogate}/gu, '\ufffd');
    for (let count = 1; ; count++) {
      const id = count === 1 ? stem : `${stem}-${count}`;
      const holder = this.#usages.get(id) ?? usage;
      if (holder.plan !== usage.plan || holder.key !== usage.key || holder.name !== usage.name) continue;
      this.#usages.set(id, holder);
      return this.conventions.pointerTo(id);
    }
  }
}
