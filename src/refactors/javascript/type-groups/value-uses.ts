import ts from 'typescript';
import type { NamedRead } from '../../../languages/javascript/groups/group-reads';
import type { Script } from '../../../languages/javascript/script';
import { isMemberAccess, isWritten } from '../../../languages/javascript/syntax';

/** The expressions that have the type of a group: its read, or the reads of the variables that infer theirs from it. */
export function valueUsesOf({ node, isProbe }: NamedRead, { scopes }: Script): ts.Expression[] {
  const seen = new Set<ts.Node>();
  const ofVariable = (name: ts.BindingName): ts.Expression[] => {
    if (!ts.isIdentifier(name) || seen.has(name)) return [];
    seen.add(name);
    return scopes.variableOf(name)?.reads.flatMap(ofValue) ?? [];
  };
  const ofValue = (value: ts.Expression): ts.Expression[] => {
    const { parent } = value;
    if (ts.isParenthesizedExpression(parent)) return ofValue(parent);
    return ts.isVariableDeclaration(parent) && !parent.type ? ofVariable(parent.name) : [value];
  };
  const { parent } = node;
  if (isProbe) return [];
  if (ts.isBindingElement(parent)) return parent.initializer ? [] : ofVariable(parent.name);
  if (isMemberAccess(parent)) return isWritten(parent) ? [] : ofValue(parent);
  // A destructuring assignment, to a variable whose type is its own.
  return ts.isExpression(node) ? [node] : [];
}
