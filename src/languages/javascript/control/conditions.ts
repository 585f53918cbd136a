// The other conditions that a value has to meet for a check of it to matter.
import ts from 'typescript';
import { isBinary, unwrapped } from '../syntax';

const { SyntaxKind } = ts;

/** Each condition, with whether it is true then: in `a && !b && check()`, `a` is and `b` is not. */
export type Conditions = ReadonlyMap<ts.Expression, boolean>;

/** `turnsDown` tells a guard, such as `if (…) return false`, from any other `if` beside the check. */
export function conditionsAround(check: ts.Node, turnsDown: (code: ts.Statement) => boolean): Conditions {
  const conditions = new Map<ts.Expression, boolean>();
  const add = (condition: ts.Expression, isTrue: boolean): void => {
    const node = unwrapped(condition);
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) add(node.operand, !isTrue);
    else if (isBinary(node, isTrue ? SyntaxKind.AmpersandAmpersandToken : SyntaxKind.BarBarToken))
      for (const operand of [node.left, node.right]) add(operand, isTrue);
    else conditions.set(node, isTrue);
  };
  for (let node = check; !ts.isSourceFile(node) && !ts.isFunctionLike(node); node = node.parent) {
    const { parent } = node;
    if (isBinary(parent, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken))
      add(parent.left === node ? parent.right : parent.left, parent.operatorToken.kind !== SyntaxKind.BarBarToken);
    else if (ts.isIfStatement(parent) && parent.expression !== node)
      add(parent.expression, parent.thenStatement === node);
    else if (ts.isConditionalExpression(parent) && parent.condition !== node)
      add(parent.condition, parent.whenTrue === node);
    else if (ts.isBlock(parent) || ts.isSourceFile(parent))
      for (const other of parent.statements)
        if (other !== node && ts.isIfStatement(other) && turnsDown(other.thenStatement)) add(other.expression, false);
  }
  return conditions;
}
