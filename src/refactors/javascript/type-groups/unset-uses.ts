// The code that took a group for a string, where its type now says that it may be undefined.
import ts from 'typescript';
import { canHold, guardsOf, type Truth } from '../../../languages/javascript/control/guards';
import type { NamedRead } from '../../../languages/javascript/groups/group-reads';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { isBinary, isMemberAccess, isTransparent, lastName, lineOf } from '../../../languages/javascript/syntax';
import { ignoresValue } from '../../../languages/javascript/uses/regex-uses';
import { mayLeaveUnset } from '../../../regex/inspections/unset-groups';
import type { Valid } from '../../../site/regex-site';
import { quote } from '../../../text/quoting';
import type { Typing } from './typing';
import { valueUsesOf } from './value-uses';

const { SyntaxKind } = ts;

export function noteOnUnsetUses(
  typings: readonly Typing[],
  { regex, script }: Valid<JavaScriptSite>,
): string | undefined {
  const { allowsNull, doubtsIndexes } = script.compilerOptions();
  // A callback's groups were `any`, whatever the options.
  const changed = allowsNull ? [] : typings.filter(({ call }) => !doubtsIndexes || call.method.startsWith('replace'));
  const [first] = changed
    .flatMap(({ reads }) => reads.named)
    .filter((read) => mayLeaveUnset(read.name, regex) || hasFallback(read))
    .flatMap((read) => valueUsesOf(read, script).map((use) => ({ name: read.name, use })))
    .filter(({ use }) => !allowsUndefined(use) && !isChecked(use))
    .sort((a, b) => a.use.pos - b.use.pos);
  return first && `${lineOf(first.use)} may need a check, as ${quote(first.name)} can be undefined`;
}

/** `const { year } = groups ?? {}`, or `{ groups: { year } = {} }`. */
function hasFallback({ node: { parent } }: NamedRead): boolean {
  const holder = ts.isBindingElement(parent) ? parent.parent.parent : undefined;
  if (!holder?.initializer) return false;
  return (
    !ts.isVariableDeclaration(holder) ||
    isBinary(holder.initializer, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken)
  );
}

function allowsUndefined(use: ts.Expression): boolean {
  const { parent } = use;
  if (isMemberAccess(parent) && parent.expression === use) return parent.questionDotToken !== undefined;
  if (isBinary(parent, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken) && parent.left === use) return true;
  if (isBinary(parent, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken, SyntaxKind.AmpersandAmpersandToken))
    return parent.left === use || allowsUndefined(parent);
  if (ts.isParenthesizedExpression(parent)) return allowsUndefined(parent);
  if (ts.isCallExpression(parent))
    return isTypeGuard(parent) || /^(?:Number|String|Boolean|console\.\w+)$/.test(parent.expression.getText());
  return isTransparent(parent) || ts.isTemplateSpan(parent) || ts.isSwitchStatement(parent) || ignoresValue(use);
}

function isChecked(use: ts.Expression): boolean {
  const spelling = (node: ts.Node): string => node.getText().replace(/[!?\s]/g, '');
  const isSame = (node: ts.Expression): boolean =>
    !ts.isPrefixUnaryExpression(node) && spelling(node) === spelling(use);
  const truthOf = (node: ts.Expression): Truth | undefined =>
    isSame(node) || (ts.isCallExpression(node) && isTypeGuard(node) && node.arguments.some(isSame))
      ? 'missing'
      : undefined;
  // TypeScript forgets a check of a property inside a callback.
  const scope = (ts.isIdentifier(use) ? undefined : ts.findAncestor(use, ts.isFunctionLike)) ?? use.getSourceFile();
  return guardsOf(use, scope).some((guard) => !canHold(guard, truthOf, true));
}

function isTypeGuard({ expression }: ts.CallExpression): boolean {
  return /^is\w*(?:String|Truthy|Defined)/.test(lastName(expression) ?? '');
}
