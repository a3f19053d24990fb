import type { FieldNode, FilterStep } from '../../plan/plan.ts';
import { addUnknown, prepareField } from '../prepare.ts';
import { type Code, js } from './code.ts';
import { isGroup, isRows, type Visit, Walk } from './walk.ts';

/** Text goes straight through these: each is pure, and only the last may return something else than text. */
function isSimple(step: FilterStep, i: number, all: readonly FilterStep[]): boolean {
  const isPure = step.apply.length < 2 && step.applies === undefined && !step.refuses && step.accepts !== 'whole';
  return isPure && (step.gives === undefined || i === all.length - 1);
}

const takesScalars = ({ shape }: FieldNode): boolean => shape === 'scalar' || shape === 'file' || shape === 'any';

/** Writes `prepareField`, unrolled for the usual values. */
export class PrepareWriter extends Walk {
  field(visit: Visit): Code {
    const { node, value } = visit;
    const otherwise = js`${node.supplies ? false : js`if (${value} !== undefined)`} ${value} = ${this.delegate(prepareField, visit)};`;
    if (!node.isBranch)
      return takesScalars(node) && node.filters.every(isSimple) ? this.#leaf(visit, otherwise) : otherwise;
    if (node.takesScalar || !node.filters.every((step) => step.shallow)) return otherwise;

    if (isRows(node)) {
      const rows = this.mapRows(visit, (row) => js`${row.value} ??= null;\n${this.field(row)}`);
      return js`if (Array.isArray(${value})) { ${rows} } else ${otherwise}`;
    }
    if (!isGroup(node) || node.unknown === 'keep' || node.shape === 'list') return otherwise;
    return js`if (${this.isPlainObject(visit)}) { ${this.#group(visit)} } else ${otherwise}`;
  }

  #leaf({ node, value }: Visit, otherwise: Code): Code {
    const filtered = node.filters.map((step) => js`${value} = ${this.ref(step.apply)}(${value});`);
    const leavesOthers = node.filters.every((step) => step.accepts === 'string');
    return js`if (typeof ${value} === 'string') { ${filtered} }
      ${leavesOthers && js`else if (Number.isFinite(${value}) || typeof ${value} === 'boolean') {}`}
      else ${otherwise}`;
  }

  #group(visit: Visit): Code {
    const { node, value } = visit;
    const { code, members } = this.members(visit, (member) => this.field(member));
    const fields = this.program.variable();
    const withUnknown = js`${this.ref(addUnknown)}(${this.ref(node)}, ${value}, ${fields}, ${this.path(visit)}, run)`;
    return js`${code}
      let ${fields};
      ${this.assemble(fields, members)}
      ${value} = ${node.seesUnknown ? withUnknown : fields};`;
  }
}
