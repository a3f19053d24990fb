import { emitField } from '../emit.ts';
import { type Code, js } from './code.ts';
import { isGroup, isRows, type Visit, Walk } from './walk.ts';

/** Writes `emitField`, unrolled for a run in which nothing was replaced or excluded. */
export class EmitWriter extends Walk {
  field(visit: Visit): Code {
    const { node, value } = visit;
    if (!node.isBranch) return js`if (${value} !== undefined) ${value} = ${this.ref(node.cast)}(${value});`;
    const otherwise = js`${value} = ${this.delegate(emitField, visit)};`;
    if (isRows(node))
      return js`if (Array.isArray(${value})) { ${this.mapRows(visit, (row) => this.field(row))} } else ${otherwise}`;
    if (!isGroup(node) || node.unknown === 'keep') return otherwise;
    const { code, members } = this.members(visit, (member) => this.field(member));
    return js`if (${this.isPlainObject(visit)}) { ${code} ${this.assemble(value, members)} } else ${otherwise}`;
  }
}
