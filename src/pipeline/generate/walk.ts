import { member } from '../../core/values.ts';
import type { FieldNode } from '../../plan/plan.ts';
import { type Code, joined, js, type Program, quote } from './code.ts';

/** A node, the variable that holds its value, and the keys of its path. */
export interface Visit {
  readonly node: FieldNode;
  readonly value: Code;
  readonly keys: readonly Code[];
}

/** Wider than this, a function is too large for the optimiser, and the reference runner does as well. */
const MAX_UNROLLED_FIELDS = 500;

/** Only named members, all of which are known in advance. */
export const isGroup = ({ isBranch, each, children }: FieldNode): boolean =>
  isBranch && each === undefined && children.size <= MAX_UNROLLED_FIELDS;

/** Only rows, all alike. */
export const isRows = ({ each, children, shape }: FieldNode): boolean =>
  each !== undefined && children.size === 0 && shape !== 'object';

/** The ways of visiting members that the three stages share. */
export class Walk {
  constructor(protected readonly program: Program) {}

  protected ref(value: unknown): Code {
    return this.program.reference(value);
  }

  protected path({ node, keys }: Visit): Code {
    return node.path === undefined ? js`[${joined(keys, ',')}]` : this.ref(node.path);
  }

  /** A call of one of the reference runner's functions, which is what happens to any unusual value. */
  protected delegate(stage: unknown, visit: Visit): Code {
    return js`${this.ref(stage)}(${this.ref(visit.node)}, ${visit.value}, ${this.path(visit)}, run)`;
  }

  /** The `in` has no effect but to show the optimiser the object's shape, which makes the next test free. */
  protected isPlainObject({ value }: Visit): Code {
    const prototype = js`${this.ref(Object.getPrototypeOf)}(${value})`;
    return js`typeof ${value} === 'object' && ${value} !== null && ('' in ${value}, ${prototype} === ${this.ref(Object.prototype)})`;
  }

  /** Reads each named member of a plain object into a variable, and runs `visitor`'s code on it. */
  protected members({ node, value, keys }: Visit, visitor: (member: Visit) => Code): { code: Code; members: Visit[] } {
    const members = Array.from(node.children, ([key, child]) => ({
      node: child,
      value: this.program.variable(),
      keys: [...keys, quote(key)],
    }));
    const code = members.map((each) => {
      const key = each.keys.at(-1) as Code;
      const read = js`${key} in ${this.ref(Object.prototype)} ? ${this.ref(member)}(${value}, ${key}) : ${value}[${key}]`;
      return js`let ${each.value} = ${read};\n${visitor(each)}`;
    });
    return { code: js`${code}`, members };
  }

  /** Sets `target` to an object of the members that are not undefined. */
  protected assemble(target: Code, members: readonly Visit[]): Code {
    const entries = members.map(({ keys, value }) => ({ key: keys.at(-1) as Code, value }));
    const areAllThere = joined([js`true`, ...entries.map(({ value }) => js`${value} !== undefined`)], '&&');
    return js`if (${areAllThere}) ${target} = { ${joined(
      entries.map(({ key, value }) => js`${key}: ${value}`),
      ',',
    )} };
      else {
        ${target} = {};
        ${entries.map(({ key, value }) => js`if (${value} !== undefined) ${target}[${key}] = ${value};`)}
      }`;
  }

  /** Runs `visitor`'s code on each row. `position` is the row's key in paths, if that is not its index. */
  protected rows({ node, value, keys }: Visit, visitor: (row: Visit, index: Code) => Code, position?: Code): Code {
    const [index, row] = [this.program.variable(), this.program.variable()];
    return js`for (let ${index} = 0; ${index} < ${value}.length; ${index}++) {
      let ${row} = ${value}[${index}];
      ${visitor({ node: node.each as FieldNode, value: row, keys: [...keys, position ?? index] }, index)}
    }`;
  }

  /** Sets the visit's value to a list of what `visitor`'s code leaves in each row, without those left undefined. */
  protected mapRows(visit: Visit, visitor: (row: Visit) => Code): Code {
    const [list, size] = [this.program.variable(), this.program.variable()];
    const keep = (row: Visit): Code =>
      js`${visitor(row)}\nif (${row.value} !== undefined) ${list}[${size}++] = ${row.value};`;
    return js`const ${list} = new Array(${visit.value}.length);
      let ${size} = 0;
      ${this.rows(visit, keep, size)}
      if (${size} < ${list}.length) ${list}.length = ${size};
      ${visit.value} = ${list};`;
  }
}
