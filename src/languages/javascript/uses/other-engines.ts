import ts from 'typescript';
import { keyText, lastName } from '../syntax';

/** MongoDB's `$regex`, RE2 and Oniguruma read the pattern in a dialect of their own. */
export function goesToAnotherEngine({ parent }: ts.Node): boolean {
  if (ts.isPropertyAssignment(parent)) return keyText(parent.name) === '$regex';
  const isArgument = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isArgument && /^(?:RE2|Onig)/.test(lastName(parent.expression) ?? '');
}
