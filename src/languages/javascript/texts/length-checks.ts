// What the code beside a regex asks of a value's length. `s.length <= 5` may do the work of the anchors of `\d{5}`.
import ts from 'typescript';
import { ANY_LENGTH, type LengthRange } from '../../../site/use-facts';
import type { Script } from '../script';
import { enclosingFunction, forEachNode, methodCall, unwrapped } from '../syntax';
import type { Conditions } from '../control/conditions';
import type { RegexCall } from '../uses/regex-uses';
import { numberIn } from '../checks/schema-constraints';

const COMPARISON = /^(?:[=!]==?|[<>]=?)$/;

/** The lengths that get through. Undefined where the length is limited in a way that is not known. */
export function lengthsAllowed(
  { call, subject }: RegexCall,
  conditions: Conditions,
  script: Script,
): LengthRange | undefined {
  if (!subject) return ANY_LENGTH;
  const valueOf = (node: ts.Expression): ts.Expression =>
    unwrapped((ts.isIdentifier(node) ? script.scopes.constantValueOf(node) : undefined) ?? node);
  const name = untrimmed(subject).getText();
  const isLength = (operand: ts.Expression): boolean => {
    const node = valueOf(unwrapped(operand));
    return (
      ts.isPropertyAccessExpression(node) &&
      node.name.text === 'length' &&
      untrimmed(node.expression).getText() === name
    );
  };
  let { min, max } = ANY_LENGTH;
  let isUnknown = isFixedSlice(subject);
  forEachNode(enclosingFunction(call) ?? ts.findAncestor(call, ts.isStatement)?.parent ?? call, (node) => {
    isUnknown ||= ts.isVariableDeclaration(node) && node.name.getText() === name && isFixedSlice(node.initializer);
    if (!ts.isBinaryExpression(node) || !COMPARISON.test(node.operatorToken.getText())) return;
    const isLeft = isLength(node.left);
    if (!isLeft && !isLength(node.right)) return;
    const bound = numberIn(isLeft ? node.right : node.left, script);
    // Whether the value is empty says nothing of its form.
    if (bound === 0) return;
    const isTrue = conditions.get(node);
    const range =
      bound === undefined || isTrue === undefined
        ? undefined
        : rangeOf(node.operatorToken.getText(), bound, isLeft, isTrue);
    if (range) [min, max] = [Math.max(min, range.min), Math.min(max, range.max)];
    else isUnknown = true;
  });
  return isUnknown ? undefined : { min, max };
}

/** Undefined for "any length but this one". */
function rangeOf(operator: string, bound: number, isLengthLeft: boolean, isTrue: boolean): LengthRange | undefined {
  if (/^[=!]/.test(operator)) return operator.startsWith('=') === isTrue ? { min: bound, max: bound } : undefined;
  const isUpper = (operator.startsWith('<') === isLengthLeft) === isTrue;
  const gap = operator.endsWith('=') === isTrue ? 0 : 1;
  return isUpper ? { min: 0, max: bound - gap } : { min: bound + gap, max: Infinity };
}

function untrimmed(expression: ts.Expression): ts.Expression {
  const node = unwrapped(expression);
  const callee = ts.isCallExpression(node) ? methodCall(node) : undefined;
  return callee?.method === 'trim' ? untrimmed(callee.object) : node;
}

/** `text.slice(at, at + 4)`. */
function isFixedSlice(node: ts.Expression | undefined): boolean {
  if (!node || !ts.isCallExpression(node)) return false;
  const isSlice = /^(?:slice|substr|substring)$/.test(methodCall(node)?.method ?? '');
  return isSlice && /^(?:\d+|.*\+ ?\d+)$/.test(node.arguments[1]?.getText() ?? '');
}
