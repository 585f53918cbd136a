// The conditions that decide whether some code runs, and whether they can hold for given values.
import ts from 'typescript';
import type { Guard as SharedGuard } from '../../../flow/conditions';
import { forEachNode, unwrapped } from '../syntax';
import { leaves } from './call-order';
import { conditionOf } from './loops';
import { isNothing } from '../flow/other-values';

const { SyntaxKind } = ts;

const ASSERTS = /(?:^|\.)(?:assert|invariant|expect|validate|check|ensure|verify)/;

export type Guard = SharedGuard<ts.Expression>;

/** Those around a node, and those of earlier statements that may jump away, as far out as `scope`. */
export function guardsOf(start: ts.Node, scope: ts.Node): Guard[] {
  const guards: Guard[] = [];
  const add = (condition: ts.Expression | undefined, wanted?: boolean): void => {
    if (condition) guards.push({ condition, wanted });
  };
  for (let node = start; node !== scope && !ts.isSourceFile(node); node = node.parent) {
    const { parent } = node;
    if (ts.isBinaryExpression(parent) && parent.right === node) {
      const { kind } = parent.operatorToken;
      if (kind === SyntaxKind.QuestionQuestionToken) add(parent.left);
      else if (kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken)
        add(parent.left, kind === SyntaxKind.AmpersandAmpersandToken);
    } else if (ts.isIfStatement(parent) && parent.expression !== node)
      add(parent.expression, parent.thenStatement === node);
    else if (ts.isConditionalExpression(parent) && parent.condition !== node)
      add(parent.condition, parent.whenTrue === node);
    else if (ts.isIterationStatement(parent, false) && parent.statement === node && !ts.isDoStatement(parent))
      add(conditionOf(parent), true);
    else if (ts.isCaseBlock(parent)) {
      add(parent.parent.expression);
      for (const clause of parent.clauses) if (ts.isCaseClause(clause)) add(clause.expression);
    } else if ('statements' in parent)
      for (const earlier of parent.statements as readonly ts.Statement[])
        if (earlier.end <= node.pos) guards.push(...guardsAfter(earlier));
  }
  return guards;
}

function guardsAfter(statement: ts.Statement): Guard[] {
  if (ts.isExpressionStatement(statement)) {
    const call = statement.expression;
    const isAssertion = ts.isCallExpression(call) && ASSERTS.test(call.expression.getText());
    return isAssertion ? [{ condition: call, wanted: undefined }] : [];
  }
  if (ts.isTryStatement(statement) && leaves(statement.catchClause?.block)) {
    // Each of these calls has accepted its arguments, as `new URL(text)` does.
    const calls: Guard[] = [];
    forEachNode(statement.tryBlock, (node) => {
      if (ts.isCallOrNewExpression(node)) calls.push({ condition: node, wanted: undefined });
    });
    return calls;
  }
  if (!ts.isIfStatement(statement) && !ts.isSwitchStatement(statement)) return [];
  if (ts.isIfStatement(statement) && leaves(statement.thenStatement))
    return [
      { condition: statement.expression, wanted: false },
      ...(statement.elseStatement ? guardsAfter(statement.elseStatement) : []),
    ];
  const conditions: ts.Expression[] = [];
  let jumpCount = 0;
  forEachNode(statement, (node) => {
    if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) conditions.push(node.expression);
    else if (leaves(node)) jumpCount++;
  });
  if (jumpCount === 0) return [];
  const passed = ts.isIfStatement(statement) && leaves(statement.elseStatement) ? statement.expression : undefined;
  return conditions.map((condition) => ({ condition, wanted: condition === passed ? true : undefined }));
}

/** `missing` is null or undefined, `empty` is the empty string, and `any` may be whatever suits. */
export type Truth = 'truthy' | 'empty' | 'missing' | 'any';

/** `truthOf` tells of the operands that it knows. `otherwise` is the answer where a part is not understood. */
export function canHold(
  guard: Guard,
  truthOf: (node: ts.Expression) => Truth | undefined,
  otherwise: boolean,
): boolean {
  const holds = (condition: ts.Expression, wanted: boolean | undefined): boolean => {
    const node = unwrapped(condition);
    const truth = truthOf(node);
    if (truth === 'any') return true;
    if (wanted === undefined) return otherwise;
    if (truth) return (truth === 'truthy') === wanted;
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
      return holds(node.operand, !wanted);
    if (!ts.isBinaryExpression(node)) return otherwise;
    const { kind } = node.operatorToken;
    if (kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken) {
      const needsBoth = wanted === (kind === SyntaxKind.AmpersandAmpersandToken);
      return [node.left, node.right][needsBoth ? 'every' : 'some']((side) => holds(side, wanted));
    }
    const asksMissing = isMissingTest(node);
    const compared =
      asksMissing === undefined ? undefined : truthOf(unwrapped(isNothing(node.left) ? node.right : node.left));
    return compared ? compared === 'any' || ((compared === 'missing') === asksMissing) === wanted : otherwise;
  };
  return holds(guard.condition, guard.wanted);
}

/** True for `x == null`, and false for `x !== undefined`. */
function isMissingTest({ left, right, operatorToken }: ts.BinaryExpression): boolean | undefined {
  const operator = operatorToken.getText();
  return /^[!=]==?$/.test(operator) && (isNothing(left) || isNothing(right)) ? operator.startsWith('=') : undefined;
}
