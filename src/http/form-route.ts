import { DefinitionError } from '../core/errors.ts';
import type { Eventually } from '../core/promises.ts';
import type { Services } from '../core/services.ts';
import { ERROR_FORMATS } from '../messages/error-formats.ts';
import type { Form, Result } from '../pipeline/form.ts';
import { type Plan, planOf } from '../plan/plan.ts';
import { type Answer, explain, problemAnswer } from './answers.ts';
import { errorsIn, type Handle, type Post } from './handle.ts';
import { readRequest, releaseAfter } from './incoming.ts';
import { type HeldIntake, type Intake, type IntakeOptions, intakesFor } from './intake.ts';
import { languageOf, prefersHtml, queryOf } from './negotiate.ts';
import { jsonReplies, pageReplies, type Replies, showForm, type Visit } from './replies.ts';

export interface RouteSettings extends IntakeOptions {
  readonly services: Services | undefined;
  readonly context: ((request: Request, env: unknown) => unknown) | undefined;
  readonly handle: Handle | undefined;
}

const UNKNOWN_FORMAT = {
  status: 400,
  code: 'unknown_format',
  message: `The parameter "errors" takes one of ${ERROR_FORMATS.join(', ')}.`,
};

/** What the service does at `/forms/NAME`. */
export class FormRoute {
  readonly #plan: Plan;
  readonly #services: Services | undefined;
  readonly #newIntake: () => HeldIntake;

  /** Throws a DefinitionError if the form needs a service that it has not been given. */
  constructor(
    private readonly name: string,
    private readonly form: Form,
    private readonly settings: RouteSettings,
  ) {
    this.#plan = planOf(form);
    this.#newIntake = intakesFor(this.#plan, settings);
    this.#services = settings.services && { ...settings.services, ...this.#plan.settings.services };
    for (const [service, place] of this.#plan.needs) {
      if ((this.#services ?? this.#plan.settings.services)[service] !== undefined) continue;
      throw new DefinitionError(`the form "${name}" needs the service "${service}". Give it in "services".`, place);
    }
  }

  async show(request: Request, env: unknown): Promise<Answer> {
    return showForm(this.#visit(request, await this.settings.context?.(request, env)));
  }

  async submit(request: Request, env: unknown): Promise<Answer | Response> {
    const intake = this.#newIntake();
    try {
      const reply = await this.#take(request, env, intake);
      if (reply instanceof Response) return await releaseAfter(reply, env, intake);
      await intake.release();
      return reply;
    } catch (fault) {
      await intake.release();
      throw fault;
    }
  }

  #visit(request: Request, context: unknown): Visit {
    const { name, form, settings } = this;
    const lang = languageOf(request, this.#plan.settings.lang);
    return {
      name,
      form,
      plan: this.#plan,
      isHandled: settings.handle !== undefined,
      lang,
      services: this.#services,
      context,
    };
  }

  async #take(request: Request, env: unknown, intake: Intake): Promise<Answer | Response> {
    const { name, settings } = this;
    const asked = queryOf(request.url)?.get('errors') ?? 'fields';
    const format = ERROR_FORMATS.find((each) => each === asked);
    if (format === undefined) return problemAnswer(UNKNOWN_FORMAT);

    const input = await readRequest(request, env, intake);
    const visit = this.#visit(request, settings.context && (await settings.context(request, env)));
    const replies = prefersHtml(request.headers.get('accept'))
      ? pageReplies(visit, input)
      : jsonReplies(visit, input, format);
    let result: Result | undefined;
    try {
      result = await this.#run(request, input, visit);
      if (!result.ok || replies.isUnfinished()) return replies.invalid(result, result.errors);
      if (settings.handle === undefined) return replies.checked(result);
      const post: Post = { form: name, request, context: visit.context, removed: result.removed, env };
      return await this.#handle(settings.handle, result, post, replies);
    } catch (fault) {
      if (settings.handle === undefined) throw fault;
      return replies.failed(result, explain(request, fault, settings.onError));
    }
  }

  #run(request: Request, input: unknown, { lang, services, context }: Visit): Eventually<Result> {
    const partial = request.method === 'PATCH';
    const options = { lang, partial, on: partial ? 'update' : undefined, services, context };
    if (!this.#plan.mayWait) return this.form.run(input, options);
    return this.form.runAsync(input, { ...options, signal: request.signal });
  }

  async #handle(
    handle: Handle,
    result: Result & { ok: true },
    post: Post,
    replies: Replies,
  ): Promise<Answer | Response> {
    let returned: unknown;
    try {
      returned = await handle(result.data, post);
    } catch (fault) {
      const errors = errorsIn(fault);
      if (errors === undefined) throw fault;
      return replies.invalid(result, errors.translate(languageOf(post.request, this.#plan.settings.lang)));
    }
    return returned instanceof Response ? returned : replies.handled(result);
  }
}
