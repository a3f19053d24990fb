import type { Cleaned, Loss } from '../core/cleaned.ts';
import { DefinitionError, type Refusal } from '../core/errors.ts';
import { formatPath, type Path, type Pattern, readPath } from '../core/paths.ts';
import { abandon, type Eventually } from '../core/promises.ts';
import type { Failure } from '../core/rule.ts';
import type { RunAccess } from '../core/scope.ts';
import type { ServiceCall, Services } from '../core/services.ts';
import type { Fields } from '../core/values.ts';
import { type Complaint, type Issue, plainComplaint } from '../messages/issue.ts';
import type { Plan } from '../plan/plan.ts';
import type { Pool } from './pool.ts';
import { NO_REMOVALS, type Removal, Removals } from './removals.ts';
import type { Runner } from './runner.ts';

export interface RunOptions {
  readonly lang?: string;
  /** A scenario, such as `'update'`: rules with `on` run only in theirs. */
  readonly on?: string;
  /** Only the fields that are present are filtered and judged. */
  readonly partial?: boolean;
  /** Beside, or in place of, the definition's. */
  readonly services?: Services;
  /** The caller's own object, for functions, services and `{context.name}` parameters. */
  readonly context?: unknown;
  /** Cancels a run that waits. */
  readonly signal?: AbortSignal;
}

export interface Placement {
  readonly outer: Run;
  readonly path: Path;
  readonly pattern: Pattern;
  /** The member that chose the form, and so is no stranger to it. */
  readonly key: string | undefined;
  /** How many more levels the outermost form allows. */
  readonly levelsLeft: number;
}

interface Held {
  readonly refusal: Refusal;
  readonly path: Path;
  readonly value: unknown;
}

/** What is out of the ordinary about some fields. Most runs need none of it. */
class Notes {
  /** Failures of the filter stage, by field, held back until that field's turn. */
  readonly refusals = new Map<string, Held>();
  overflow: Held | undefined;
  /** The fields that are left out, each with what later rules still see of it. */
  readonly exclusions = new Map<string, unknown>();
}

export function mustWait(place: { field?: string; rule?: string }): DefinitionError {
  return new DefinitionError('this waits for an answer. Use runAsync, or another method that ends in Async.', place);
}

/** The state of one run. Forms have none of their own. */
export class Run implements RunAccess {
  readonly plan: Plan;
  /** The input while the filters run, and their result after that. */
  values!: Fields;
  readonly issues: Issue[] = [];
  truncated = false;
  isPost = false;
  /** The input was of a shape that fields can be read from. */
  hasFields = false;
  /** For the run of an inner form, where it stands in the run around it. */
  placement: Placement | undefined = undefined;
  /** The input is a copy that an outer run made, and whose depth it checked. */
  ownsInput = false;
  /** The finish stages of the valid forms within this one, which wait until the outermost form is valid too. */
  unfinished: (() => unknown)[] | undefined = undefined;
  /** What the inner forms have made of the values that were left to them, valid or not. */
  innerValues: { readonly path: Path; readonly values: unknown }[] | undefined = undefined;
  /** `values` holds fields that have no pattern and will be stripped. */
  holdsUnknown = false;
  notes: Notes | undefined = undefined;
  /** The values that steps have put in fields' places, by field. */
  replacements: Map<string, unknown> | undefined = undefined;
  #removals: Removals | undefined;
  #turn = 0;
  #memos: Map<object, unknown> | undefined;
  #pending: Promise<unknown>[] | undefined;

  constructor(
    readonly runner: Runner,
    readonly options: RunOptions,
    readonly services: Services,
    /** Undefined in a run that may not wait. */
    readonly pool: Pool | undefined,
  ) {
    this.plan = runner.plan;
  }

  get context(): unknown {
    return this.options.context;
  }

  get scenario(): string | undefined {
    return this.options.on;
  }

  /** A place in the order of errors, for a field to keep while it waits. */
  takeTurn(): number {
    return this.#turn++;
  }

