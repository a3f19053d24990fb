const FIRST_CODE = '-'.charCodeAt(0);

/** Finds names in the middle of a text without cutting them out, which would cost a copy and a hash for each. */
export class Trie<Value> {
  private value: Value | undefined = undefined;
  private readonly branches: (Trie<Value> | undefined)[] = [];

  /** The names are ASCII, with no character that comes before `-`. */
  static of<Value>(entries: Iterable<readonly [name: string, value: Value]>): Trie<Value> {
    const root = new Trie<Value>();
    for (const [name, value] of entries) {
      let node = root;
      for (let i = 0; i < name.length; i++) {
        const slot = name.charCodeAt(i) - FIRST_CODE;
        node = node.branches[slot] ??= new Trie();
      }
      node.value = value;
    }
    return root;
  }

  /** The value of the name at `start`, read for as long as it could be one. The caller judges what follows it. */
  at(text: string, start: number): Value | undefined {
    let node: Trie<Value> = this;
    for (let index = start; index < text.length; index++) {
      const slot = text.charCodeAt(index) - FIRST_CODE;
      const branch = slot >= 0 && slot < node.branches.length ? node.branches[slot] : undefined;
      if (branch === undefined) break;
      node = branch;
    }
    return node.value;
  }
}
