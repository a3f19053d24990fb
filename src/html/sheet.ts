import { DefinitionError } from '../core/errors.ts';
import { formatPath, type Key, type Path, readPath } from '../core/paths.ts';
import type { Services } from '../core/services.ts';
import type { ErrorBag, ErrorItem } from '../messages/error-bag.ts';
import { isFormData } from '../pipeline/form-data.ts';
import type { Removal } from '../pipeline/removals.ts';
import type { InputOptions } from '../plan/definition.ts';
import type { Plan } from '../plan/plan.ts';
import { type Demands, demandsOf } from './demands.ts';
import { Inputs } from './inputs.ts';
import { Language } from './language.ts';
import { MAX_ROWS, SPARE_LEVELS, TooLargeToDraw } from './limits.ts';
import { wasEdited } from './rows.ts';
import { secretKeyTest } from './secrets.ts';
import { fieldsOf } from './sent.ts';
import { rootSlot, type Slot } from './slot.ts';

export interface RenderFieldOptions {
  readonly values?: unknown;
  readonly errors?: ErrorBag;
  /** A result's `removed`, to say at each field what was taken out of it. */
  readonly removed?: readonly Removal[];
  readonly lang?: string;
  /** The scenario that the post will be run in. */
  readonly on?: string;
  /** Laid over the definition's `inputs`. */
  readonly inputs?: Readonly<Record<string, InputOptions>>;
  /** What each id starts with, so that two forms can share a page. The default is `field`. */
  readonly idPrefix?: string;
  /** As for a run: `tokens` issues the form's token, for the `context`. */
  readonly services?: Services;
  readonly context?: unknown;
}

/** Whether a post was made by a button that adds or removes. */
export const isEdit = (plan: Plan, values: unknown): boolean =>
  wasEdited(rootSlot(plan, valuesOf(plan, values), undefined));

/** What was typed is under the form's prefix. A result's values are not. */
function valuesOf({ prefix, root, settings }: Plan, values: unknown): unknown {
  if (settings.takesList && Array.isArray(values)) return values;
  const fields = fieldsOf(values, settings.limits.depth + SPARE_LEVELS);
  const prefixed = readPath(fields, prefix);
  return isFormData(values) || !root.children.has(String(prefix[0])) ? (prefixed ?? fields) : fields;
}

/** Each item under its own field, and under every field around that. */
function byEnclosingField<Item extends { readonly path: Path }>(items: readonly Item[]): Map<string, Item[]> {
  const within = new Map<string, Item[]>();
  for (const item of items) {
    for (let depth = 0; depth <= item.path.length; depth++) {
      const field = formatPath(item.path.slice(0, depth));
      if (!within.get(field)?.push(item)) within.set(field, [item]);
    }
  }
  return within;
}

/** One drawing of a form: what its fields share, and what is learnt while they are drawn. */
export class Sheet {
  readonly language: Language;
  readonly root: Slot;
  readonly errors: readonly ErrorItem[];
  hasFiles = false;
  hasButtons = false;
  /** The next control or button stands where an edit was just made. */
  wantsFocus = false;
  #rows = 0;
  #secretKeyTest: ((key: Key) => boolean) | undefined;
  readonly #inputs: Inputs;
  readonly #errorsWithin: ReadonlyMap<string, ErrorItem[]>;
  readonly #removalsWithin: ReadonlyMap<string, Removal[]>;
  readonly #visible = new Map<string, Slot>();

  constructor(
    private readonly plan: Plan,
    private readonly options: RenderFieldOptions,
  ) {
    const { values, errors, removed = [], lang, on, inputs } = options;
    this.language = new Language(lang, plan.phrasebook);
    this.root = rootSlot(plan, valuesOf(plan, values), on);
    this.#inputs = new Inputs(inputs);
    const isEdited = wasEdited(this.root);
    this.errors = isEdited ? [] : ((lang === undefined ? errors : errors?.translate(lang))?.items ?? []);
    this.#errorsWithin = byEnclosingField(this.errors);
    // An edit numbers the rows again itself, which is no news to the person who asked for it.
    this.#removalsWithin = byEnclosingField(removed.filter(({ kind }) => !isEdited || kind !== 'keys'));
  }

  /** Keys are joined by one hyphen and hold none, which leaves two for the parts of a field. */
  id(path: Path, part?: string | number): string {
    const keys = [...this.plan.prefix, ...path].map((key) =>
      String(key).replace(/\W/g, (character) => `_${character.charCodeAt(0).toString(16)}_`),
    );
    return [this.options.idPrefix ?? 'field', ...keys].join('-') + (part === undefined ? '' : `--${part}`);
  }

  demands({ node, scenario, isUnderExcuse }: Slot): Demands {
    return demandsOf(node, scenario, isUnderExcuse);
  }

  input(slot: Slot): InputOptions {
    return this.#inputs.of(slot);
  }

  /** Whether a key that no form describes might hold a secret. */
  isSecretKey(key: Key): boolean {
    this.#secretKeyTest ??= secretKeyTest(this.plan, this.#inputs);
    return this.#secretKeyTest(key);
  }

  /** The messages to show at a field, which the summary may then link to. A group leaves its members' to them. */
  claimErrors(slot: Slot, reach: 'own' | 'all'): string[] {
    const { path } = slot;
    const field = formatPath(path);
    this.#visible.set(field, slot);
    const errors = this.#errorsWithin.get(field) ?? [];
    return errors.filter((error) => reach === 'all' || error.path.length === path.length).map(({ message }) => message);
  }

  /** What was taken out of a field, in sentences. A group leaves its members' to them. */
  notices(path: Path, reach: 'own' | 'all'): string[] {
    const removals = this.#removalsWithin.get(formatPath(path)) ?? [];
    return this.language.notices(removals.filter((each) => reach === 'all' || each.path.length === path.length));
  }

  /** The nearest field that was drawn at or around a path. */
  drawnAt(path: Path): Slot | undefined {
    if (path.length === 0) return undefined;
    return this.#visible.get(formatPath(path)) ?? this.drawnAt(path.slice(0, -1));
  }

  takeFocus(): boolean {
    const { wantsFocus } = this;
    this.wantsFocus = false;
    return wantsFocus;
  }

  countRows(count: number): void {
    this.#rows += count;
    if (this.#rows > MAX_ROWS) throw new TooLargeToDraw(`A form is drawn with at most ${MAX_ROWS} rows.`);
  }

  token(slot: Slot): string {
    const { services, context } = this.options;
    const tokens = services?.tokens ?? slot.form.plan.settings.services.tokens ?? this.plan.settings.services.tokens;
    if (tokens !== undefined) return tokens.issue(context);
    throw new DefinitionError(
      'this needs the service "tokens". Give "services: { tokens }" to the form or with the options.',
      {
        field: formatPath(slot.path),
      },
    );
  }
}
