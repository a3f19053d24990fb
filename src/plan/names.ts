import { blaming, ParamError } from '../core/errors.ts';
import { suggestion } from '../core/names.ts';
import type { FormRef } from './forms.ts';
import type { Origin, Use } from './uses.ts';

/** Reads what an alias stands for, as if it were written at `origin`. */
type Alias = (origin: Origin) => Use[];

/** The forms and aliases that a definition can name: its own, then those of the definitions around it. */
export class LocalNames {
  readonly #forms = new Map<string, FormRef>();
  readonly #aliases = new Map<string, Alias>();
  readonly #scopes: readonly LocalNames[];

  constructor(outer: LocalNames | undefined) {
    this.#scopes = outer ? [this, ...outer.#scopes] : [this];
  }

  addForm(name: string, form: FormRef): void {
    this.#forms.set(name, form);
  }

  addAlias(name: string, read: Alias): void {
    let isBeingRead = false;
    this.#aliases.set(name, (origin) =>
      blaming({ field: origin.field, rule: name }, () => {
        if (isBeingRead) throw new ParamError('this alias stands for itself.');
        isBeingRead = true;
        const uses = read(origin);
        isBeingRead = false;
        return uses;
      }),
    );
  }

  alias(name: string): Alias | undefined {
    for (const scope of this.#scopes) if (scope.#aliases.has(name)) return scope.#aliases.get(name);
    return undefined;
  }

  aliasNames(): string[] {
    return this.#scopes.flatMap((scope) => [...scope.#aliases.keys()]);
  }

  form(name: string): FormRef {
    for (const scope of this.#scopes) if (scope.#forms.has(name)) return scope.#forms.get(name) as FormRef;
    const known = this.#scopes.flatMap((scope) => [...scope.#forms.keys()]);
    throw new ParamError(`"forms" has no form "${name}".${suggestion(name, known)}`);
  }
}
