/** `minLength`, `min_length` and `MinLength` are one name. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[_\s]/g, '');
}

export function camelCase(name: string): string {
  return name.replace(/_([a-z0-9])/g, (_, first: string) => first.toUpperCase());
}

/** A table's own entry. A name such as `constructor` finds nothing. */
export function entryOf<Entry>(table: Readonly<Record<string, Entry>> | undefined, name: string): Entry | undefined {
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** ` Did you mean "x"?` for the known name nearest to a misspelt one. */
export function suggestion(misspelt: string, known: Iterable<string>): string {
  const wanted = nameKey(misspelt).slice(0, 40);
  const [nearest] = [...known]
    .map((name) => ({ name, distance: editDistance(wanted, nameKey(name)) }))
    .sort((a, b) => a.distance - b.distance);
  return nearest === undefined ? '' : ` Did you mean "${nearest.name}"?`;
}

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const above = row;
    row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (above[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(replace, (above[j + 1] as number) + 1, (row[j] as number) + 1));
    }
  }
  return row[b.length] as number;
}

/** The members of a union of object types, as one type. */
export type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
