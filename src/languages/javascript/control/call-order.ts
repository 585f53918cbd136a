// Whether one call can run after another has matched, within one run of their function.
import ts from 'typescript';
import type { Script } from '../script';
import { isBinary, isInside, isTransparent } from '../syntax';
import { ignoresValue } from '../uses/regex-uses';
import { isTrueWith } from '../../../flow/checks/answers';
import { view } from '../code';

const { SyntaxKind } = ts;

/**
 * False for the second call in `a.test(x) || a.test(y)` and in `if (a.test(x)) return; a.test(y)`, which runs only
 * after a failure. False too where the way from one to the other is not understood. `given` is whether `earlier`
 * is truthy after a match.
 */
export function canRunAfterMatch(
  earlier: ts.Expression,
  later: ts.CallExpression,
  script: Script,
  given = true,
): boolean {
  if (earlier.end > later.getStart()) return false;
  /** Whether `node` is truthy after a match; undefined where it may be either. */
  let truth: boolean | undefined = given;
  for (let node: ts.Node = earlier; !ts.isFunctionLike(node.parent); node = node.parent) {
    const { parent } = node;
    const holdsLater = isInside(later, parent);
    if (
      isBinary(parent, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken)
    ) {
      const skipsRight = truth === (parent.operatorToken.kind !== SyntaxKind.AmpersandAmpersandToken);
      if (holdsLater) return !skipsRight;
      if (parent.left === node && !skipsRight) truth = undefined;
    } else if (ts.isIfStatement(parent) || ts.isConditionalExpression(parent)) {
      const [condition, whenTrue, whenFalse] = ts.isIfStatement(parent)
        ? [parent.expression, parent.thenStatement, parent.elseStatement]
        : [parent.condition, parent.whenTrue, parent.whenFalse];
      const taken = truth === undefined ? [whenTrue, whenFalse] : [truth ? whenTrue : whenFalse];
      if (holdsLater) return node === condition && taken.some((branch) => branch && isInside(later, branch));
      if (node === condition && taken.every(leaves)) return false;
      truth = undefined;
    } else if ('statements' in parent) {
      const statements = parent.statements as readonly ts.Statement[];
      if (statements.some((each) => each.pos >= node.pos && each.end <= later.pos && leaves(each))) return false;
      if (holdsLater) return true;
    } else if (ts.isIterationStatement(parent, false) || ts.isTryStatement(parent) || ts.isCaseBlock(parent))
      return false;
    else if (holdsLater) return true;
    else {
      const decisions = testsOfStored(parent, script).filter((read) => read.end <= later.pos);
      if (decisions.length > 0)
        return truth !== undefined && decisions.every((read) => canRunAfterMatch(read, later, script, truth));
      truth = truthOf(parent, node, truth);
    }
  }
  return false;
}

function truthOf(parent: ts.Node, operand: ts.Node, truth: boolean | undefined): boolean | undefined {
  if (truth === undefined || isTransparent(parent) || isBinary(parent, SyntaxKind.EqualsToken)) return truth;
  if (ts.isPrefixUnaryExpression(parent) && parent.operator === SyntaxKind.ExclamationToken) return !truth;
  const compared = isTrueWith(operand, view(parent), false, { view });
  return compared === undefined ? undefined : compared === truth;
}

/** Whether a statement always jumps away, and never lets the next one run. */
export function leaves(node: ts.Node | undefined): boolean {
  if (!node) return false;
  if (ts.isBlock(node)) return node.statements.some(leaves);
  if (ts.isIfStatement(node)) return leaves(node.thenStatement) && leaves(node.elseStatement);
  if (ts.isExpressionStatement(node))
    return (
      ts.isCallExpression(node.expression) &&
      /^(?:ctx\.throw|process\.exit)$/.test(node.expression.expression.getText())
    );
  return ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
}

/** Where the variable that gets an answer is tested: the `found` of `const found = a.test(x); if (found) …`. */
function testsOfStored(holder: ts.Node, { scopes }: Script): ts.Identifier[] {
  const name = ts.isVariableDeclaration(holder) ? holder.name : isBinary(holder, SyntaxKind.EqualsToken) && holder.left;
  const reads = name && ts.isIdentifier(name) ? (scopes.variableOf(name)?.reads ?? []) : [];
  return reads.filter(
    (read) => read.pos >= holder.end && (ignoresValue(read) || isBinary(read.parent, SyntaxKind.BarBarToken)),
  );
}
