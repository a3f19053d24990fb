// What the service says of a post: to a program in JSON, and to a person as a page.
import type { Services } from '../core/services.ts';
import { type FormPageOptions, formPage, isEdit, successPage } from '../html/pages.ts';
import type { ErrorBag } from '../messages/error-bag.ts';
import type { ErrorFormat } from '../messages/error-formats.ts';
import type { Form, Result } from '../pipeline/form.ts';
import { isFormData } from '../pipeline/form-data.ts';
import type { Plan } from '../plan/plan.ts';
import { withoutSecrets } from '../plan/questions.ts';
import { type Answer, invalidAnswer, type Problem, problemAnswer, validAnswer } from './answers.ts';
import { handledFormHeaders, pageAnswer, redirectAnswer } from './page-answers.ts';

/** One request for a served form. */
export interface Visit {
  readonly name: string;
  readonly form: Form;
  readonly plan: Plan;
  readonly isHandled: boolean;
  readonly lang: string;
  readonly services: Services | undefined;
  readonly context: unknown;
}

/** The answer to each way in which a post can end. */
export interface Replies {
  /** A button that adds or removes a row made it. Valid or not, the person has not sent it yet. */
  isUnfinished(): boolean;
  /** The errors are the run's, or the handler's. */
  invalid(result: Result, errors: ErrorBag): Answer;
  /** It is valid, and the form has no handler. */
  checked(result: Result): Answer;
  handled(result: Result): Answer;
  /** The handler has not taken it. There is no result if it was the run that failed. */
  failed(result: Result | undefined, problem: Problem): Answer;
}

export function showForm(visit: Visit, status = 200, filling?: FormPageOptions): Answer {
  const { name, form, isHandled, lang, services, context } = visit;
  const page = formPage(name, form, { ...filling, isHandled, lang, services, context });
  return pageAnswer(status, page, lang, isHandled ? handledFormHeaders() : undefined);
}

export function pageReplies(visit: Visit, input: unknown): Replies {
  const { name, form, plan, isHandled, lang } = visit;
  const { redirect } = plan.definition;
  const typed = (result: Result | undefined): FormPageOptions => ({
    values: isFormData(input) ? input : (result?.values ?? input),
    removed: result?.removed,
  });
  const success = ({ data, removed }: Result): Answer =>
    pageAnswer(200, successPage(name, form, data, { lang, removed, isHandled }), lang);
  return {
    isUnfinished: () => isFormData(input) && isEdit(plan, input),
    invalid: (result, errors) => showForm(visit, 422, { ...typed(result), errors }),
    checked: success,
    handled: (result) => (redirect === undefined ? success(result) : redirectAnswer(redirect)),
    failed: (result, { status }) => showForm(visit, status, { ...typed(result), isUndelivered: true }),
  };
}

export function jsonReplies({ plan, lang }: Visit, input: unknown, format: ErrorFormat): Replies {
  return {
    isUnfinished: () => false,
    invalid: ({ removed }, errors) => invalidAnswer(plan, { errors, removed }, lang, format),
    // Only an upload or the user's own code can bring what JSON cannot spell.
    checked: ({ data, removed }) => validAnswer(data, removed, plan.mayWait || isFormData(input)),
    handled: ({ data, removed }) => validAnswer(withoutSecrets(plan, data), removed, true),
    failed: (_result, problem) => problemAnswer(problem),
  };
}
