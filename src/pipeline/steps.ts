import { formatPath, type Path, readPath } from '../core/paths.ts';
import { type Eventually, isThenable } from '../core/promises.ts';
import type { Verdict } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { isEmpty } from '../core/values.ts';
import { Outcome } from '../plan/embedded.ts';
import type { Check, FieldNode, FilterStep, Step } from '../plan/plan.ts';
import { applyFilters } from './filtering.ts';
import type { Run } from './run.ts';

/** One field's way through its steps. It can stop at a promise, and go on from there when that settles. */
class Progress implements Scope {
  #next = 0;
  #failed = false;
  #skipping: boolean;
  /** Its place in the order of errors, from when it first waits. */
  #turn: number | undefined;

  constructor(
    private readonly node: FieldNode,
    private value: unknown,
    readonly path: Path,
    readonly run: Run,
    private end: number,
  ) {
    this.#skipping = node.skips(value);
  }

  advance(): Eventually<void> {
    while (this.#next < this.end) {
      const step = this.node.steps[this.#next++] as Step;
      if (step.type === 'filter') this.#filter(step);
      else if (this.#isDue(step)) {
        const verdict = this.#test(step);
        if (isThenable(verdict)) return this.#resumeAfter(verdict, step);
        this.#heed(verdict, step);
      }
    }
  }

  /** A filter among the rules runs once those before it have passed. */
  #filter(step: FilterStep): void {
    if (!this.#failed && (step.implicit || !isEmpty(this.value))) {
      this.#replace(applyFilters([step], this.value, this.path, this.run));
      this.#failed = this.run.reportRefusal(this.path, this.#turn);
      if (!this.#failed && this.node.required && isEmpty(this.value)) this.#demandAgain();
    }
    if (this.#failed) this.end = 0;
  }

  /** A filter has emptied a required field, as `html` does with an empty editor. */
  #demandAgain(): void {
    const demand = this.node.steps.find((step) => step.type === 'check' && step.validator.presence === 'required');
    this.#heed(false, demand as Check);
  }

  #replace(value: unknown): void {
    this.value = value;
    this.#skipping = this.node.skips(value);
    this.run.openLedger().replacements.set(formatPath(this.path), value);
  }

  #isDue({ role, implicit, waits, applies }: Check): boolean {
    if (role === 'exclusion' || (this.#skipping && !implicit) || (waits && this.#failed)) return false;
    return applies === undefined || applies(this.value, this);
  }

  #test({ test, waits, validator }: Check): Eventually<Verdict> {
    const { pool } = this.run;
    const isLimited = pool !== undefined && waits !== 'batched' && (waits || validator.opaque);
    return isLimited ? pool.limited(() => test(this.value, this)) : test(this.value, this);
  }

  #resumeAfter(verdict: Promise<Verdict>, check: Check): Promise<void> {
    this.run.allowWaiting(verdict, this.path, check.complaint.rule);
    this.#turn ??= this.run.takeTurn();
    return verdict.then((settled) => {
      this.#heed(settled, check);
      return this.advance();
    });
  }

  #heed(verdict: Verdict, check: Check): void {
    const { run, path, value } = this;
    if (check.role !== undefined) {
      if (verdict === true && check.role === 'pardon') this.#skipping = true;
      else if (verdict === true) this.end = 0;
      return;
    }
    if (verdict === true) return;
    if (verdict instanceof Outcome) for (const lost of verdict.removed) run.lose([...path, ...lost.path], [lost]);
    if (!(verdict instanceof Outcome)) run.report(check.complaint, verdict, path, value, this.#turn);
    else if (verdict.issues.length === 0) {
      this.#replace(verdict.value);
      return;
    } else {
      run.truncated ||= verdict.truncated;
      for (const inner of verdict.issues) {
        const innerValue = inner.complaint ? inner.value : readPath(value, inner.path);
        run.report(inner.complaint ?? check.complaint, inner.failure, [...path, ...inner.path], innerValue, this.#turn);
      }
    }
    this.#failed = true;
    if (check.stops) this.end = 0;
  }
}

/** Runs a field's own steps, up to `end`. If one waits, the rest follow when the run is next settled. */
export function runSteps(node: FieldNode, value: unknown, path: Path, run: Run, end: number = node.steps.length): void {
  const rest = end === 0 ? undefined : new Progress(node, value, path, run, end).advance();
  if (rest !== undefined) run.track(rest as Promise<void>);
}
