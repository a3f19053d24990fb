import { ANY, matches, type Path, type Pattern, parsePattern } from '../core/paths.ts';
import type { InputOptions } from '../plan/definition.ts';
import type { Plan } from '../plan/plan.ts';
import { formsAround, type Slot } from './slot.ts';

type Table = Readonly<Record<string, InputOptions>>;
type Override = readonly [Pattern, InputOptions];

/** A pattern comes before the concrete fields that it matches, so that theirs is the last word. */
function readOverrides(inputs: Table = {}): Override[] {
  const wildcards = ([pattern]: Override): number => pattern.filter((key) => key === ANY).length;
  return Object.entries(inputs)
    .map(([field, input]): Override => [parsePattern(field), input])
    .sort((a, b) => wildcards(b) - wildcards(a));
}

/** The overrides for a field, among those of a form that starts at the key `from` of its path. */
function matching(overrides: readonly Override[], path: Path, from: number): InputOptions[] {
  return overrides
    .filter(([pattern]) => from + pattern.length === path.length && matches(pattern, path.slice(from)))
    .map(([, input]) => input);
}

/** The `inputs` of a page. Those of an outer form are laid over those of an inner one, and the caller's over all. */
export class Inputs {
  readonly #given: readonly Override[];
  readonly #defined = new Map<Plan, readonly Override[]>();

  constructor(given: Table | undefined) {
    this.#given = readOverrides(given);
  }

  of(slot: Slot): InputOptions {
    const { type, choices }: InputOptions = slot.repeats === undefined ? {} : this.#at(slot, slot.repeats);
    return { type, choices, ...this.#at(slot, slot.path) };
  }

  /** The patterns that one of these forms, or the caller, has drawn as a password. */
  passwordsIn(plans: readonly Plan[]): Pattern[] {
    const overrides = [...plans.flatMap((plan) => this.#definedIn(plan)), ...this.#given];
    return overrides.filter(([, { type }]) => type === 'password').map(([pattern]) => pattern);
  }

  #definedIn(plan: Plan): readonly Override[] {
    if (!this.#defined.has(plan)) this.#defined.set(plan, readOverrides(plan.definition.inputs));
    return this.#defined.get(plan) as readonly Override[];
  }

  #at(slot: Slot, path: Path): InputOptions {
    const layers = [
      ...[...formsAround(slot)].flatMap(({ plan, under }) => matching(this.#definedIn(plan), path, under.length)),
      ...matching(this.#given, path, 0),
    ];
    const attributes = Object.assign({}, ...layers.map((input) => input.attributes));
    return Object.assign({}, ...layers, { attributes });
  }
}
