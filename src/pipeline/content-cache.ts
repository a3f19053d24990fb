const OPEN_LIST = Symbol('[');
const OPEN_OBJECT = Symbol('{');
const CLOSE = Symbol(']');
const PATTERN = Symbol('/');

/** The most keys, texts and other parts that all the entries of a cache may have between them. */
const MAX_PARTS = 20_000;

class Branch<Value> {
  value: Value | undefined;
  /** Most branches have one way on, and comparing with it is quicker than a look-up. */
  firstPart: unknown;
  first: Branch<Value> | undefined;
  others: Map<unknown, Branch<Value>> | undefined;
}

/**
 * Keeps what was made from plain data, by that data's content, so that rules written anew at each call are compiled
 * once. Functions and other objects count by identity. When it is full it starts again.
 */
export class ContentCache<Value> {
  #root = new Branch<Value>();
  #parts = 0;

  get(content: readonly unknown[], make: () => Value): Value {
    if (this.#parts > MAX_PARTS) {
      this.#root = new Branch();
      this.#parts = 0;
    }
    const leaf = this.#walk(this.#root, content);
    leaf.value ??= make();
    return leaf.value;
  }

  #walk(from: Branch<Value>, content: unknown): Branch<Value> {
    if (typeof content !== 'object' || content === null) return this.#step(from, content);
    if (Array.isArray(content)) {
      let at = this.#step(from, OPEN_LIST);
      for (const item of content) at = typeof item === 'object' ? this.#walk(at, item) : this.#step(at, item);
      return this.#step(at, CLOSE);
    }
    if (Object.getPrototypeOf(content) !== Object.prototype || '~standard' in content) {
      return content instanceof RegExp
        ? this.#step(this.#step(from, PATTERN), String(content))
        : this.#step(from, content);
    }
    let at = this.#step(from, OPEN_OBJECT);
    for (const key in content) {
      const item = (content as Record<string, unknown>)[key];
      at = this.#step(at, key);
      at = typeof item === 'object' ? this.#walk(at, item) : this.#step(at, item);
    }
    return this.#step(at, CLOSE);
  }

  #step(from: Branch<Value>, part: unknown): Branch<Value> {
    if (from.first !== undefined && from.firstPart === part) return from.first;
    return from.others?.get(part) ?? this.#grow(from, part);
  }

  #grow(from: Branch<Value>, part: unknown): Branch<Value> {
    const branch = new Branch<Value>();
    this.#parts++;
    if (from.first === undefined) Object.assign(from, { first: branch, firstPart: part });
    else from.others = (from.others ?? new Map()).set(part, branch);
    return branch;
  }
}