  report(complaint: Complaint, verdict: false | Failure | undefined, path: Path, value: unknown, turn?: number): void {
    this.add(
      { complaint, failure: verdict || undefined, path, value, order: turn ?? this.#turn++, nesting: undefined },
      turn,
    );
  }

  /** An issue that comes late may belong early, so the limit is applied to those only once they are sorted. */
  add(issue: Issue, turn: number | undefined): void {
    if (turn === undefined && this.issues.length >= this.plan.settings.limits.errors) this.truncate();
    else this.issues.push(issue);
  }

  /** No further field is judged. Notes send generated code to the reference runner, which knows that. */
  truncate(): void {
    this.truncated = true;
    this.openNotes();
  }

  finishLater(finish: (() => unknown) | undefined): void {
    if (finish === undefined) return;
    this.unfinished ??= [];
    this.unfinished.push(finish);
  }

  /** Notes what was taken out of a field. */
  lose(path: Path, losses: readonly Loss[]): void {
    this.#removals ??= new Removals(this.plan.settings.limits.errors);
    this.#removals.add(path, losses);
  }

  /** Notes a filter's losses, and gives the text that it left. */
  unwrap({ text, losses }: Cleaned, path: Path): string {
    this.lose(path, losses);
    return text;
  }

  /** What was taken out of the fields that the form keeps. */
  removed(): readonly Removal[] {
    if (this.#removals === undefined) return NO_REMOVALS;
    const excluded = this.notes?.exclusions;
    const isKept = ({ path }: Removal): boolean =>
      !path.some((_, i) => excluded?.has(formatPath(path.slice(0, i + 1))));
    return this.#removals.all().filter(isKept);
  }

  refuse(refusal: Refusal, path: Path, value: unknown): void {
    const [notes, field] = [this.openNotes(), formatPath(path)];
    if (notes.refusals.has(field)) return;
    if (notes.refusals.size < this.plan.settings.limits.errors) notes.refusals.set(field, { refusal, path, value });
    else notes.overflow ??= { refusal, path, value };
  }

  /** Forgets the refusal that was made with this very path, and says whether there was one. */
  withdraw(path: Path): boolean {
    const { notes } = this;
    if (notes?.overflow?.path !== path) return notes?.refusals.delete(formatPath(path)) === true;
    notes.overflow = undefined;
    return true;
  }

  /** Refusals past the limit on errors were not held. One stands for them all, so that the run cannot pass. */
  reportOverflow(): void {
    if (this.notes?.overflow !== undefined) this.#reportHeld(this.notes.overflow);
  }

  /** Reports the refusal that is held for a field, and says whether there was one. */
  reportRefusal(path: Path, turn?: number): boolean {
    const refusals = this.notes?.refusals;
    const held = refusals?.size ? refusals.get(formatPath(path)) : undefined;
    // The input itself and a field named '' are spelt alike.
    if (held?.path.length !== path.length) return false;
    refusals?.delete(formatPath(path));
    this.#reportHeld(held, turn);
    return true;
  }

  #reportHeld({ refusal: { rule, message }, path, value }: Held, turn?: number): void {
    this.report(plainComplaint(rule, message), undefined, path, value, turn);
  }

  openNotes(): Notes {
    this.notes ??= new Notes();
    return this.notes;
  }

  read(path: Path): unknown {
    return this.notes?.exclusions.size ? this.#readPastExclusions(path) : readPath(this.values, path);
  }

  #readPastExclusions(path: Path): unknown {
    const { exclusions } = this.openNotes();
    for (let depth = 1; depth <= path.length; depth++) {
      const field = formatPath(path.slice(0, depth));
      if (exclusions.has(field)) return readPath(exclusions.get(field), path.slice(depth));
    }
    return readPath(this.values, path);
  }

  now(): number {
    if (this.placement && this.services.now === this.placement.outer.services.now) return this.placement.outer.now();
    return this.memo(this, () => this.services.now?.().getTime() ?? Date.now());
  }

  memo<Value>(key: object, compute: (run: RunAccess) => Value): Value {
    this.#memos ??= new Map();
    if (!this.#memos.has(key)) this.#memos.set(key, compute(this));
    return this.#memos.get(key) as Value;
  }

  ask<Answer>(service: keyof Services, call: (call: ServiceCall) => Eventually<Answer>): Promise<Answer> {
    return (this.pool as Pool).ask(service, this.context, call);
  }

  shared<Value>(key: object, make: () => Value): Value {
    return (this.pool as Pool).shared(key, make);
  }

  /** Throws in a run that may not wait: a promise is never taken for a pass. */
  allowWaiting(promise: Promise<unknown>, path: Path, rule: string): void {
    if (this.pool !== undefined) return;
    abandon(promise);
    throw mustWait({ field: formatPath(path), rule });
  }

  /** Adds work that the next `settled` waits for. */
  track(promise: Promise<unknown>): void {
    abandon(promise);
    this.#pending ??= [];
    this.#pending.push(promise);
  }

  /** Waits for the work under way, if there is any, and puts the issues in the order of their fields. */
  settled(): Eventually<void> {
    const pending = this.#pending;
    if (pending === undefined) return;
    this.#pending = undefined;
    return Promise.all(pending).then(() => {
      const { errors } = this.plan.settings.limits;
      this.issues.sort((a, b) => a.order - b.order);
      this.truncated ||= this.issues.splice(errors).length > 0;
    });
  }
}
