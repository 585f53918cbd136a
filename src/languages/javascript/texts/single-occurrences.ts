// Whether the text that a call works on evidently holds what it looks for only once.
import ts from 'typescript';
import type { Script } from '../script';
import { methodCall, unwrapped } from '../syntax';
import { possibleValues } from '../flow/possible-values';

/** The text is one character, or is always one of the file's own strings, none of which has `found` twice. */
export function holdsOnce(subject: ts.Expression, found: string, script: Script): boolean {
  if (subject.getText() === 'path.sep' || isItemOfCharacters(subject, script)) return true;
  const constant = ts.isIdentifier(subject) ? script.scopes.constantValueOf(subject) : undefined;
  const items = constant ? [constant] : listedItems(subject, script);
  return items.length > 0 && items.every((item) => ts.isStringLiteralLike(item) && item.text.split(found).length <= 2);
}

/** The parameter of `text.split('').map(…)`. */
function isItemOfCharacters(subject: ts.Expression, { scopes }: Script): boolean {
  const [declaration] = (ts.isIdentifier(subject) ? scopes.variableOf(subject)?.declarations : undefined) ?? [];
  const call = declaration && ts.isParameter(declaration) ? declaration.parent.parent : undefined;
  const list = call && ts.isCallExpression(call) ? (methodCall(call)?.object.getText() ?? '') : '';
  return /\.split\((?:''|"")\)$/.test(list);
}

/** What `item` may be in `for (const item of ['a', 'b'])`. */
function listedItems(subject: ts.Expression, script: Script): readonly ts.Expression[] {
  const name = unwrapped(subject);
  const [declaration] = (ts.isIdentifier(name) ? script.scopes.variableOf(name)?.declarations : undefined) ?? [];
  const loop = declaration && ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  if (!loop || !ts.isForOfStatement(loop)) return [];
  return possibleValues(loop.expression, script).flatMap((list) =>
    ts.isArrayLiteralExpression(list) ? [...list.elements] : list,
  );
}
