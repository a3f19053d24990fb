interface Entry {
  /** Undefined for every tag. */
  readonly tag: string | undefined;
  /** Undefined for any value. */
  readonly value: string | undefined;
}

/** Attributes or styles, from the entries of a table: `name`, `tag.name`, `name=value` or `tag.name=value`. */
export class NameList {
  readonly #entriesByName = new Map<string, Entry[]>();
  readonly #tags = new Set<string | undefined>();

  constructor(entries: readonly string[]) {
    for (const entry of entries) {
      const [path = '', value] = entry.split('=');
      const dot = path.indexOf('.');
      const name = path.slice(dot + 1);
      const tag = dot === -1 ? undefined : path.slice(0, dot);
      const others = this.#entriesByName.get(name) ?? [];
      this.#entriesByName.set(name, [...others, { tag, value }]);
      this.#tags.add(tag);
    }
  }

  has(tag: string, name: string, value: string): boolean {
    const entries = this.#entriesByName.get(name);
    if (!entries) return false;
    for (const entry of entries) {
      if (entry.tag !== undefined && entry.tag !== tag) continue;
      if (entry.value === undefined || entry.value === value) return true;
      if (entry.value.endsWith('*') && isNameFrom(entry.value.slice(0, -1), value)) return true;
    }
    return false;
  }

  /** Whether any entry is for this tag in particular. */
  namesTag(tag: string): boolean {
    return this.#tags.has(tag);
  }

  names(): string[] {
    return [...this.#entriesByName.keys()];
  }
}

/** A `*` stands for the rest of one name, so that no second value can follow it. */
function isNameFrom(prefix: string, value: string): boolean {
  return value.startsWith(prefix) && /^[\w-]*\)?$/.test(value.slice(prefix.length));
}
