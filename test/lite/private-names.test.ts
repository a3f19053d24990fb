// The compact build shortens a private name wherever it stands, whoever's object it is on.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript5';
import { PRIVATE_NAMES } from '../../scripts/compact/private-names.mjs';
import { COMPACT_SOURCES } from '../../scripts/entry-points.mjs';

const program = ts.createProgram(Object.values(COMPACT_SOURCES), {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: ['node'],
});
const checker = program.getTypeChecker();

/** The type whose property `name` is, where the code reads, destructures or supplies one. */
function ownerOf(name: ts.Identifier): ts.Type | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent))
    return parent.name === name ? checker.getTypeAtLocation(parent.expression) : undefined;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent))
    return (parent.propertyName ?? parent.name) === name ? checker.getTypeAtLocation(parent.parent) : undefined;
  const isSupplied = ts.isObjectLiteralExpression(parent.parent) && parent.name === name;
  return isSupplied ? checker.getContextualType(parent.parent) : undefined;
}

function isForeign(name: ts.Identifier): boolean {
  const owner = ownerOf(name)?.getNonNullableType();
  const properties = (owner?.isUnion() ? owner.types : [owner]).map((each) => each?.getProperty(name.text));
  return properties.some((each) => each?.declarations?.some((node) => node.getSourceFile().isDeclarationFile));
}

test("no shortened name is used on the platform's objects or a library's, as Math.sign would be", () => {
  const foreign: string[] = [];
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node) && PRIVATE_NAMES.includes(node.text) && isForeign(node))
      foreign.push(`${node.getSourceFile().fileName}: ${node.parent.getText()}`);
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  assert.deepEqual(foreign, []);
});
