// Whether a call runs again and again, and on what.
import ts from 'typescript';
import type { Script } from '../script';
import { enclosingFunction, forEachNode, isInside, isWritten } from '../syntax';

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
    const isAssigned = script.scopes
      .occurrencesOf(expression.name.text)
      .some(({ parent }) => ts.isPropertyAccessExpression(parent) && isWritten(parent));
    return !isAssigned && isInvariant(expression.expression, loop, script);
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
