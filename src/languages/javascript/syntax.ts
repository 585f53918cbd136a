// Small questions about TypeScript's syntax tree.
import ts from 'typescript';
import type { FileSpan } from '../../text/span';

export function spanOf(node: ts.Node): FileSpan {
  const tree = node.getSourceFile();
  return { file: tree.fileName, start: node.getStart(tree), end: node.end };
}

export function isInside(node: ts.Node, outer: ts.Node): boolean {
  return outer.pos <= node.pos && node.end <= outer.end && node.getSourceFile() === outer.getSourceFile();
}

/** Parentheses and type syntax, which leave a value as it is. */
export function isTransparent(
  node: ts.Node,
): node is
  ts.ParenthesizedExpression | ts.AsExpression | ts.SatisfiesExpression | ts.NonNullExpression | ts.TypeAssertion {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isTypeAssertionExpression(node)
  );
}

export function unwrapped(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isTransparent(inner)) inner = inner.expression;
  return inner;
}

/** An expression with the parentheses and type syntax around it. */
export function withWrappers(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (isTransparent(outer.parent)) outer = outer.parent;
  return outer;
}

export type MemberAccess = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isMemberAccess(node: ts.Node): node is MemberAccess {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The `b` of `a.b` or `a['b']`, or the `1` of `a[1]`. Undefined where the key is computed. */
export function memberKey(access: MemberAccess): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = unwrapped(access.argumentExpression);
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}

/** The text of a declared name or key. Undefined where it is computed, or a destructuring pattern. */
export function keyText(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;
}

/** The last name in `a` or `x.y.a`. */
export function lastName(expression: ts.Expression): string | undefined {
  const inner = unwrapped(expression);
  return isMemberAccess(inner) ? memberKey(inner) : keyText(ts.isIdentifier(inner) ? inner : undefined);
}

/** The call of which an expression is the callee. */
export function callOf(callee: ts.Expression): ts.CallExpression | undefined {
  const outer = withWrappers(callee);
  return ts.isCallExpression(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

/** The object and the method of `object.method(…)`. */
export function methodCall(call: ts.CallExpression): { object: ts.Expression; method: string } | undefined {
  const callee = unwrapped(call.expression);
  if (!isMemberAccess(callee)) return undefined;
  const method = memberKey(callee);
  return method === undefined ? undefined : { object: callee.expression, method };
}

export function isBinary(node: ts.Node, ...operators: ts.SyntaxKind[]): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

function isAssignmentOperator(kind: ts.SyntaxKind): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether an expression is assigned to, updated or deleted, in a destructuring assignment too. */
export function isWritten(expression: ts.Expression): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return isWritten(parent);
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node && isWritten(parent.parent);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isWritten(parent.parent);
  if (ts.isSpreadAssignment(parent)) return isWritten(parent.parent);
  return ts.isDeleteExpression(parent);
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false);
}

export function enclosingFunction(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

/** A node and everything below it. It keeps its own stack, since a long `a + b + …` is a deep tree. */
export function forEachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
}

/** The innermost node that holds the character at `offset`, or the trivia before it. */
export function innermostNodeAt(root: ts.Node, offset: number): ts.Node {
  for (let node = root; ;) {
    const child = ts.forEachChild(node, (each) => (each.pos <= offset && offset < each.end ? each : undefined));
    if (!child) return node;
    node = child;
  }
}

/** "line 12", for a reason that points at code. */
export function lineOf(node: ts.Node): string {
  return `line ${node.getSourceFile().text.slice(0, node.getStart()).split('\n').length}`;
}

/** `written` is the node's own text. */
export function holdsComment(node: ts.Node, written: string): boolean {
  let code = written;
  forEachNode(node, (inner) => {
    if (!ts.isLiteralExpression(inner) && !ts.isTemplateLiteralToken(inner)) return;
    const [start, end] = [inner.getStart() - node.getStart(), inner.end - node.getStart()];
    code = code.slice(0, start) + ' '.repeat(end - start) + code.slice(end);
  });
  return /\/[/*]/.test(code);
}
