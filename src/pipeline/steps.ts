import { formatPath, type Path, readPath } from '../core/paths.ts';
import { andThen, type Eventually, isThenable } from '../core/promises.ts';
import type { Verdict } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { type Fields, isEmpty } from '../core/values.ts';
import { formStepsOf } from '../plan/forms.ts';
import type { FieldNode } from '../plan/plan.ts';
import { SchemaVerdict } from '../plan/schemas.ts';
import { type Check, type FilterStep, type FormStep, type RuleStep, replacesValue, type Step } from '../plan/steps.ts';
import { applyFilters } from './filtering.ts';
import type { Run } from './run.ts';
import { setValue } from './values.ts';

/** A field in the middle of its steps. */
export interface FieldInHand extends Scope {
  readonly node: FieldNode;
  readonly value: unknown;
  readonly run: Run;
  /** Its place in the order of errors, from when it first waits. */
  readonly turn: number | undefined;
}

/** What an inner form made of a valid value. */
export interface InnerData {
  readonly data: Fields;
  /** Its finish stage, if it has one, which says whether the data is still valid. */
  readonly finish: ((turn?: number) => Eventually<boolean>) | undefined;
}

/** One field's way through its steps. It can stop at a promise, and go on from there when that settles. */
class Progress implements FieldInHand {
  #next = 0;
  #failed = false;
  #skipping: boolean;
  turn: number | undefined = undefined;
  /** The finish stage of the form whose data is now the field's value. */
  #finishInner: InnerData['finish'];
  /** The form whose `when` spared the value the sanitizer. It is not asked again, lest it change its mind. */
  #taker: RuleStep | undefined;

  constructor(
    readonly node: FieldNode,
    public value: unknown,
    readonly path: Path,
    readonly run: Run,
    private end: number,
  ) {
    this.#skipping = node.judge.skips(value);
  }

  advance(): Eventually<void> {
    while (this.#next < this.end) {
      const step = this.node.judge.steps[this.#next++] as Step;
      if (step.type !== 'filter' && !this.#isDue(step)) continue;
      const pending = this.#take(step);
      if (isThenable(pending)) return this.#resumeAfter(pending, step);
    }
    this.run.finishLater(this.#finishInner);
  }

  /** A value that was left to forms under `on` or `when` is sanitized here, if none of them will take it. */
  cleanUnlessTaken(pass: FilterStep): void {
    const { node, path, run } = this;
    if (isEmpty(this.value)) return;
    this.#taker = formStepsOf(node).find((step) => this.#isDue(step));
    if (this.#taker !== undefined) return;
    const clean = applyFilters([pass], this.value, path, run);
    setValue(run, path, clean);
    this.#replace(node.emit.cast(clean));
    this.value = clean;
    if (run.reportRefusal(path)) this.end = 0;
  }

  #take(step: Step): Eventually<void> {
    const finishInner = this.#finishInner;
    if (finishInner !== undefined && replacesValue(step) && !this.#failed) {
      // The step is about to make something else of an inner form's data, which must be finished first.
      this.#finishInner = undefined;
      return andThen(finishInner(this.turn), (isValid) => {
        if (isValid) return this.#take(step);
        this.end = 0;
      });
    }
    if (step.type === 'check') return this.#check(step);
    return step.type === 'form' ? this.#handOver(step) : this.#filter(step);
  }

  #resumeAfter(pending: Promise<unknown>, step: Step): Promise<void> {
    this.run.allowWaiting(pending, this.path, step.type === 'filter' ? 'finish' : step.complaint.rule);
    this.turn ??= this.run.takeTurn();
    return pending.then(() => this.advance());
  }

  /** A filter among the rules runs once those before it have passed. */
  #filter(step: FilterStep): void {
    if (!this.#failed && (step.implicit || !isEmpty(this.value))) {
      this.#replace(applyFilters([step], this.value, this.path, this.run));
      this.#failed = this.run.reportRefusal(this.path, this.turn);
      if (!this.#failed && this.node.judge.required && isEmpty(this.value)) this.#demandAgain();
    }
    if (this.#failed) this.end = 0;
  }

  /** A filter has emptied a required field, as `html` does with an empty editor. */
  #demandAgain(): void {
    const demand = this.node.judge.steps.find(
      (step) => step.type === 'check' && step.validator.presence === 'required',
    );
    this.#heed(false, demand as Check);
  }

  #replace(value: unknown): void {
    this.value = value;
    this.#skipping = this.node.judge.skips(value);
    this.run.replacements ??= new Map();
    this.run.replacements.set(formatPath(this.path), value);
  }

  #isDue(step: RuleStep): boolean {
    const { role, implicit, waits, applies } = step;
    if (role === 'exclusion' || (this.#skipping && !implicit) || (waits && this.#failed)) return false;
    return applies === undefined || step === this.#taker || applies(this.value, this);
  }

  #check(check: Check): Eventually<void> {
    const { test, waits, validator } = check;
    const { pool } = this.run;
    const isLimited = pool !== undefined && waits !== 'batched' && (waits || validator.opaque);
    const verdict = isLimited ? pool.limited(() => test(this.value, this)) : test(this.value, this);
    return isThenable(verdict) ? verdict.then((settled) => this.#heed(settled, check)) : this.#heed(verdict, check);
  }

  #heed(verdict: Verdict, check: Check): void {
    const { run, path, value } = this;
    if (check.role !== undefined) {
      if (verdict === true && check.role === 'skip') this.#skipping = true;
      else if (verdict === true) this.end = 0;
    } else if (verdict instanceof SchemaVerdict) {
      this.#heedSchema(verdict, check);
    } else if (verdict !== true) {
      run.report(check.complaint, verdict, path, value, this.turn);
      this.#fail(check);
    }
  }

  #heedSchema(verdict: SchemaVerdict, check: Check): void {
    const { run, path, value } = this;
    for (const inner of verdict.issues)
      run.report(check.complaint, inner.failure, [...path, ...inner.path], readPath(value, inner.path), this.turn);
    if (verdict.issues.length === 0) this.#replace(verdict.output);
    else this.#fail(check);
  }

  #handOver(step: FormStep): Eventually<void> {
    return andThen(this.run.runner.toolkit.handOver(step, this), (inner) => {
      this.#finishInner = inner?.finish;
      if (inner === undefined) this.#fail(step);
      else this.#replace(inner.data);
    });
  }

  #fail({ stops }: RuleStep): void {
    this.#failed = true;
    if (stops) this.end = 0;
  }
}

/** Runs a field's own steps, up to `end`. If one waits, the rest follow when the run is next settled. */
export function runSteps(
  node: FieldNode,
  value: unknown,
  path: Path,
  run: Run,
  end: number = node.judge.steps.length,
): void {
  if (end === 0) return;
  const progress = new Progress(node, value, path, run, end);
  if (node.judge.standIn !== undefined) progress.cleanUnlessTaken(node.judge.standIn);
  const rest = progress.advance();
  if (rest !== undefined) run.track(rest as Promise<void>);
}
