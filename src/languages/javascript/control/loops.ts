// Whether a call runs again and again, and on what.
import ts from 'typescript';
import type { Script } from '../script';
import { callOf, enclosingFunction, forEachNode, isInside, isMemberAccess, isWritten } from '../syntax';
import { propertyWrites } from '../flow/other-values';

/** The innermost loop, in the same function, that evaluates a node in each round. */
export function loopAround(node: ts.Node): ts.IterationStatement | undefined {
  for (let inner = node; !ts.isSourceFile(inner) && !ts.isFunctionLike(inner); inner = inner.parent) {
    const { parent } = inner;
    if (!ts.isIterationStatement(parent, false)) continue;
    const runsOnce = ts.isForStatement(parent)
      ? parent.initializer
      : ts.isForOfStatement(parent) || ts.isForInStatement(parent)
        ? parent.expression
        : undefined;
    if (inner !== runsOnce) return parent;
  }
  return undefined;
}

export function conditionOf(loop: ts.IterationStatement): ts.Expression | undefined {
  if (ts.isForStatement(loop)) return loop.condition;
  return ts.isWhileStatement(loop) || ts.isDoStatement(loop) ? loop.expression : undefined;
}

/** Whether an expression reads a variable that is declared inside a function or loop, and so is new each time. */
export function readsLocalOf(expression: ts.Expression, scope: ts.Node, { scopes }: Script): boolean {
  let reads = false;
  forEachNode(expression, (node) => {
    reads ||=
      ts.isIdentifier(node) && (scopes.variableOf(node)?.declarations.some((each) => isInside(each, scope)) ?? false);
  });
  return reads;
}

/** Whether an expression certainly has the same value in every round of a loop. */
export function isInvariant(expression: ts.Expression, loop: ts.IterationStatement, script: Script): boolean {
  if (ts.isStringLiteralLike(expression) || expression.kind === ts.SyntaxKind.ThisKeyword) return true;
  if (ts.isPropertyAccessExpression(expression)) {
    const isAssigned = propertyWrites(expression.name.text, script).length > 0;
    return !isAssigned && !mayChangeIn(loop, expression.expression) && isInvariant(expression.expression, loop, script);
  }
  if (!ts.isIdentifier(expression)) return false;
  const variable = script.scopes.variableOf(expression);
  const writes =
    variable?.writes ??
    script.scopes.occurrencesOf(expression.text).filter((name) => ts.isIdentifier(name) && isWritten(name));
  const mayRunInLoop = (write: ts.Node): boolean =>
    isInside(write, loop) || enclosingFunction(write) !== enclosingFunction(loop);
  return !writes.some(mayRunInLoop) && !variable?.declarations.some((each) => isInside(each, loop));
}

/** A getter or an inherited method can change a property that this file never assigns to. */
function mayChangeIn(loop: ts.IterationStatement, object: ts.Expression): boolean {
  const text = object.getText();
  let mayChange = false;
  forEachNode(loop, (node) => {
    if (node.kind !== object.kind || node.getText() !== text) return;
    const { parent } = node;
    mayChange ||= !isMemberAccess(parent) || isWritten(parent) || callOf(parent) !== undefined;
  });
  return mayChange;
}
