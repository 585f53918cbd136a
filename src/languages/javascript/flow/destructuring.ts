// One view of destructuring, whether it declares (`const { a } = x`) or assigns (`({ a } = x)`).
import ts from 'typescript';
import { isBinary, keyText } from '../syntax';

export type DestructuringPattern = ts.BindingPattern | ts.ObjectLiteralExpression | ts.ArrayLiteralExpression;

/** What is given a value: a declared name, the left side of an assignment, or a pattern. */
export type BindingTarget = ts.BindingName | ts.Expression;

export interface PatternElement {
  readonly node: ts.Node;
  /** The property or the index that it takes. Undefined where that is computed, and for `...rest`. */
  readonly key: string | undefined;
  /** Where an object pattern spells the key. */
  readonly name: ts.Node | undefined;
  readonly target: BindingTarget;
  readonly fallback: ts.Expression | undefined;
  readonly isRest: boolean;
}

export function isPattern(target: BindingTarget): target is DestructuringPattern {
  return isArrayPattern(target) || ts.isObjectBindingPattern(target) || ts.isObjectLiteralExpression(target);
}

export function isArrayPattern(target: BindingTarget): boolean {
  return ts.isArrayBindingPattern(target) || ts.isArrayLiteralExpression(target);
}

/** Whether a key is also the variable that takes it, as in `{ year }`. */
export function isShorthand(name: ts.Node): boolean {
  const { parent } = name;
  return (ts.isBindingElement(parent) || ts.isShorthandPropertyAssignment(parent)) && parent.name === name;
}

export function elementsOf(pattern: DestructuringPattern): PatternElement[] {
  const nodes: readonly ts.Node[] = ts.isObjectLiteralExpression(pattern) ? pattern.properties : pattern.elements;
  return nodes.flatMap((node, position) => {
    const parts = partsOf(node);
    if (!parts) return [];
    const { target, fallback, isRest = false } = parts;
    const name = isRest || isArrayPattern(pattern) ? undefined : parts.name;
    const key = isRest ? undefined : name ? keyText(name) : String(position);
    return { node, key, name, target, fallback, isRest };
  });
}

function partsOf(node: ts.Node): (Partial<PatternElement> & { target: BindingTarget }) | undefined {
  if (ts.isBindingElement(node))
    return {
      name: node.propertyName ?? node.name,
      target: node.name,
      fallback: node.initializer,
      isRest: node.dotDotDotToken !== undefined,
    };
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return { target: node.expression, isRest: true };
  if (ts.isShorthandPropertyAssignment(node))
    return { name: node.name, target: node.name, fallback: node.objectAssignmentInitializer };
  if (ts.isPropertyAssignment(node)) return { target: node.initializer, ...partsOf(node.initializer), name: node.name };
  if (isBinary(node, ts.SyntaxKind.EqualsToken)) return { target: node.left, fallback: node.right };
  return ts.isExpression(node) && !ts.isOmittedExpression(node) ? { target: node } : undefined;
}

/** What the head of a `for…of` gives each item to. */
export function loopTarget({ initializer }: ts.ForOfStatement): BindingTarget | undefined {
  return ts.isVariableDeclarationList(initializer) ? initializer.declarations[0]?.name : initializer;
}
