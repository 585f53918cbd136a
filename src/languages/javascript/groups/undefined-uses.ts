// What code does with a value that it takes for a string, when that is undefined.
import ts from 'typescript';
import { isBinary, isMemberAccess, isWritten, lastName } from '../syntax';

/** Undefined where the use may cope. */
export function failureAt(use: ts.Expression): 'throws' | 'joins' | undefined {
  const { parent } = use;
  if (isMemberAccess(parent))
    return parent.expression === use && !parent.questionDotToken && !isTried(use) ? 'throws' : undefined;
  // With a number, the sum is NaN.
  if (isBinary(parent, ts.SyntaxKind.PlusToken) && [parent.left, parent.right].some(isNumber)) return undefined;
  const isJoined = ts.isTemplateSpan(parent)
    ? !ts.isTaggedTemplateExpression(parent.parent.parent)
    : isAddition(parent);
  const statement = ts.findAncestor(use, ts.isStatement);
  const user = ts.findAncestor(parent, (outer) => !isJoining(outer));
  return isJoined && !(statement && ts.isThrowStatement(statement)) && !(user && staysMissing(user))
    ? 'joins'
    : undefined;
}

/** A `try` around this one statement is there for its failure. */
function isTried(use: ts.Node): boolean {
  const block = ts.findAncestor(use, ts.isStatement)?.parent;
  if (!block || !ts.isBlock(block) || block.statements.length > 1) return false;
  return ts.isTryStatement(block.parent) && block.parent.tryBlock === block && block.parent.catchClause !== undefined;
}

function isNumber(node: ts.Expression): boolean {
  const name = ts.isCallExpression(node) ? lastName(node.expression) : undefined;
  return (
    ts.isNumericLiteral(node) || ts.isPrefixUnaryExpression(node) || /^(?:Number|parseInt|parseFloat)$/.test(name ?? '')
  );
}

function isAddition(node: ts.Node): boolean {
  return isBinary(node, ts.SyntaxKind.PlusToken, ts.SyntaxKind.PlusEqualsToken);
}

function isJoining(node: ts.Node): boolean {
  return (
    isAddition(node) || ts.isTemplateSpan(node) || ts.isTemplateExpression(node) || ts.isParenthesizedExpression(node)
  );
}

/** A key or a comparison finds nothing without the part, and a number is NaN, just as with the missing part alone. */
function staysMissing(user: ts.Node): boolean {
  if (ts.isBinaryExpression(user)) return /^[!=]==?$/.test(user.operatorToken.getText());
  return ts.isPrefixUnaryExpression(user) || (ts.isElementAccessExpression(user) && !isWritten(user));
}
