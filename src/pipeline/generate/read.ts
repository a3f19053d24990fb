// Reads a form body without building a tree: the name of a top-level field goes straight to that field's variable.
import { parsePattern } from '../../core/paths.ts';
import type { Fields } from '../../core/values.ts';
import type { FieldNode, Plan } from '../../plan/plan.ts';
import { nestEntries, withUnixLineEnds } from '../form-data.ts';
import { adaptToForm, type ReadPost } from '../read.ts';
import { type Code, joined, js, MAX_UNROLLED_FIELDS, numeral, Program, quote } from './code.ts';
import { objectMaker } from './objects.ts';

interface Slot {
  readonly name: string;
  readonly node: FieldNode;
  /** Holds what was sent as `name`, and in the end the field's value. */
  readonly value: Code;
  /** Holds what was sent as `name[]`, if the field is a list. */
  readonly rows: Code | undefined;
}

/** The order of the fields is not kept, so this is only for forms that give theirs in their own order. */
function suits({ root, prefix, settings }: Plan): boolean {
  const isPlain = prefix.length === 0 && !settings.faithful && settings.limits.depth > 1;
  return isPlain && root.each === undefined && root.unknown !== 'keep' && root.children.size <= MAX_UNROLLED_FIELDS;
}

/** The names that need no parsing, each with the code that takes its `text`. */
function casesOf({ name, value, rows }: Slot): [string, Code][] {
  if (parsePattern(name)[0] !== name) return [];
  const once = js`if (${value} === undefined) ${value} = text;
    else if (typeof ${value} === 'string') ${value} = [${value}, text];
    else ${value}.push(text);`;
  const asRow = rows && js`if (${rows} === undefined) ${rows} = [text]; else ${rows}.push(text);`;
  return asRow === undefined
    ? [[name, once]]
    : [
        [name, once],
        [`${name}[]`, asRow],
      ];
}

/** Settles a field's value. One that came under several spellings of its name is left to the reference reader. */
function settle(program: Program, { name, node, value, rows }: Slot): Code {
  const take = (other: Code): Code => js`{ if (${value} !== undefined) return undefined; ${value} = ${other}; }`;
  const key = quote(name);
  return js`${rows !== undefined && js`if (${rows} !== undefined) ${take(rows)}`}
    if (nested !== undefined && Object.hasOwn(nested, ${key})) ${take(js`nested[${key}]`)}
    ${node.read.isNeeded && js`${value} = ${program.reference(adaptToForm)}(${program.reference(node)}, ${value}, partial) ?? ${value};`}`;
}

function generate({ root, settings }: Plan): ReadPost | undefined {
  const program = new Program();
  const slots = Array.from(root.children, ([name, node]): Slot => {
    return { name, node, value: program.variable(), rows: node.read.makesList ? program.variable() : undefined };
  });
  const cases = slots.flatMap(casesOf);
  const caseOf = new Map(cases.map(([name], i) => [name, i]));
  const nest = (others: readonly (readonly [string, unknown])[]): Fields | undefined =>
    nestEntries(
      { forEach: (take) => others.map(([name, sent]) => take(sent, name)) },
      { maxDepth: settings.limits.depth },
    );
  const variables = slots.flatMap(({ value, rows }) => (rows ? [value, rows] : [value]));
  const fields = objectMaker(
    program,
    slots.map(({ name }) => quote(name)),
  )(slots.map(({ value }) => value));

  return program.evaluate(js`function read(entries, partial) {
    let ${joined([js`others`, ...variables], ',')};
    entries.forEach((sent, name) => {
      const known = typeof sent === 'string' ? ${program.reference(caseOf)}.get(name) : undefined;
      if (known === undefined) return void (others ??= []).push([name, sent]);
      const text = ${program.reference(withUnixLineEnds)}(sent);
      switch (known) { ${cases.map(([, take], i) => js`case ${numeral(i)}: ${take} break;`)} }
    });
    const nested = others && ${program.reference(nest)}(others);
    if (others && nested === undefined) return undefined;
    ${slots.map((slot) => settle(program, slot))}
    return nested === undefined ? ${fields} : Object.assign(nested, ${fields});
  }`) as ReadPost | undefined;
}

/** The reference reader's work on a form body, in code that is generated when the first body comes. */
export function generatedReader(plan: Plan): ReadPost | undefined {
  if (!suits(plan)) return undefined;
  let read: ReadPost | undefined;
  return (entries, partial) => {
    read ??= generate(plan) ?? (() => undefined);
    return read(entries, partial);
  };
}
