import ts from 'typescript';
import { keyText, lastName, withWrappers } from '../syntax';

/** MongoDB's `$regex`, RE2 and Oniguruma read the pattern in a dialect of their own. */
export function goesToAnotherEngine({ parent }: ts.Node): boolean {
  if (ts.isPropertyAssignment(parent)) return keyText(parent.name) === '$regex';
  const isArgument = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isArgument && /^(?:RE2|Onig)/.test(lastName(parent.expression) ?? '');
}

/** esbuild hands the `filter` of `onLoad` and `onResolve` to Go. Bun's plugins look the same, and run it themselves. */
export function isEsbuildFilter({ parent }: ts.Node): boolean {
  if (!ts.isObjectLiteralElementLike(parent) || keyText(parent.name) !== 'filter') return false;
  if (!ts.isObjectLiteralExpression(parent.parent)) return false;
  const options = withWrappers(parent.parent);
  const call = options.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== options) return false;
  if (!/^on(?:Load|Resolve)$/.test(lastName(call.expression) ?? '')) return false;
  const { text } = parent.getSourceFile();
  return /\besbuild\b/.test(text) || !/\bBun(?:Plugin)?\b|["']bun["':]/.test(text);
}
