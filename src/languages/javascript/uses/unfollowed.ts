// Code in a file that could get a regex or a match after the flow has lost sight of it.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import type { Script } from '../script';
import { regExpCalls } from '../sites/constructors';
import { ConstantFolder, foldString } from '../sites/folding';
import { FoldingLimitError, startIn } from '../sites/trail';
import { callOf, forEachNode, isWritten, unwrapped } from '../syntax';
import { type RegexCall, regexCallAt } from './regex-uses';

/** Whether an expression is not written out as some string or regex, and so may be any regex. */
function mayBeAnyRegex(expression: ts.Expression, script: Script): boolean {
  try {
    return (
      !ts.isLiteralExpression(unwrapped(expression)) &&
      !foldString(expression, script) &&
      !new ConstantFolder(script.file).regex(expression, startIn(script))
    );
  } catch (error) {
    if (error instanceof FoldingLimitError) return false;
    throw error;
  }
}

/** The places that read a property of this name from any object, by an access or by destructuring. */
export function propertyReads(key: string, { scopes }: Script): ts.Node[] {
  return scopes.occurrencesOf(key).filter((name) => {
    const { parent } = name;
    if (ts.isPropertyAccessExpression(parent)) return parent.name === name && !isWritten(parent);
    if (ts.isBindingElement(parent))
      return ts.isObjectBindingPattern(parent.parent) && (parent.propertyName ?? parent.name) === name;
    const isEntry = ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAssignment(parent);
    return isEntry && parent.name === name && isWritten(parent.parent);
  });
}

/** The calls that give groups, and take their regex from anywhere. */
export function openCalls(script: Script): RegexCall[] {
  return ['exec', 'match', 'matchAll', 'replace', 'replaceAll'].flatMap((method) =>
    propertyReads(method, script).flatMap(({ parent }) => {
      if (!ts.isPropertyAccessExpression(parent)) return [];
      const expression = method === 'exec' ? parent.expression : callOf(parent)?.arguments[0];
      return (expression && mayBeAnyRegex(expression, script) && regexCallAt({ expression, isCertain: false })) || [];
    }),
  );
}

/** A read of the source of any regex, in a file that builds regexes. */
export function openSourceRead(script: Script): ts.Node | undefined {
  if (regExpCalls(script).length === 0) return undefined;
  return propertyReads('source', script).find(
    ({ parent }) => !ts.isPropertyAccessExpression(parent) || mayBeAnyRegex(parent.expression, script),
  );
}

export interface Literals {
  /** Strings, the text parts of templates, and regex literals. */
  readonly texts: readonly ts.LiteralLikeNode[];
  readonly functions: readonly ts.SignatureDeclaration[];
}

export const literalsIn = remembered((script: Script): Literals => {
  const texts: ts.LiteralLikeNode[] = [];
  const functions: ts.SignatureDeclaration[] = [];
  forEachNode(script.tree, (node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) || ts.isRegularExpressionLiteral(node))
      texts.push(node);
    else if (ts.isFunctionLike(node) && 'body' in node && node.body) functions.push(node);
  });
  return { texts: texts.reverse(), functions: functions.reverse() };
});
