// A call whose result is used only as "it matches" or "it does not", and what the code makes of that answer.
import ts from 'typescript';
import { functionName, nameGivenTo } from '../given-names';
import { enclosingFunction, isBinary, isTransparent, lastName, unwrapped } from '../syntax';
import type { RegexCall } from '../uses/regex-uses';

const { SyntaxKind } = ts;

export type AnswerUse =
  /** The answer is returned from a function, or stored, under this name. */
  | {
      readonly kind: 'named';
      readonly name: string | undefined;
      readonly matchMeansTrue: boolean;
      readonly fn?: ts.SignatureDeclaration;
    }
  /** The answer chooses between two pieces of code. */
  | { readonly kind: 'branch'; readonly onMatch: ts.Node | undefined; readonly onMismatch: ts.Node | undefined }
  | { readonly kind: 'other' };

export interface YesNoCheck {
  readonly call: RegexCall;
  readonly outcome: AnswerUse;
  /** Whether some other condition can give the same outcome as a match, as in `a || regex.test(s)`. */
  readonly hasAlternative: boolean;
}

/** Undefined where the code reads more from the call than whether it matched. */
export function asYesNoCheck(call: RegexCall): YesNoCheck | undefined {
  if (!['test', 'exec', 'match', 'search'].includes(call.method)) return undefined;
  let node: ts.Expression = call.call;
  let isBoolean = call.method === 'test';
  let matchMeansTrue = true;
  let hasAlternative = false;
  for (;;) {
    const { parent } = node;
    const compared = ts.isBinaryExpression(parent)
      ? comparison(parent, node, call.method === 'search' && !isBoolean)
      : undefined;
    if (compared !== undefined) {
      matchMeansTrue = matchMeansTrue === compared;
      isBoolean = true;
    } else if (call.method === 'search' && !isBoolean && !isTransparent(parent)) return undefined;
    else if (ts.isPrefixUnaryExpression(parent) && parent.operator === SyntaxKind.ExclamationToken) {
      matchMeansTrue = !matchMeansTrue;
      isBoolean = true;
    } else if (ts.isCallExpression(parent) && lastName(parent.expression) === 'Boolean') isBoolean = true;
    else if (isBinary(parent, SyntaxKind.BarBarToken, SyntaxKind.AmpersandAmpersandToken))
      hasAlternative ||= (parent.operatorToken.kind === SyntaxKind.BarBarToken) === matchMeansTrue;
    else if (!isTransparent(parent)) break;
    node = parent as ts.Expression;
  }
  const outcome = answerUseOf(node, matchMeansTrue);
  // A validator often returns the match itself, for its callers to use as a boolean.
  const isReturned = outcome.kind === 'named' && /^is[A-Z_]|[vV]alid/.test(outcome.fn ? (outcome.name ?? '') : '');
  return isBoolean || isReturned || outcome.kind === 'branch' ? { call, outcome, hasAlternative } : undefined;
}

/** Whether a comparison is true when its operand is truthy or, for `search`, an index. Undefined for any other. */
export function comparison(
  { left, right, operatorToken }: ts.BinaryExpression,
  operand: ts.Expression,
  isIndex: boolean,
): boolean | undefined {
  const other = unwrapped(left === operand ? right : left).getText();
  const operator = operatorToken.getText().replace(/(?<=[=!]=)=/, '');
  if (isIndex) {
    const meanings: Readonly<Record<string, boolean>> = {
      '!= -1': true,
      '> -1': true,
      '>= 0': true,
      '== -1': false,
      '< 0': false,
    };
    return left === operand ? meanings[`${operator} ${other}`] : undefined;
  }
  if ((operator !== '==' && operator !== '!=') || !['true', 'false', 'null'].includes(other)) return undefined;
  return (operator === '==') === (other === 'true');
}

function answerUseOf(node: ts.Expression, matchMeansTrue: boolean): AnswerUse {
  const { parent } = node;
  const branch = (whenTrue: ts.Node | undefined, whenFalse: ts.Node | undefined): AnswerUse =>
    matchMeansTrue
      ? { kind: 'branch', onMatch: whenTrue, onMismatch: whenFalse }
      : { kind: 'branch', onMatch: whenFalse, onMismatch: whenTrue };
  if (ts.isIfStatement(parent)) return branch(parent.thenStatement, parent.elseStatement ?? statementAfterExit(parent));
  if (ts.isConditionalExpression(parent) && parent.condition === node) return branch(parent.whenTrue, parent.whenFalse);
  const fn = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(node) : undefined;
  if (fn) return { kind: 'named', name: functionName(fn), matchMeansTrue, fn };
  const name = nameGivenTo(node);
  return name === undefined ? { kind: 'other' } : { kind: 'named', name, matchMeansTrue };
}

/** What follows `if (…) return …;` is its else branch. */
function statementAfterExit(statement: ts.IfStatement): ts.Statement | undefined {
  const { parent, thenStatement } = statement;
  const last = ts.isBlock(thenStatement) ? thenStatement.statements.at(-1) : thenStatement;
  if (!last || !ts.isBlock(parent) || !(ts.isReturnStatement(last) || ts.isThrowStatement(last))) return undefined;
  const next = parent.statements[parent.statements.indexOf(statement) + 1];
  return next && (ts.isReturnStatement(next) || ts.isThrowStatement(next)) ? next : undefined;
}
