// Leaves out of rules and filters what only the manual and the generator of code read.
import ts from 'typescript5';

const { factory } = ts;

const UNREAD = new Set(['summary', 'example', 'surely']);
/** These only give a record its type. */
const DECLARERS = new Set(['validator', 'filter']);
/** A function whose first parameter has one of these names makes a record from words for the manual. */
const PROSE_PARAMETERS = new Set(['summary', 'what']);

function takersOfProse(file) {
  const takers = file.statements.filter(
    (each) => ts.isFunctionDeclaration(each) && PROSE_PARAMETERS.has(each.parameters[0]?.name.text),
  );
  return new Set(takers.map(({ name }) => name.text));
}

/** A TypeScript transformer for a file of rules or filters. */
export const withoutProse = (context) => (file) => {
  const takers = takersOfProse(file);
  const isRead = (property) => !UNREAD.has(property.name?.text);
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isObjectLiteralExpression(node))
      return factory.updateObjectLiteralExpression(node, node.properties.filter(isRead));
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return node;
    const [first, ...others] = node.arguments;
    if (DECLARERS.has(node.expression.text)) return factory.createParenthesizedExpression(first);
    if (!takers.has(node.expression.text)) return node;
    return factory.updateCallExpression(node, node.expression, undefined, [factory.createStringLiteral(''), ...others]);
  }
  return visit(file);
};
