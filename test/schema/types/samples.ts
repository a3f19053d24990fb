import { inspect } from 'node:util';
import fc from 'fast-check';
import { camelCase } from '../../../src/core/names.ts';
import { filters } from '../../../src/filters/catalogue.ts';
import { DefinitionError, defineForm, type Form, type FormDefinition } from '../../../src/index.ts';
import { rules } from '../../../src/validators/catalogue.ts';

const RULES = `required required required present filled isset nullable sometimes optional optional,falsy allow_null
  allow_empty allow_falsy exclude_with,b integer float numeric boolean accepted string list array object max_len,3
  in,1;x contains,X;true enum_multi,x;y min_numeric,0 type,string;array`.split(/\s+/);
const FILTERS = `trim ltrim upper_case sanitize_numbers boolean whole_number round raw default,1 default,x default,
  set_to,x copy_from,b split to_array json_decode json_encode file_name`.split(/\s+/);
const PATTERNS = ['a', 'a', 'a', 'a', 'a.x', 'a.x.y', 'a.y', 'a.*', 'a.*.x', 'a.*.*', 'a.0', '*'];
const SCALARS = [null, '', ' ', 'x', 'X', '1', '0', '1.5', '[1]', 'null', 'x,y', 0, 1, 1.5, true, false, 1n];
const SHALLOW = [...SCALARS, [], {}, ['x'], [1], [null], { x: 1 }, { y: 'x' }];
const VALUES = [...SHALLOW, ...SHALLOW.flatMap((value) => [[value], { x: value }, [{ x: value }], { x: value, y: 1 }])];
const INPUTS = [{}, ...[...VALUES, new Date(0)].flatMap((a) => [{ a }, { a, b: 'x' }])];

function definitions(dialect: 'gump' | 'laravel'): fc.Arbitrary<FormDefinition> {
  const spelt = (text: string): string => (dialect === 'gump' ? text : text.replace(',', ':').replace(';', ','));
  const section = (names: string[], minKeys: number, maxKeys: number) => {
    const name = fc.constantFrom(...names.map(spelt));
    const item = fc.oneof(
      { weight: 6, arbitrary: name },
      { weight: 1, arbitrary: fc.record({ rule: name, on: fc.constant('create') }) },
    );
    const text = fc.array(name, { minLength: 1, maxLength: 3 }).map((all) => all.join('|'));
    const spec = fc.oneof(text, fc.array(item, { maxLength: 3 }));
    return fc.dictionary(fc.constantFrom(...PATTERNS), spec, { minKeys, maxKeys });
  };
  return fc.record({
    dialect: fc.constant(dialect),
    rules: section([...RULES, ...RULES, ...FILTERS], 1, 2),
    filters: section(FILTERS, 0, 1),
    finish: fc.oneof({ weight: 5, arbitrary: fc.constant({}) }, { weight: 1, arbitrary: section(FILTERS, 1, 1) }),
  });
}

function literalOf(value: unknown): string {
  if (value instanceof Date) return 'new Date()';
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return inspect(value);
  return `{ ${Object.entries(value).map(([key, member]) => `'${key}': ${literalOf(member)}`)} }`;
}

function claimsAbout(definition: FormDefinition): string[] {
  let form: Form;
  try {
    form = defineForm(definition);
  } catch (error) {
    if (error instanceof DefinitionError) return [];
    throw error;
  }
  return [false, true].map((partial) => {
    const results = INPUTS.map((input) => form.run(input, { partial }));
    const data = new Set(results.filter(({ ok }) => ok).map((result) => literalOf(result.data)));
    return `holds(defineForm(${literalOf(definition)}).parse({}, { partial: ${partial} }), [${[...data]}]);`;
  });
}

/** Source that compiles only if the data that random forms really gave is of the types that they claim. */
export function sampledRuns(numRuns: number, seed: number): string {
  const sampled = fc.sample(fc.oneof(definitions('gump'), definitions('laravel')), { numRuns, seed });
  return [
    "import { defineForm } from 'gump-ts';",
    'declare function holds<Data>(claimed: Data, real: NoInfer<Data>[]): void;',
    ...sampled.flatMap(claimsAbout),
  ].join('\n');
}

/** Source that uses every name in the catalogue, in two spellings and as a method. */
export function everyName(): string {
  const names = [
    ...Object.entries(rules).flatMap(([name, { aliases = [] }]) => [name, ...aliases]),
    ...Object.keys(filters),
  ];
  return [
    "import { defineForm, field } from 'gump-ts';",
    `defineForm({ rules: { ${names.map((name, i) => `f${i}: '${name}|${camelCase(name).toUpperCase()}'`)} } });`,
    ...names.map((name) => `field().${camelCase(name)}();`),
  ].join('\n');
}
