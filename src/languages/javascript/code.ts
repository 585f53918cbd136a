// TypeScript's syntax tree as the shared walks see it.
import ts from 'typescript';
import { type Code, type Comparison, OPAQUE, type View } from '../../flow/code';
import { functionName } from './given-names';
import type { Script } from './script';
import { forEachNode, isMemberAccess, isTransparent, keyText, lastName, memberKey, methodCall, spanOf } from './syntax';

const { SyntaxKind } = ts;
const COMPARISONS: ReadonlyMap<ts.SyntaxKind, Comparison> = new Map([
  [SyntaxKind.EqualsEqualsToken, '=='],
  [SyntaxKind.EqualsEqualsEqualsToken, '=='],
  [SyntaxKind.ExclamationEqualsToken, '!='],
  [SyntaxKind.ExclamationEqualsEqualsToken, '!='],
  [SyntaxKind.LessThanToken, '<'],
  [SyntaxKind.LessThanEqualsToken, '<='],
  [SyntaxKind.GreaterThanToken, '>'],
  [SyntaxKind.GreaterThanEqualsToken, '>='],
]);
const ARITHMETIC = /^(?:[-/%&|^]|\*\*?|<<|>>>?)=?$/;

export function codeOf({ scopes }: Script): Code<ts.Node> {
  return {
    view,
    spanOf,
    parentOf: (node) => (ts.isSourceFile(node) ? undefined : node.parent),
    nodesIn(root) {
      const nodes: ts.Node[] = [];
      forEachNode(root, (node) => nodes.push(node));
      return nodes;
    },
    sourceOf: (node) => node.getText(),
    constantValueOf: (name) => (ts.isIdentifier(name) ? scopes.constantValueOf(name) : undefined),
    readsAfter(target) {
      const isVariable = ts.isIdentifier(target) && !ts.isPropertyAssignment(target.parent);
      const variable = isVariable ? scopes.variableOf(target) : undefined;
      return variable && !variable.isExported && variable.writes.every((write) => write === target)
        ? variable.reads
        : undefined;
    },
  };
}

export function view(node: ts.Node): View<ts.Node> {
  if (isTransparent(node) || ts.isExpressionStatement(node)) return { kind: 'wrapper', inner: node.expression };
  if (ts.isIdentifier(node)) return node.text === 'undefined' ? { kind: 'nothing' } : { kind: 'name', name: node.text };
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return { kind: 'text', text: node.text };
  if (ts.isNumericLiteral(node)) return { kind: 'number', value: Number(node.text) };
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
    return { kind: 'boolean', value: node.kind === SyntaxKind.TrueKeyword };
  if (node.kind === SyntaxKind.NullKeyword) return { kind: 'nothing' };
  if (isMemberAccess(node)) return { kind: 'member', object: node.expression, key: memberKey(node) };
  if (ts.isCallOrNewExpression(node)) {
    const object = ts.isCallExpression(node) ? methodCall(node)?.object : undefined;
    return { kind: 'call', name: lastName(node.expression) ?? '', object, arguments: node.arguments ?? [] };
  }
  if (ts.isTemplateExpression(node))
    return {
      kind: 'concat',
      parts: [node.head, ...node.templateSpans.flatMap((each) => [each.expression, each.literal])],
    };
  if (ts.isPrefixUnaryExpression(node)) return viewOfUnary(node);
  if (ts.isBinaryExpression(node)) return viewOfBinary(node);
  if (ts.isConditionalExpression(node)) {
    const { condition, whenTrue, whenFalse } = node;
    return { kind: 'branch', condition, whenTrue: [whenTrue], whenFalse: [whenFalse], isStatement: false };
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
    return node.initializer
      ? { kind: 'assign', name: keyText(node.name), target: node.name, value: node.initializer }
      : OPAQUE;
  if (ts.isJsxExpression(node) && node.expression && ts.isJsxAttribute(node.parent))
    return { kind: 'assign', name: keyText(node.parent.name), target: node.parent, value: node.expression };
  return viewOfStatement(node);
}

function viewOfUnary({ operator, operand }: ts.PrefixUnaryExpression): View<ts.Node> {
  if (operator === SyntaxKind.ExclamationToken) return { kind: 'not', operand };
  if (operator !== SyntaxKind.MinusToken) return OPAQUE;
  return ts.isNumericLiteral(operand)
    ? { kind: 'number', value: -Number(operand.text) }
    : { kind: 'arithmetic', operator: '-', operands: [operand] };
}

function viewOfBinary({ left, right, operatorToken }: ts.BinaryExpression): View<ts.Node> {
  const { kind } = operatorToken;
  const operator = COMPARISONS.get(kind);
  if (operator) return { kind: 'comparison', operands: [left, right], operators: [operator] };
  if (kind === SyntaxKind.AmpersandAmpersandToken) return { kind: 'and', left, right };
  if (kind === SyntaxKind.BarBarToken || kind === SyntaxKind.QuestionQuestionToken) return { kind: 'or', left, right };
  if (kind === SyntaxKind.PlusToken) return { kind: 'concat', parts: [left, right] };
  if (ARITHMETIC.test(operatorToken.getText()))
    return { kind: 'arithmetic', operator: operatorToken.getText(), operands: [left, right] };
  return kind === SyntaxKind.EqualsToken
    ? { kind: 'assign', name: lastName(left), target: left, value: right }
    : OPAQUE;
}

function viewOfStatement(node: ts.Node): View<ts.Node> {
  if (ts.isIfStatement(node)) {
    const [whenTrue = [], whenFalse = []] = [node.thenStatement, node.elseStatement].map((each) =>
      each && ts.isBlock(each) ? each.statements : each && [each],
    );
    return { kind: 'branch', condition: node.expression, whenTrue, whenFalse, isStatement: true };
  }
  if (ts.isReturnStatement(node)) return { kind: 'return', value: node.expression };
  if (ts.isThrowStatement(node)) return { kind: 'throw' };
  if (ts.isFunctionLike(node)) {
    const result = ts.isArrowFunction(node) && !ts.isBlock(node.body) ? node.body : undefined;
    return { kind: 'function', name: functionName(node), parameters: node.parameters.map(({ name }) => name), result };
  }
  return 'statements' in node ? { kind: 'block', statements: node.statements as readonly ts.Statement[] } : OPAQUE;
}
