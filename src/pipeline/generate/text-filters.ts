import { Cleaned } from '../../core/cleaned.ts';
import type { FieldNode } from '../../plan/plan.ts';
import type { Check, FilterStep } from '../../plan/steps.ts';
import { type Code, js } from './code.ts';
import type { Visit } from './visit.ts';

/** Text goes straight through these: each is pure, and only the last may return something else than text. */
function isSimpleFilter(step: FilterStep, i: number, all: readonly FilterStep[]): boolean {
  const isPure = !step.needsScope && step.applies === undefined && !step.refuses && step.accepts !== 'whole';
  return isPure && (step.gives === undefined || i === all.length - 1);
}

const takesScalars = ({ clean: { shape } }: FieldNode): boolean =>
  shape === 'scalar' || shape === 'file' || shape === 'any';

export const hasSimpleFilters = (node: FieldNode): boolean =>
  takesScalars(node) && node.clean.filters.every(isSimpleFilter);
export const filtersOnlyText = ({ clean }: FieldNode): boolean =>
  clean.filters.every((step) => step.accepts === 'string');

/** The check, if the field has one, that can vouch for a text in the sanitizer's place. */
export function vouchingCheck({ clean: { filters }, judge }: FieldNode): Check | undefined {
  const [pass, ...rest] = filters;
  if (!pass?.sanitizes || !rest.every((step) => step.markup === 'inert' && step.gives === undefined)) return undefined;
  return judge.steps.find((step): step is Check => step.type === 'check' && step.surely().plainText !== undefined);
}

function applyAll(visit: Visit, steps: readonly FilterStep[], text: Code): Code[] {
  const unwrap = js`if (typeof ${text} === 'object' && ${text} instanceof ${visit.ref(Cleaned)}) ${text} = run.unwrap(${text}, ${visit.path});`;
  return steps.map((step) => js`${text} = ${visit.ref(step.apply)}(${text}); ${step.markup !== 'inert' && unwrap}`);
}

/** Text that the other filters leave as it is but for its case, and that a rule for plain text then takes, needs no scan. */
function filterUnlessPlain(visit: Visit, { surely, onText }: Check): Code {
  const { value, node, program } = visit;
  const [pass, ...rest] = node.clean.filters as [FilterStep, ...FilterStep[]];
  const [filtered, sent] = [program.variable(), program.variable()];
  const afterCuts = rest.findLastIndex((step) => !step.recases) + 1;
  const { plainText } = surely();
  const isPlain = visit.ref(plainText === true ? onText : plainText);
  return js`const ${sent} = ${value};
    let ${filtered} = ${value};
    ${applyAll(visit, rest.slice(0, afterCuts), filtered)}
    ${visit.isUsual} = ${filtered} === ${value};
    ${applyAll(visit, rest.slice(afterCuts), filtered)}
    ${visit.isUsual} &&= ${isPlain}(${filtered}) === true;
    if (${visit.isUsual}) ${value} = ${filtered};
    else {
      ${applyAll(visit, [pass], value)}
      if (${value} === ${sent}) ${value} = ${filtered};
      else { ${applyAll(visit, rest, value)} }
    }`;
}

/** The code that takes a text through a field's simple filters. An `else` may follow it. */
export function filterText(visit: Visit): Code {
  const { node, value } = visit;
  const check = vouchingCheck(node);
  return js`if (typeof ${value} === 'string') { ${check ? filterUnlessPlain(visit, check) : applyAll(visit, node.clean.filters, value)} }`;
}
