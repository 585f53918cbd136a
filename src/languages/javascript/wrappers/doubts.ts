// What else a wrapper does with its text, which tells whether the text is surely a pattern.
import ts from 'typescript';
import { type Guard, guardsOf } from '../control/guards';
import { isNothing } from '../flow/other-values';
import { isBinary, isMemberAccess, lastName, memberKey, unwrapped } from '../syntax';
import { ignoresValue } from '../uses/regex-uses';
import { callTaking } from './whole-texts';

const { SyntaxKind } = ts;
const EQUALS = [SyntaxKind.EqualsEqualsToken, SyntaxKind.EqualsEqualsEqualsToken];
const DIFFERS = [SyntaxKind.ExclamationEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken];
const ASKS_FOR_REGEX = /^isRegExp?$/i;
/** Caches, logs, errors and checks of a type. */
const TAKES_ANY_TEXT = /^(?:get|set|has|log|trace|debug|info|warn|error|\w*Error|isRegExp?|isString)$/;
const TAKES_PLAIN_TEXT =
  /^(?:includes|(?:lastI|i)ndexOf|(?:starts|ends)With|split|replace(?:All)?|localeCompare)$|escape|quote/i;
const HARMLESS_MEMBER = /^(?:toString|length|source|flags|global|test|exec|lastIndex)$/;

/** `text` reads it as plain text, or looks into it. */
export type OtherUse = 'harmless' | 'text' | 'unknown';

export function otherUseAt(use: ts.Expression): OtherUse {
  const { parent } = use;
  if (isBinary(parent, ...EQUALS, ...DIFFERS)) return [parent.left, parent.right].some(isNothing) ? 'harmless' : 'text';
  if (isMemberAccess(parent))
    return parent.expression !== use || HARMLESS_MEMBER.test(memberKey(parent) ?? '') ? 'harmless' : 'text';
  const call = callTaking(use);
  const name = (call && lastName(call.expression)) ?? '';
  if (TAKES_PLAIN_TEXT.test(name)) return 'text';
  const isKeyed = isBinary(parent, SyntaxKind.InKeyword);
  return TAKES_ANY_TEXT.test(name) || isKeyed || ignoresValue(use) ? 'harmless' : 'unknown';
}

/** Whether the conditions on the way to a node rule out that one of `reads` is a string. */
export function excludesStrings(node: ts.Node, reads: readonly ts.Node[], scope: ts.Node): boolean {
  const isRead = (each: ts.Expression | undefined): boolean => each !== undefined && reads.includes(unwrapped(each));
  const excludes = ({ condition, wanted }: Guard): boolean => {
    const test = unwrapped(condition);
    if (wanted === undefined) return false;
    if (ts.isPrefixUnaryExpression(test) && test.operator === SyntaxKind.ExclamationToken)
      return excludes({ condition: test.operand, wanted: !wanted });
    if (isBinary(test, SyntaxKind.InstanceOfKeyword)) return wanted && isRead(test.left);
    if (ts.isCallExpression(test) && isRead(test.arguments[0])) {
      const name = lastName(test.expression) ?? '';
      return wanted ? ASKS_FOR_REGEX.test(name) : name === 'isString';
    }
    if (!isBinary(test, ...EQUALS, ...DIFFERS) || !ts.isTypeOfExpression(test.left)) return false;
    const isEqual = EQUALS.includes(test.operatorToken.kind) === wanted;
    return (
      isRead(test.left.expression) && ts.isStringLiteralLike(test.right) && isEqual !== (test.right.text === 'string')
    );
  };
  return guardsOf(node, scope).some(excludes);
}

/** Whether a `try` around a node, inside `scope`, catches what it throws. */
export function isTried(node: ts.Node, scope: ts.Node | undefined): boolean {
  const catches = (outer: ts.Node): boolean | 'quit' =>
    outer === scope || ts.isSourceFile(outer)
      ? 'quit'
      : ts.isTryStatement(outer.parent) && outer.parent.tryBlock === outer && outer.parent.catchClause !== undefined;
  return ts.findAncestor(node, catches) !== undefined;
}
