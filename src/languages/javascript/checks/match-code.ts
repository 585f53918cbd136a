// What JavaScript does with a match that is null.
import ts from 'typescript';
import type { MatchCode } from '../../../flow/checks/unchecked-reads';
import { remembered } from '../../../flow/remembered';
import type { Script } from '../script';
import { isBinary, isMemberAccess, withWrappers } from '../syntax';
import { fullNameOf } from '../texts/origins';
import { textCodeOf } from '../texts/text-code';

const KNOWN_FORM = /^(?:process\.versions?|os\.release|(?:Object\.prototype\.)?toString\.call)$/;

export const matchCodeOf = remembered((script: Script): MatchCode<ts.Node> => ({
  ...textCodeOf(script),
  takerOf,
  isCaught,
  hasKnownForm: (text) => KNOWN_FORM.test(fullNameOf(ts.isCallExpression(text) ? text.expression : text, script) ?? ''),
  readsOf: (target) =>
    (ts.isIdentifier(target) && !ts.isPropertyAssignment(target.parent) && script.scopes.variableOf(target)?.reads) ||
    [],
}));

/** Whether TypeScript reports a read of what may be null. An editor has it do so in a file with no configuration. */
export function checksNull(script: Script): boolean {
  const { checksJavaScript, allowsNull } = script.compilerOptions();
  const isChecked = script.isTypeScript || script.isTypeChecked || checksJavaScript;
  return isChecked && !allowsNull && !script.text.slice(0, script.tree.getStart()).includes('@ts-nocheck');
}

/** Whether a `!` or an `as` vouches for a value. */
export function isVouchedFor(value: ts.Expression): boolean {
  return withWrappers(value) !== inParentheses(value);
}

function inParentheses(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node.parent) ? inParentheses(node.parent) : node;
}

function takerOf(value: ts.Node): ts.Node | undefined {
  const node = inParentheses(value);
  const { parent } = node;
  if (isMemberAccess(parent)) return parent.expression === node && !parent.questionDotToken ? parent : undefined;
  if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name) ? undefined : parent;
  if (isBinary(parent, ts.SyntaxKind.EqualsToken))
    return ts.isArrayLiteralExpression(parent.left) || ts.isObjectLiteralExpression(parent.left) ? parent : undefined;
  return ts.isSpreadElement(parent) ? parent : ts.isForOfStatement(parent) ? node : undefined;
}

function isCaught(taker: ts.Node): boolean {
  const isTried = (node: ts.Node): boolean =>
    ts.isTryStatement(node.parent) && node.parent.tryBlock === node && node.parent.catchClause !== undefined;
  return ts.findAncestor(taker, (node) => (ts.isSourceFile(node) ? 'quit' : isTried(node))) !== undefined;
}
