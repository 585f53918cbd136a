// The arguments and variables that `regexwright.json` declares to be patterns.
import ts from 'typescript';
import { declarationsFor, mayHoldDeclared } from '../../../site/declared-patterns';
import { nameGivenTo } from '../given-names';
import type { Script } from '../script';
import { forEachNode, isBinary, isMemberAccess, keyText, memberKey, unwrapped } from '../syntax';
import { type StatedSite, statedSitesIn } from './stated-site';

/** Arguments come first, since a call says more of how a constant is run than its name does. */
export function declaredSites(script: Script): StatedSite[] {
  const { declaredPatterns: declared, tree } = script;
  if (!declared || !mayHoldDeclared(tree.text, declared)) return [];
  const [inCalls, inVariables]: [StatedSite[], StatedSite[]] = [[], []];
  forEachNode(tree, (node) => {
    if (ts.isCallExpression(node) || ts.isNewExpression(node))
      for (const { index, call } of declarationsFor(dottedName(node.expression), declared.arguments)) {
        const argument = node.arguments?.[index];
        if (argument && !node.arguments.slice(0, index).some(ts.isSpreadElement))
          inCalls.push(...statedSitesIn(argument, script, call));
      }
    const given = valueGivenBy(node);
    const [variable] = given ? declarationsFor(given.name, declared.variables) : [];
    if (given && variable) inVariables.push(...statedSitesIn(given.value, script, variable.call));
  });
  return [inCalls, inVariables].flatMap((sites) => sites.sort((a, b) => a.span.start - b.span.start));
}

/** What a declaration, a property or an assignment gives to a name. A member's name has its owner's before it. */
export function valueGivenBy(node: ts.Node): { readonly name: string; readonly value: ts.Expression } | undefined {
  if (isBinary(node, ts.SyntaxKind.EqualsToken)) return { name: dottedName(node.left), value: node.right };
  const isMember = ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node) || ts.isEnumMember(node);
  if (!isMember && !ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isBindingElement(node))
    return undefined;
  if (!node.initializer) return undefined;
  const owner = isMember ? ownerName(node.parent) : undefined;
  return { name: (owner === undefined ? '' : `${owner}.`) + (keyText(node.name) ?? ''), value: node.initializer };
}

function ownerName(
  owner: ts.ObjectLiteralExpression | ts.ClassLikeDeclaration | ts.EnumDeclaration,
): string | undefined {
  return ts.isObjectLiteralExpression(owner) ? nameGivenTo(owner) : owner.name?.text;
}

/** `page.find` of `this.page.find` and of `open().page['find']`. */
function dottedName(expression: ts.Expression): string {
  const steps: string[] = [];
  let node = unwrapped(expression);
  for (; isMemberAccess(node); node = unwrapped(node.expression)) steps.push(memberKey(node) ?? '');
  if (ts.isIdentifier(node)) steps.push(node.text);
  return steps.reverse().join('.');
}
