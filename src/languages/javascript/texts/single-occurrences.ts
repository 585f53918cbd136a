// Whether the text that a call works on evidently holds what it looks for only once.
import ts from 'typescript';
import { wordsOf } from '../../../text/words';
import type { Script } from '../script';
import { enclosingFunction, methodCall, unwrapped } from '../syntax';
import { guardsOf } from '../control/guards';
import { possibleValues } from '../flow/possible-values';

const NAMES_ONE_ITEM = /^(?:entity|sep|separator|ch|chr|char|character)$/;
const IS_ENTITY_TOKEN = /==\s*['"]entity['"]|['"]entity['"]\s*==/i;

/** The text is one character or entity, or is always one of the file's own strings, none of which has `found` twice. */
export function holdsOnce(subject: ts.Expression, found: string, script: Script): boolean {
  const [last = '', holder = ''] = wordsOf(subject.getText().replace(/\.replace\([^]*/, '')).reverse();
  if (NAMES_ONE_ITEM.test(last) || (last === 'name' && holder === 'entity')) return true;
  if (isItemOfCharacters(subject, script)) return true;
  const guards = guardsOf(subject, enclosingFunction(subject) ?? script.tree);
  if (guards.some(({ condition, wanted }) => wanted && IS_ENTITY_TOKEN.test(condition.getText()))) return true;
  if (found === ' ' && isBuiltFromEncodedParts(subject, script)) return true;
  const constant = ts.isIdentifier(subject) ? script.scopes.constantValueOf(subject) : undefined;
  const items = constant ? [constant] : listedItems(subject, script);
  return items.length > 0 && items.every((item) => ts.isStringLiteralLike(item) && item.text.split(found).length <= 2);
}

/** The parameter of `text.split('').map(…)`, or the `c` of `[...text].map(…)`. */
function isItemOfCharacters(subject: ts.Expression, { scopes }: Script): boolean {
  const [declaration] = (ts.isIdentifier(subject) ? scopes.variableOf(subject)?.declarations : undefined) ?? [];
  const call = declaration && ts.isParameter(declaration) ? declaration.parent.parent : undefined;
  const list = call && ts.isCallExpression(call) ? (methodCall(call)?.object.getText() ?? '') : '';
  return /\.split\((?:''|"")\)$/.test(list) || (list.startsWith('[...') && subject.getText() === 'c');
}

/** A URL that the code has put together with `encodeURIComponent` has had its spaces escaped. */
function isBuiltFromEncodedParts(subject: ts.Expression, { scopes }: Script): boolean {
  const writes = (ts.isIdentifier(subject) ? scopes.variableOf(subject)?.writes : undefined) ?? [];
  return writes.some(({ parent }) => parent.end <= subject.pos && /\bencodeURI/.test(parent.getText()));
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
