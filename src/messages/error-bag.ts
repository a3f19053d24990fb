import { nameKey } from '../core/names.ts';
import { matches, type Path, parsePattern } from '../core/paths.ts';
import { isRecord } from '../core/values.ts';
import { escapeHtml } from '../markup/escape.ts';
import { type Issue, namesOf } from './issue.ts';
import type { Phrasebook } from './phrasebook.ts';
import type { Piece } from './template.ts';

/** An error as JSON carries it: without the value, which may be a password. */
export interface ErrorJson {
  /** The concrete name, such as `items.2.qty`; `''` for the input itself. */
  readonly field: string;
  readonly path: Path;
  /** As it was written. */
  readonly rule: string;
  readonly params: readonly unknown[];
  readonly message: string;
}

export interface ErrorItem extends ErrorJson {
  readonly value: unknown;
}

export interface ReadableOptions {
  /** Only this field's errors, or this pattern's. */
  readonly field?: string;
  /** The HTML around each error, in which `:message` stands for it. */
  readonly wrapper?: string;
  /** The class of the span around a field's label. */
  readonly fieldClass?: string;
}

/** What a bag's messages were made from, so that they can be made again in another language or as HTML. */
export interface Origin {
  readonly issues: readonly Issue[];
  readonly phrasebook: Phrasebook;
  readonly lang: string;
}

export function piecesToHtml(pieces: readonly Piece[], fieldClass = 'gump-field'): string {
  const html = pieces.map(({ text, kind }) => {
    // The template's own quotes stay readable: it is never placed in an attribute.
    if (kind === 'template') return text.replace(/[&<>]/g, escapeHtml);
    return kind === 'label' ? `<span class="${escapeHtml(fieldClass)}">${escapeHtml(text)}</span>` : escapeHtml(text);
  });
  return html.join('');
}

function isErrorJson(item: unknown): item is ErrorJson {
  return (
    isRecord(item) &&
    [item.field, item.rule, item.message].every((each) => typeof each === 'string') &&
    Array.isArray(item.path)
  );
}

/** The errors of one run, in the order of the form's fields. */
export class ErrorBag {
  readonly #origin: Origin | undefined;

  /** @internal */
  constructor(
    readonly items: readonly ErrorItem[],
    /** There were more errors than `limits.errors` keeps. */
    readonly truncated: boolean = false,
    origin?: Origin,
  ) {
    this.#origin = origin;
  }

  /** A bag from `toJSON()` or its text, as after a redirect. Its messages stay in the language that they are in. */
  static from(json: string | readonly ErrorJson[]): ErrorBag {
    return bagFromJson(json);
  }

  get size(): number {
    return this.items.length;
  }

  /** Whether there is any error, one for the field or pattern, or one of the rule under any of its names. */
  has(field?: string, rule?: string): boolean {
    return this.#positions(field).some((i) => {
      const names = this.#origin?.issues[i]?.complaint.names() ?? namesOf((this.items[i] as ErrorItem).rule);
      return rule === undefined || names.includes(nameKey(rule));
    });
  }

  first(field?: string): string | undefined {
    return field === undefined ? this.items[0]?.message : this.get(field)[0];
  }

  /** The messages of a field, or of all that match a pattern such as `items.*.qty`. */
  get(pattern: string): string[] {
    return this.#positions(pattern).map((i) => (this.items[i] as ErrorItem).message);
  }

  all(): string[] {
    return this.items.map((item) => item.message);
  }

  byField(): Record<string, string[]> {
    return this.#grouped((items) => items.map((item) => item.message));
  }

  /** Field, then rule, then the first message of that rule. */
  byRule(): Record<string, Record<string, string>> {
    return this.#grouped((items) => {
      const firsts = items.filter((item, i) => items.findIndex(({ rule }) => rule === item.rule) === i);
      return Object.fromEntries(firsts.map(({ rule, message }) => [rule, message]));
    });
  }

  /** The errors as HTML, with everything but the wrapper escaped. */
  readable({
    field,
    wrapper = '<span class="gump-error-message">:message</span>',
    fieldClass,
  }: ReadableOptions = {}): string {
    const origin = this.#origin;
    const html = this.#positions(field).map((i) => {
      const pieces = origin?.phrasebook.pieces(origin.issues[i] as Issue, origin.lang);
      const message = pieces ? piecesToHtml(pieces, fieldClass) : escapeHtml((this.items[i] as ErrorItem).message);
      return wrapper.replaceAll(':message', () => message);
    });
    return html.join('');
  }

  /** The same errors in another language. */
  translate(lang: string): ErrorBag {
    return this.#origin === undefined ? this : bagOf({ ...this.#origin, lang }, this.truncated);
  }

  toJSON(): ErrorJson[] {
    return this.items.map(({ field, path, rule, params, message }, i) => {
      const shown = this.#origin?.issues[i]?.complaint.confidential ? [] : params;
      return {
        field,
        path,
        rule,
        params: shown.map((each) => (each instanceof RegExp || typeof each === 'bigint' ? String(each) : each)),
        message,
      };
    });
  }

  #positions(field: string | undefined): number[] {
    const pattern = field === undefined ? undefined : parsePattern(field);
    return this.items.flatMap((item, i) =>
      pattern === undefined || item.field === field || matches(pattern, item.path) ? [i] : [],
    );
  }

  #grouped<Group>(summarize: (items: ErrorItem[]) => Group): Record<string, Group> {
    const groups = new Map<string, ErrorItem[]>();
    for (const item of this.items) groups.set(item.field, [...(groups.get(item.field) ?? []), item]);
    return Object.fromEntries(Array.from(groups, ([field, items]) => [field, summarize(items)]));
  }
}

function bagFromJson(json: string | readonly ErrorJson[]): ErrorBag {
  const items: unknown = typeof json === 'string' ? JSON.parse(json) : json;
  if (!Array.isArray(items) || !items.every(isErrorJson))
    throw new TypeError("ErrorBag.from takes what an ErrorBag's toJSON gave.");
  return new ErrorBag(
    items.map(({ field, path, rule, params = [], message }) => ({
      field,
      path,
      rule,
      params,
      value: undefined,
      message,
    })),
  );
}

export const NO_ERRORS: ErrorBag = new ErrorBag(Object.freeze([]));
Object.freeze(NO_ERRORS);

export function bagOf(origin: Origin, truncated: boolean): ErrorBag {
  const items = origin.issues.map((issue): ErrorItem => {
    const { field, message } = origin.phrasebook.render(issue, origin.lang);
    return {
      field,
      path: issue.path,
      rule: issue.complaint.rule,
      params: issue.complaint.params,
      value: issue.value,
      message,
    };
  });
  return new ErrorBag(items, truncated, origin);
}

/** Thrown by `parse` and `parseAsync` for data that is not valid. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  readonly status = 422;

  constructor(readonly errors: ErrorBag) {
    super(errors.all().slice(0, 5).join(' '));
  }
}
