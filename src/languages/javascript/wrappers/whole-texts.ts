// From a piece of text outward, to the expressions that hold all of it.
import ts from 'typescript';
import type { Script } from '../script';
import { isBinary, isTransparent } from '../syntax';

/** Through templates, `+`, `??`, joined lists and constants. Each result is where the text is put to some use. */
export function wholeTextsOf(piece: ts.Expression, { scopes }: Script): ts.Expression[] {
  const pending = new Set([piece]);
  const wholes: ts.Expression[] = [];
  // The set grows while it is read.
  for (const node of pending) {
    const { parent } = node;
    const outer = textAround(node);
    const name = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? parent.name : undefined;
    if (outer) pending.add(outer);
    else if (name && scopes.constantValueOf(name) === node)
      for (const read of scopes.variableOf(name)?.reads ?? []) pending.add(read);
    else wholes.push(node);
  }
  return wholes;
}

function textAround(node: ts.Expression): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isTemplateSpan(parent)) return parent.parent;
  if (isTransparent(parent) || ts.isTaggedTemplateExpression(parent) || ts.isArrayLiteralExpression(parent))
    return parent;
  if (isBinary(parent, ts.SyntaxKind.PlusToken)) return parent;
  if (isBinary(parent, ts.SyntaxKind.QuestionQuestionToken) && parent.left === node) return parent;
  const isJoined = ts.isPropertyAccessExpression(parent) && parent.name.text === 'join';
  return isJoined && ts.isCallExpression(parent.parent) ? parent.parent : undefined;
}

/** The call that an expression is an argument of. */
export function callTaking(argument: ts.Expression): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = argument;
  return ts.isCallOrNewExpression(parent) && parent.expression !== argument ? parent : undefined;
}
