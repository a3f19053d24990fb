// Moves the functions that deferrals.mjs lists out of the way, and has their packs define them.
import ts from 'typescript5';
import { DEFERRALS } from './deferrals.mjs';

const { factory } = ts;

const GIVES_NOTHING = factory.createArrowFunction(
  undefined,
  undefined,
  [],
  undefined,
  undefined,
  factory.createStringLiteral(''),
);

const definerOf = (pack) => `define_${pack}`;

/** The code that a pack's module runs to define what was deferred to it. */
export function definitionsFor(pack) {
  return Object.keys(DEFERRALS[pack] ?? {})
    .map((path, i) => `import { ${definerOf(pack)} as define${i} } from '../${path}';\ndefine${i}();\n`)
    .join('');
}

/** A method that moves out of its class cannot use `#names`, so in such a class they become `$0`, `$1` and so on. */
function withPlainNames(declaration, context) {
  const names = declaration.members
    .filter(({ name }) => name && ts.isPrivateIdentifier(name))
    .map(({ name }) => name.text);
  const visit = (node) =>
    ts.isPrivateIdentifier(node)
      ? factory.createIdentifier(`$${names.indexOf(node.text).toString(36)}`)
      : ts.visitEachChild(node, visit, context);
  return visit(declaration);
}

function assignment(target, { modifiers = [], asteriskToken, parameters, body }) {
  const async = modifiers.filter(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  const code = factory.createFunctionExpression(
    async,
    asteriskToken,
    undefined,
    undefined,
    parameters,
    undefined,
    body,
  );
  return factory.createExpressionStatement(factory.createAssignment(target, code));
}

const transformer = (path, packs) => (context) => (file) => {
  const assignments = new Map();
  const isDeferred = (name) => packs.some((pack) => DEFERRALS[pack][path].includes(name));

  function withoutFunction(declaration) {
    const { name, modifiers } = declaration;
    assignments.set(name.text, assignment(name, declaration));
    const variable = factory.createVariableDeclarationList([
      factory.createVariableDeclaration(name, undefined, undefined, GIVES_NOTHING),
    ]);
    return factory.createVariableStatement(
      modifiers?.filter(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
      variable,
    );
  }

  function withoutMethods(written) {
    const names = written.members.map(({ name }) => `${written.name.text}.${name?.text}`);
    if (!names.some(isDeferred)) return written;
    const plain = withPlainNames(written, context);
    const prototype = factory.createPropertyAccessExpression(plain.name, 'prototype');
    const kept = plain.members.filter((member, i) => {
      if (!isDeferred(names[i])) return true;
      assignments.set(names[i], assignment(factory.createPropertyAccessExpression(prototype, member.name), member));
      return false;
    });
    return factory.updateClassDeclaration(plain, plain.modifiers, plain.name, undefined, plain.heritageClauses, kept);
  }

  const statements = file.statements.map((each) => {
    if (ts.isClassDeclaration(each)) return withoutMethods(each);
    return ts.isFunctionDeclaration(each) && isDeferred(each.name.text) ? withoutFunction(each) : each;
  });
  const definers = packs.map((pack) => {
    const body = DEFERRALS[pack][path].map((name) => {
      if (!assignments.has(name)) throw new Error(`${path} has no function or method ${name} to defer.`);
      return assignments.get(name);
    });
    const exported = [factory.createModifier(ts.SyntaxKind.ExportKeyword)];
    const block = factory.createBlock(body);
    return factory.createFunctionDeclaration(exported, undefined, definerOf(pack), undefined, [], undefined, block);
  });
  return factory.updateSourceFile(file, [...statements, ...definers]);
};

/** The TypeScript transformers for the file at `path`. They throw if the table names what is not there. */
export function deferring(path) {
  const packs = Object.keys(DEFERRALS).filter((pack) => path in DEFERRALS[pack]);
  return packs.length === 0 ? [] : [transformer(path, packs)];
}
