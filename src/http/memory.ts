import { BusyError, tooLarge } from './errors.ts';

/** Memory is the process's, so every service and middleware in it counts here. */
let heldByAll = 0;

/** The bytes of one request's body that are in memory, under a limit on those of all requests together. */
export class MemoryShare {
  #held = 0;

  constructor(private readonly limit: number) {}

  hasRoomFor(bytes: number): boolean {
    return heldByAll + bytes <= this.limit;
  }

  /** Bytes count as they arrive, so a client cannot take room by only declaring a length. */
  take(bytes: number): void {
    if (this.limit === Number.POSITIVE_INFINITY) return;
    // To try again would not help.
    if (this.#held + bytes > this.limit) throw tooLarge('What the body needs of memory', this.limit);
    if (!this.hasRoomFor(bytes)) throw new BusyError(this.limit);
    this.#held += bytes;
    heldByAll += bytes;
  }

  giveBack(bytes = this.#held): void {
    const given = Math.min(bytes, this.#held);
    this.#held -= given;
    heldByAll -= given;
  }
}
