import { member } from '../../core/values.ts';
import type { FieldNode } from '../../plan/plan.ts';
import { cleanField } from '../clean.ts';
import { emitField } from '../emit.ts';
import type { Phases } from '../examine.ts';
import { judgeField } from '../judge.ts';
import { type Code, joined, js, type Program, quote } from './code.ts';

/** A node as generated code sees it: the variables that hold its value and its data, and the keys of its path. */
export class Visit {
  readonly value: Code;
  readonly data: Code;
  /** Set where the data is known to be the value itself, which spares comparing the two. */
  readonly isKept: Code;
  /** Set where cleaning has found that the value passes the field's rule for plain text. */
  readonly isUsual: Code;

  constructor(
    readonly program: Program,
    readonly node: FieldNode,
    readonly keys: readonly Code[],
  ) {
    this.value = program.variable();
    this.data = program.variable();
    this.isKept = program.variable();
    this.isUsual = program.variable();
  }

  declare(value: Code): Code {
    return js`let ${this.value} = ${value}, ${this.data}, ${this.isKept} = false, ${this.isUsual} = false;`;
  }

  get isUnchanged(): Code {
    return js`(${this.isKept} || ${this.data} === ${this.value})`;
  }

  ref(value: unknown): Code {
    return this.program.reference(value);
  }

  member(node: FieldNode, key: Code): Visit {
    return new Visit(this.program, node, [...this.keys, key]);
  }

  /** The named members, each with the code that reads it from a plain object without reaching its prototype. */
  members(): { key: Code; field: Visit; read: Code }[] {
    return Array.from(this.node.children, ([name, child]) => {
      const key = quote(name);
      const read = js`${key} in ${this.ref(Object.prototype)} ? ${this.ref(member)}(${this.value}, ${key}) : ${this.value}[${key}]`;
      return { key, field: this.member(child, key), read };
    });
  }

  /** The `in` has no effect but to show the optimiser the object's shape, which makes the next test free. */
  get isPlainObject(): Code {
    const { value } = this;
    const prototype = js`${this.ref(Object.getPrototypeOf)}(${value})`;
    return js`typeof ${value} === 'object' && ${value} !== null && ('' in ${value}, ${prototype} === ${this.ref(Object.prototype)} || ${prototype} === null)`;
  }

  get path(): Code {
    return this.node.path === undefined ? js`[${joined(this.keys, ',')}]` : this.ref(this.node.path);
  }

  /** A call of one of the reference runner's functions. */
  call(stage: unknown): Code {
    return js`${this.ref(stage)}(${this.ref(this.node)}, ${this.value}, ${this.path}, run)`;
  }

  /** Hands the field to the reference runner, which is what happens to any unusual value. */
  delegate({ clean, judge, emit }: Partial<Phases>): Code {
    return js`${clean === true && js`${this.value} = ${this.call(cleanField)};`}
      ${judge === true && js`${this.call(judgeField)};`}
      ${emit === true && js`${this.data} = ${this.call(emitField)};`}`;
  }
}

/** Nothing has been refused or excluded so far, so no field needs looking up in the notes. */
export const IS_PLAIN_RUN: Code = js`run.notes === undefined`;

/** Writes the code that takes one field through the phases. */
export type WriteField = (visit: Visit, phases: Phases) => Code;
