import { formatPath, type Path, readPath } from '../core/paths.ts';
import { andThen, type Eventually, isThenable } from '../core/promises.ts';
import type { Verdict } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { isEmpty } from '../core/values.ts';
import { planChosen } from '../plan/forms.ts';
import type { FieldNode, Plan } from '../plan/plan.ts';
import { SchemaVerdict } from '../plan/schemas.ts';
import type { Check, FilterStep, FormStep, RuleStep, Step } from '../plan/steps.ts';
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
    this.#skipping = node.judge.skips(value);
  }

  advance(): Eventually<void> {
    while (this.#next < this.end) {
      const step = this.node.judge.steps[this.#next++] as Step;
      if (step.type === 'filter') this.#filter(step);
      else if (this.#isDue(step)) {
        const pending = step.type === 'form' ? this.#handOver(step) : this.#check(step);
        if (isThenable(pending)) return this.#resumeAfter(pending, step);
      }
    }
  }

  #resumeAfter(pending: Promise<unknown>, step: RuleStep): Promise<void> {
    this.run.allowWaiting(pending, this.path, step.complaint.rule);
    this.#turn ??= this.run.takeTurn();
    return pending.then(() => this.advance());
  }

  /** A filter among the rules runs once those before it have passed. */
  #filter(step: FilterStep): void {
    if (!this.#failed && (step.implicit || !isEmpty(this.value))) {
      this.#replace(applyFilters([step], this.value, this.path, this.run));
      this.#failed = this.run.reportRefusal(this.path, this.#turn);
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
    this.run.openNotes().replacements.set(formatPath(this.path), value);
  }

  #isDue({ role, implicit, waits, applies }: RuleStep): boolean {
    if (role === 'exclusion' || (this.#skipping && !implicit) || (waits && this.#failed)) return false;
    return applies === undefined || applies(this.value, this);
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
      if (verdict === true && check.role === 'pardon') this.#skipping = true;
      else if (verdict === true) this.end = 0;
    } else if (verdict instanceof SchemaVerdict) {
      for (const inner of verdict.issues)
        run.report(check.complaint, inner.failure, [...path, ...inner.path], readPath(value, inner.path), this.#turn);
      if (verdict.issues.length === 0) this.#replace(verdict.output);
      else this.#fail(check);
    } else if (verdict !== true) {
      run.report(check.complaint, verdict, path, value, this.#turn);
      this.#fail(check);
    }
  }

  #handOver(step: FormStep): Eventually<void> {
    const { run, path, value } = this;
    return andThen(run.runner.runInner(planChosen(step.choice, value) as Plan, value, run), (inner) => {
      run.adopt(inner.run, path, this.node.pattern, this.#turn);
      if (inner.data === undefined) this.#fail(step);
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
  const rest = end === 0 ? undefined : new Progress(node, value, path, run, end).advance();
  if (rest !== undefined) run.track(rest as Promise<void>);
}
