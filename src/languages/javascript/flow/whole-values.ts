// What code does with a value that it takes as a whole, and not by one of its members.
import ts from 'typescript';

/** Whether the code sees a match as a plain array, with no `groups`. */
export function takesOnlyItems(match: ts.Node): boolean {
  const { parent } = match;
  if (ts.isSpreadElement(parent) || ts.isTemplateSpan(parent)) return true;
  if (ts.isForOfStatement(parent)) return parent.expression === match;
  return (
    ts.isCallExpression(parent) && /^(?:JSON\.stringify|Boolean|String|Array\.from)$/.test(parent.expression.getText())
  );
}

/** Whether the code shows or copies every property of a value. */
export function isListed(node: ts.Node): boolean {
  const { parent } = node;
  const isByObject = ts.isCallExpression(parent) && /^Object\.(?:entries|values)$/.test(parent.expression.getText());
  const isMerged =
    ts.isCallExpression(parent) && parent.expression.getText() === 'Object.assign' && parent.arguments[0] !== node;
  const isRest =
    ts.isSpreadAssignment(node) ||
    (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent) && node.dotDotDotToken !== undefined);
  return (
    isByObject || isMerged || isRest || ts.isForInStatement(parent) || ts.isSpreadAssignment(parent) || isPrinted(node)
  );
}

export function isPrinted({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /^console\.\w+$/.test(parent.expression.getText());
}
