import { DefinitionError } from '../core/errors.ts';
import { andThen, type Eventually, isThenable } from '../core/promises.ts';
import type { Services } from '../core/services.ts';
import type { Fields } from '../core/values.ts';
import type { Plan } from '../plan/plan.ts';
import { emitField } from './emit.ts';
import { type Examine, type Phases, referenceExamine } from './examine.ts';
import { finishRun, needsFinishing } from './finish.ts';
import { runChecks } from './form-checks.ts';
import { Pool } from './pool.ts';
import { Reader } from './read.ts';
import { mustWait, Run, type RunOptions } from './run.ts';
import type { Toolkit } from './toolkit.ts';
import { takeInnerValues } from './values.ts';

/** How far a run goes: all the way, only through the filters, or only through the rules, on the data as it is. */
export type Extent = 'all' | 'filter' | 'judge';

/** A run that has ended. `data` is there if it has no issues. */
export interface Ended {
  readonly run: Run;
  readonly data: Fields | undefined;
}

const ROOT = Object.freeze([]);

function demandServices(needs: Plan['needs'], services: Services): void {
  for (const [name, place] of needs) {
    if (services[name] !== undefined) continue;
    throw new DefinitionError(
      `this needs the service "${name}". Give "services: { ${name} }" to the form or to the run.`,
      place,
    );
  }
}

/** Takes a plan through its stages, waiting only where a rule does. */
export class Runner {
  readonly #phases: Phases;
  readonly #reader: Reader;
  #examine: Examine;
  /** Generating code costs as much as hundreds of runs, so a form that runs once is spared it. */
  #runsUntilGenerating: number;

  constructor(
    readonly plan: Plan,
    readonly toolkit: Toolkit,
    extent: Extent = 'all',
  ) {
    const { generate } = plan.definition;
    this.#phases = {
      clean: extent !== 'judge' || plan.hasFilters,
      judge: extent !== 'filter',
      emit: extent === 'all',
    };
    this.#reader = new Reader(plan);
    this.#examine = referenceExamine(plan, this.#phases);
    this.#runsUntilGenerating = generate === undefined ? 2 : generate ? 1 : 0;
  }

  run(input: unknown, options: RunOptions): Ended {
    if (this.plan.waits !== undefined) throw mustWait(this.plan.waits);
    return this.execute(input, new Run(this, options, this.#services(options.services), undefined)) as Ended;
  }

  /** A missing service throws at once, before there is a promise. */
  runAsync(input: unknown, options: RunOptions): Promise<Ended> {
    const pool = new Pool(this.plan.settings.limits);
    const run = new Run(this, options, this.#services(options.services), pool);
    return pool.within(options.signal, async () => this.execute(input, run));
  }

  /** Waits only if it has to, for callers that take a result or a promise of one. */
  runEither(input: unknown, options: RunOptions): Eventually<Ended> {
    if (!this.plan.mayWait) return this.run(input, options);
    options.signal?.throwIfAborted();
    const pool = new Pool(this.plan.settings.limits);
    const ended = this.execute(input, new Run(this, options, this.#services(options.services), pool));
    return isThenable(ended) ? pool.within(options.signal, () => ended) : ended;
  }

  #services(given: Services | undefined): Services {
    const { settings, needs } = this.plan;
    const services = given === undefined ? settings.services : { ...settings.services, ...given };
    if (needs.size > 0) demandServices(needs, services);
    return services;
  }

  /** Takes a run of this plan through the stages. That of an inner form stops short of the finish stage. */
  execute(input: unknown, run: Run): Eventually<Ended> {
    if (this.#runsUntilGenerating > 0 && --this.#runsUntilGenerating === 0) {
      const { generator } = this.toolkit;
      this.#reader.shortcut = generator?.reader(this.plan);
      this.#examine = generator?.examine(this.plan, this.#phases) ?? this.#examine;
    }
    const fields = this.#reader.read(input, run);
    run.values = fields ?? {};
    if (fields === undefined) return { run, data: undefined };
    run.hasFields = true;

    const data = this.#examine(fields, run);
    if (!this.#phases.judge) return { run, data: run.values };
    run.reportOverflow();
    if (this.plan.mayWait) return this.#checkAndConclude(run);
    if (this.#phases.emit) takeInnerValues(run);
    return this.#conclude(run, data);
  }

  #checkAndConclude(run: Run): Eventually<Ended> {
    const checked = andThen(run.settled(), () => {
      if (this.#phases.emit) takeInnerValues(run);
      return runChecks(run);
    });
    return andThen(checked, () => this.#conclude(run, undefined));
  }

  #conclude(run: Run, emitted: Fields | undefined): Eventually<Ended> {
    if (run.issues.length > 0) return { run, data: undefined };
    if (!this.#phases.emit) return { run, data: run.values };
    const data = emitted ?? (emitField(this.plan.root, run.values, ROOT, run) as Fields);
    if (run.placement !== undefined || !needsFinishing(run)) return { run, data };
    return andThen(finishRun(run, data), () => ({ run, data: run.issues.length > 0 ? undefined : data }));
  }
}
