// Which `replace` works on the result of which.
import ts from 'typescript';
import { isBinary, methodCall, unwrapped, withWrappers } from '../syntax';
import type { ReplaceCall } from './replace-calls';

/** Runs of calls, each in the order in which it runs: `s.replace(…).replace(…)`, or `s = s.replace(…)` line after line. */
export function replaceChains(calls: readonly ReplaceCall[]): ReplaceCall[][] {
  const chainEndingAt = new Map<ts.Node | undefined, ReplaceCall[]>();
  for (const call of calls.toSorted((a, b) => a.call.end - b.call.end)) {
    const source = sourceOf(call);
    const chain = chainEndingAt.get(source) ?? [];
    chainEndingAt.delete(source);
    chain.push(call);
    chainEndingAt.set(call.call, chain);
  }
  return [...chainEndingAt.values()];
}

/** The expression that gave a call its text. */
function sourceOf({ call, object }: ReplaceCall): ts.Expression | undefined {
  const inner = unwrapped(object);
  if (!ts.isIdentifier(inner) && !ts.isPropertyAccessExpression(inner)) return pastPlainSteps(inner);
  let outer: ts.Node = withWrappers(call);
  while (
    ts.isPropertyAccessExpression(outer.parent) ||
    (ts.isCallExpression(outer.parent) && outer.parent.expression === outer)
  )
    outer = outer.parent;
  const statement = ts.isReturnStatement(outer.parent) ? outer.parent : ts.findAncestor(outer, ts.isStatement);
  if (!statement || !('statements' in statement.parent)) return undefined;
  if (!ts.isReturnStatement(statement) && assignmentIn(statement)?.value !== outer) return undefined;
  const siblings = statement.parent.statements as readonly ts.Statement[];
  const previous = siblings[siblings.indexOf(statement) - 1];
  const assignment = previous && assignmentIn(previous);
  return assignment?.target.getText() === inner.getText() ? pastPlainSteps(assignment.value) : undefined;
}

/** The expression before a `trim` or an assignment, which escape nothing. */
function pastPlainSteps(expression: ts.Expression): ts.Expression {
  const inner = unwrapped(expression);
  if (isBinary(inner, ts.SyntaxKind.EqualsToken)) return pastPlainSteps(inner.right);
  const callee = ts.isCallExpression(inner) ? methodCall(inner) : undefined;
  return callee?.method.startsWith('trim') ? unwrapped(callee.object) : inner;
}

function assignmentIn(statement: ts.Statement): { target: ts.Node; value: ts.Expression } | undefined {
  if (ts.isExpressionStatement(statement) && isBinary(statement.expression, ts.SyntaxKind.EqualsToken))
    return { target: statement.expression.left, value: statement.expression.right };
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations.at(-1) : undefined;
  return declaration?.initializer && { target: declaration.name, value: declaration.initializer };
}
