import { type Code, joined, js, type Program } from './code.ts';

/**
 * Writes expressions for an object of those of the keys' values that are not undefined. A constructor makes room for
 * them all at once, where `{}` would have to grow, and what it makes is a plain object all the same.
 */
export function objectMaker(program: Program, keys: readonly Code[]): (values: readonly Code[]) => Code {
  const names = keys.map(() => program.variable());
  const stores = keys.map((key, i) => js`if (${names[i] as Code} !== undefined) this[${key}] = ${names[i] as Code};`);
  const make = program.constant(
    js`Object.assign(function (${joined(names, ',')}) { ${stores} }, { prototype: Object.prototype })`,
  );
  return (values) => {
    const areAllThere = joined([js`true`, ...values.map((value) => js`${value} !== undefined`)], '&&');
    const entries = keys.map((key, i) => js`${key}: ${values[i] as Code}`);
    return js`(${areAllThere} ? { ${joined(entries, ',')} } : new ${make}(${joined(values, ',')}))`;
  };
}
