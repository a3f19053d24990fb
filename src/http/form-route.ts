import { DefinitionError } from '../core/errors.ts';
import type { Services } from '../core/services.ts';
import { formPage, successPage } from '../html/pages.ts';
import { ERROR_FORMATS } from '../messages/error-formats.ts';
import type { Form } from '../pipeline/form.ts';
import { isFormData } from '../pipeline/form-data.ts';
import { type Plan, planOf } from '../plan/plan.ts';
import { type Answer, invalidAnswer, problemAnswer, validAnswer } from './answers.ts';
import { readRequest } from './incoming.ts';
import type { BodyLimits } from './limits.ts';
import { chooseLanguage, prefersHtml, queryOf } from './negotiate.ts';
import { pageAnswer } from './page-answers.ts';

export interface RouteSettings {
  readonly limits: BodyLimits | undefined;
  readonly services: Services | undefined;
  readonly context: ((request: Request, env: unknown) => unknown) | undefined;
}

const UNKNOWN_FORMAT = {
  status: 400,
  code: 'unknown_format',
  message: `The parameter "errors" takes one of ${ERROR_FORMATS.join(', ')}.`,
};

export function languageOf(request: Request, fallback: string): string {
  const [asked, header] = [queryOf(request.url)?.get('lang'), request.headers.get('accept-language')];
  return asked || header ? chooseLanguage(asked, header, fallback) : fallback;
}

/** What the service does at `/forms/NAME`. */
export class FormRoute {
  readonly #plan: Plan;
  readonly #services: Services | undefined;

  /** Throws a DefinitionError if the form needs a service that it has not been given. */
  constructor(
    private readonly name: string,
    private readonly form: Form,
    private readonly settings: RouteSettings,
  ) {
    this.#plan = planOf(form);
    this.#services = settings.services && { ...settings.services, ...this.#plan.settings.services };
    for (const [service, place] of this.#plan.needs) {
      if ((this.#services ?? this.#plan.settings.services)[service] !== undefined) continue;
      throw new DefinitionError(`the form "${name}" needs the service "${service}". Give it in "services".`, place);
    }
  }

  async show(request: Request, env: unknown): Promise<Answer> {
    const lang = languageOf(request, this.#plan.settings.lang);
    const context = await this.settings.context?.(request, env);
    return pageAnswer(200, formPage(this.name, this.form, { lang, services: this.#services, context }), lang);
  }

  async submit(request: Request, env: unknown): Promise<Answer> {
    const { name, form, settings } = this;
    const plan = this.#plan;
    const asked = queryOf(request.url)?.get('errors') ?? 'fields';
    const format = ERROR_FORMATS.find((each) => each === asked);
    if (format === undefined) return problemAnswer(UNKNOWN_FORMAT);

    const input = await readRequest(request, env, settings.limits);
    const context = settings.context && (await settings.context(request, env));
    const lang = languageOf(request, plan.settings.lang);
    const partial = request.method === 'PATCH';
    const services = this.#services;
    const options = { lang, partial, on: partial ? 'update' : undefined, services, context };
    const result = plan.mayWait
      ? await form.runAsync(input, { ...options, signal: request.signal })
      : form.run(input, options);

    if (prefersHtml(request.headers.get('accept'))) {
      if (result.ok) return pageAnswer(200, successPage(name, form, result.data, { lang }), lang);
      const values = isFormData(input) ? (input as FormData) : result.values;
      return pageAnswer(422, formPage(name, form, { values, errors: result.errors, lang, services, context }), lang);
    }
    if (!result.ok) return invalidAnswer(plan, result, lang, format);
    // Only an upload or the user's own code can bring what JSON cannot spell.
    return validAnswer(result.data, result.removed, plan.mayWait || isFormData(input));
  }
}
