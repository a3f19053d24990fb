import type { Services } from '../core/services.ts';
import { member, textOf } from '../core/values.ts';
import type { Demands, FieldNode, Plan } from './plan.ts';
import type { FormStep } from './steps.ts';

/** A form that a rule refers to. Forms may refer to each other, so `plan` is there only once all are compiled. */
export interface FormRef {
  readonly plan: Plan;
  /** What it demands of the form around it. `seen` holds the forms that have been counted already. */
  demands(seen: Set<FormRef>): Demands;
}

/** The forms that may judge a value: just one, or the one that the value's `key` names. */
export interface FormChoice {
  readonly key: string | undefined;
  /** By name. A form that is written in place has the name `''`. */
  readonly forms: ReadonlyMap<string, FormRef>;
}

/** The name of the form for a value. If the value's key is wrong, no form has that name. */
export function nameChosen({ key, forms }: FormChoice, value: unknown): string {
  return key === undefined ? (forms.keys().next().value as string) : (textOf(member(value, key)) ?? '');
}

export function planChosen(choice: FormChoice, value: unknown): Plan | undefined {
  return choice.forms.get(nameChosen(choice, value))?.plan;
}

export function formStepsOf({ judge }: FieldNode): FormStep[] {
  return judge.steps.filter((step) => step.type === 'form');
}

/** Every form that may judge a field. */
export function plansAt(node: FieldNode): Plan[] {
  return formStepsOf(node).flatMap(({ choice }) => Array.from(choice.forms.values(), (form) => form.plan));
}

/** A form's own services serve it. Only those that it lacks must come from the form around it. */
export function lessServices(demands: Demands, own: Services): Demands {
  return { ...demands, needs: new Map([...demands.needs].filter(([name]) => own[name] === undefined)) };
}

export function compiledRef(plan: Plan): FormRef {
  return { plan, demands: () => lessServices(plan, plan.settings.services) };
}
