import type { FieldNode } from '../../plan/plan.ts';
import { emitField } from '../emit.ts';
import type { Phases } from '../examine.ts';
import { judgeField } from '../judge.ts';
import { prepareField } from '../prepare.ts';
import { type Code, joined, js, type Program } from './code.ts';

/** A node as generated code sees it: the variables that hold its value and its data, and the keys of its path. */
export class Visit {
  readonly value: Code;
  readonly data: Code;

  constructor(
    readonly program: Program,
    readonly node: FieldNode,
    readonly keys: readonly Code[],
  ) {
    this.value = program.variable();
    this.data = program.variable();
  }

  ref(value: unknown): Code {
    return this.program.reference(value);
  }

  member(node: FieldNode, key: Code): Visit {
    return new Visit(this.program, node, [...this.keys, key]);
  }

  get path(): Code {
    return this.node.path === undefined ? js`[${joined(this.keys, ',')}]` : this.ref(this.node.path);
  }

  /** A call of one of the reference runner's functions. */
  call(stage: unknown): Code {
    return js`${this.ref(stage)}(${this.ref(this.node)}, ${this.value}, ${this.path}, run)`;
  }

  /** Hands the field to the reference runner, which is what happens to any unusual value. */
  delegate({ prepare, judge, emit }: Partial<Phases>): Code {
    return js`${prepare === true && js`${this.value} = ${this.call(prepareField)};`}
      ${judge === true && js`${this.call(judgeField)};`}
      ${emit === true && js`${this.data} = ${this.call(emitField)};`}`;
  }
}

/** Nothing has been refused, replaced or excluded so far, so no field needs looking up in the ledger. */
export const IS_PLAIN_RUN: Code = js`run.ledger === undefined`;
