import { DefinitionError } from '../core/errors.ts';
import { ANY, formatPath, matches, type Path, type Pattern, parsePattern, readPath } from '../core/paths.ts';
import type { Services } from '../core/services.ts';
import type { ErrorBag, ErrorItem } from '../messages/error-bag.ts';
import { isFormData } from '../pipeline/form-data.ts';
import type { Removal } from '../pipeline/removals.ts';
import type { InputOptions } from '../plan/definition.ts';
import { nestedPlan } from '../plan/forms.ts';
import type { FieldNode, Plan } from '../plan/plan.ts';
import { membersOfNode } from '../plan/plan.ts';
import { type Demands, demandsOf } from './demands.ts';
import { Language } from './language.ts';
import { wasEdited } from './rows.ts';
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

/** A short post can name any number of rows, and each becomes a row's worth of HTML. */
const MAX_ROWS = 5000;

export class TooManyRows extends RangeError {
  constructor() {
    super(`A form is drawn with at most ${MAX_ROWS} rows.`);
  }
}

type Override = readonly [Pattern, InputOptions];

/** A pattern comes before the concrete fields that it matches, so that theirs is the last word. */
function readOverrides(inputs: RenderFieldOptions['inputs'] = {}, under: Pattern = []): Override[] {
  const wildcards = ([pattern]: Override): number => pattern.filter((key) => key === ANY).length;
  return Object.entries(inputs)
    .map(([field, input]): Override => [[...under, ...parsePattern(field)], input])
    .sort((a, b) => wildcards(b) - wildcards(a));
}

function definedOverrides({ root, definition }: Plan, under: Pattern = []): Override[] {
  const within = (node: FieldNode): Override[] => {
    const nested = nestedPlan(node);
    return nested ? definedOverrides(nested, [...under, ...node.pattern]) : membersOfNode(node).flatMap(within);
  };
  return [...within(root), ...readOverrides(definition.inputs, under)];
}

/** What was typed is under the form's prefix. A result's values are not. */
function valuesOf({ prefix, root, settings }: Plan, values: unknown): unknown {
  const fields = fieldsOf(values, settings.limits.depth);
  const prefixed = readPath(fields, prefix);
  return isFormData(values) || !root.children.has(String(prefix[0])) ? (prefixed ?? fields) : fields;
}

/** Each item under its own field, and under every field around that. */
function byEnclosingField<Item extends { readonly path: Path }>(items: readonly Item[]): Map<string, Item[]> {
  const within = new Map<string, Item[]>();
  for (const item of items) {
    for (const field of item.path.map((_, i) => formatPath(item.path.slice(0, i + 1)))) {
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
  /** The next control is the first of a row that was just added. */
  wantsFocus = false;
  #rows = 0;
  readonly #overrides: readonly Override[];
  readonly #errorsWithin: ReadonlyMap<string, ErrorItem[]>;
  readonly #removalsWithin: ReadonlyMap<string, Removal[]>;
  readonly #visible = new Set<string>();

  constructor(
    private readonly plan: Plan,
    private readonly options: RenderFieldOptions,
  ) {
    const { values, errors, lang, inputs } = options;
    this.language = new Language(lang, plan.phrasebook);
    this.root = rootSlot(plan, valuesOf(plan, values));
    this.#overrides = [...definedOverrides(plan), ...readOverrides(inputs)];
    this.errors = wasEdited(this.root) ? [] : ((lang === undefined ? errors : errors?.translate(lang))?.items ?? []);
    this.#errorsWithin = byEnclosingField(this.errors);
    this.#removalsWithin = byEnclosingField(options.removed ?? []);
  }

  /** Keys are joined by one hyphen and hold none, which leaves two for the parts of a field. */
  id(path: Path, part?: string | number): string {
    const keys = [...this.plan.prefix, ...path].map((key) =>
      String(key).replace(/\W/g, (character) => `_${character.charCodeAt(0).toString(16)}_`),
    );
    return [this.options.idPrefix ?? 'field', ...keys].join('-') + (part === undefined ? '' : `--${part}`);
  }

  label({ path, repeats, phrasebook }: Slot): string {
    const { language } = this;
    const hasOwn = repeats === undefined || phrasebook.labels.some(({ pattern }) => matches(pattern, path));
    return hasOwn
      ? language.label(path, phrasebook)
      : language.say('page_confirm', { field: language.label(repeats, phrasebook) });
  }

  demands({ node, isUnderExcuse }: Slot): Demands {
    return demandsOf(node, this.options.on, isUnderExcuse);
  }

  input({ path, repeats }: Slot): InputOptions {
    const { type, choices } = repeats === undefined ? ({} as InputOptions) : this.#input(repeats);
    return { type, choices, ...this.#input(path) };
  }

  #input(path: Path): InputOptions {
    const layers = this.#overrides.filter(([pattern]) => matches(pattern, path)).map(([, input]) => input);
    const attributes = Object.assign({}, ...layers.map((input) => input.attributes));
    return Object.assign({}, ...layers, { attributes });
  }

  /** The messages to show at a field, which the summary may then link to. A group leaves its members' to them. */
  claimErrors({ path }: Slot, reach: 'own' | 'all'): string[] {
    const field = formatPath(path);
    this.#visible.add(field);
    const errors = this.#errorsWithin.get(field) ?? [];
    return errors.filter((error) => reach === 'all' || error.path.length === path.length).map(({ message }) => message);
  }

  /** What was taken out of a field, in sentences. A group leaves its members' to them. */
  notices({ path }: Slot, reach: 'own' | 'all'): string[] {
    const removals = this.#removalsWithin.get(formatPath(path)) ?? [];
    return this.language.notices(removals.filter((each) => reach === 'all' || each.path.length === path.length));
  }

  /** The id of the nearest field that was drawn at or around a path. */
  anchor(path: Path): string | undefined {
    if (path.length === 0) return undefined;
    return this.#visible.has(formatPath(path)) ? this.id(path) : this.anchor(path.slice(0, -1));
  }

  takeFocus(): boolean {
    const { wantsFocus } = this;
    this.wantsFocus = false;
    return wantsFocus;
  }

  countRows(count: number): void {
    this.#rows += count;
    if (this.#rows > MAX_ROWS) throw new TooManyRows();
  }

  token(slot: Slot): string {
    const { services, context } = this.options;
    const tokens = services?.tokens ?? slot.plan.settings.services.tokens ?? this.plan.settings.services.tokens;
    if (tokens !== undefined) return tokens.issue(context);
    throw new DefinitionError(
      'this needs the service "tokens". Give "services: { tokens }" to the form or with the options.',
      {
        field: formatPath(slot.path),
      },
    );
  }
}
