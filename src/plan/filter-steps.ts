import { cleanText } from '../core/cleaned.ts';
import { blaming, ParamError, Refusal } from '../core/errors.ts';
import type { Key } from '../core/paths.ts';
import type { Site } from '../core/rule.ts';
import { callable, needsScope } from '../core/scope.ts';
import { isPasswordName } from '../core/secret-names.ts';
import { hasMarkup, removeControls, sanitize } from '../markup/plain-text.ts';
import { appliesOf } from './applies.ts';
import type { Cleaning } from './cleaning.ts';
import type { FilterStep } from './steps.ts';
import { type FilterUse, hasConditions } from './uses.ts';

const namesPassword = (key: Key | undefined): boolean => typeof key === 'string' && isPasswordName(key);

function sanitizerStep(apply: (text: string) => unknown, refuses = false): FilterStep {
  const step = { type: 'filter', accepts: 'string', needsScope: false, sanitizes: true } as const;
  return { ...step, apply: apply as FilterStep['apply'], refuses, spares: namesPassword };
}

const PLAIN_PASS = sanitizerStep(sanitize);
const VERBATIM_PASS = sanitizerStep(removeControls);
const REJECTING_PASS = sanitizerStep((text) => {
  const clean = sanitize(text);
  if (clean !== text && hasMarkup(text)) throw new Refusal('no_markup', text);
  return clean;
}, true);

function stepOf(use: FilterUse, site: Site): FilterStep {
  const { filter, parsed, textOnly } = use;
  const apply = blaming({ field: use.field, rule: use.written.name }, () => {
    if (parsed === undefined) throw new ParamError("a filter's parameters cannot be taken from a field.");
    if (textOnly && (filter.gives === 'list' || filter.gives === 'any') && !filter.opaque) {
      throw new ParamError("this changes a field's shape, so it must be given to fields by name.");
    }
    if ((filter.markup === 'raw' || filter.markup === 'verbatim') && hasConditions(use))
      throw new ParamError('this cannot have "on" or "when". Define two forms.');
    return filter.apply(parsed, site);
  });
  const { accepts = 'text', gives, markup, recases, implicit, refuses, waits, opaque } = filter;
  return {
    type: 'filter',
    apply: callable(apply),
    needsScope: needsScope(apply),
    accepts: textOnly ? 'string' : accepts,
    gives,
    markup,
    recases,
    applies: appliesOf(use),
    implicit: implicit && !textOnly,
    refuses,
    waits,
    opaque,
  };
}

/** A field's filters as steps, with a pass of cleaning wherever its `Cleaning` wants one. */
export class FilterChain {
  readonly #pass: FilterStep | undefined;

  constructor(
    private readonly cleaning: Cleaning,
    private readonly siteOf: (use: FilterUse) => Site,
    /** Whether a step after this filter, or before all, runs ahead of member patterns, which clean for themselves. */
    private readonly precedesMembers: (use: FilterUse | undefined) => boolean = () => false,
  ) {
    const { pass } = cleaning;
    if (typeof pass === 'object') this.#pass = { ...stepOf(pass, siteOf(pass)), accepts: 'string' };
    else if (pass !== undefined)
      this.#pass = pass === 'reject' ? REJECTING_PASS : pass === 'verbatim' ? VERBATIM_PASS : PLAIN_PASS;
  }

  /** What comes before the first filter. */
  opening(): FilterStep[] {
    return this.cleaning.cleansInput === 'first' ? this.#passAfter(undefined) : [];
  }

  /** What stands in for the field's forms in a run where none of them applies. */
  standIn(): FilterStep | undefined {
    return this.cleaning.cleansInput === 'unless-a-form-applies' ? this.#pass : undefined;
  }

  /** One pass that reports nothing, for a value that is only shown again. */
  quietPass(): FilterStep[] {
    return this.#pass === undefined ? [] : unreported([this.#pass]);
  }

  steps(uses: readonly FilterUse[]): FilterStep[] {
    const steps: FilterStep[] = [];
    for (const use of uses) {
      const step = stepOf(use, this.siteOf(use));
      steps.push(use.textOnly && this.precedesMembers(use) ? { ...step, shallow: true } : step);
      if (this.cleaning.cleansAfter.includes(use)) steps.push(...this.#passAfter(use));
    }
    return steps;
  }

  #passAfter(use: FilterUse | undefined): FilterStep[] {
    const pass = this.#pass;
    if (pass === undefined) return [];
    return [this.precedesMembers(use) ? { ...pass, shallow: true } : pass];
  }
}

/** The same steps for a field that the client names, which the sanitizer spares if that name is a password's. */
export function sparingPasswords(steps: readonly FilterStep[]): FilterStep[] {
  const applies: FilterStep['applies'] = (value, { path }) => typeof value !== 'string' || !namesPassword(path.at(-1));
  return steps.map((step) => (step.sanitizes ? { ...step, applies } : step));
}

/** The same steps for a value that will be stripped, whose losses concern nobody. */
export function unreported(steps: readonly FilterStep[]): FilterStep[] {
  return steps.map((step) => ({ ...step, apply: (value, scope) => cleanText(step.apply(value, scope)) }));
}
