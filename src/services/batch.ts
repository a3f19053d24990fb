import { abandon } from '../core/promises.ts';

interface Asked<Question, Answer> {
  readonly question: Question;
  resolve(answer: Answer): void;
  reject(fault: unknown): void;
}

/** Gathers questions, so that one call of `load` answers all that were asked in the meantime. */
export class Batch<Question, Answer> {
  readonly #asked: Asked<Question, Answer>[] = [];
  #isDraining = false;

  constructor(private readonly load: (questions: Question[]) => Promise<readonly Answer[]>) {}

  ask(question: Question): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#asked.push({ question, resolve, reject });
      if (!this.#isDraining) abandon(this.#drain());
    });
  }

  /** Questions that arrive while a load is under way share the next one. */
  async #drain(): Promise<void> {
    this.#isDraining = true;
    // A whole turn of the event loop, so that rows which first had a promise of their own to settle can join.
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    while (this.#asked.length > 0) {
      const batch = this.#asked.splice(0);
      try {
        const answers = await this.load(batch.map(({ question }) => question));
        for (const [i, { resolve }] of batch.entries()) resolve(answers[i] as Answer);
      } catch (fault) {
        for (const { reject } of batch) reject(fault);
      }
    }
    this.#isDraining = false;
  }
}
