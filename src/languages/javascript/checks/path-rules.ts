// The options that a bundler matches against a file's path as the system writes it. Rollup and Vite turn backslashes
// into slashes first, and `require.context` has none.
import ts from 'typescript';
import { nameGivenTo } from '../given-names';
import { keyText, lastName } from '../syntax';

/** Each is tried on the keys and callees around the regex, outermost first, with the keys beside the last in braces. */
const PLACES = [
  /\b(?:module\.rules|cacheGroups)\.(?:(?:push|unshift|oneOf|rules|\w+(?=\.test))\.)*(?:test|include|exclude|issuer|resource)(?:\.(?:and|or|not))?\{/,
  /\.(?:test|include|exclude|issuer|resource)\{(?:.*,)?loaders?[,}]/,
  /\b(?:rules|oneOf)\.(?:test|include|exclude|issuer|resource)\{(?:.*,)?use[,}]/,
  /\bmodule\.noParse\{/,
  /\bonLoad\.filter\{filter\}/,
];

export function isGivenSystemPaths(regex: ts.Expression): boolean {
  // That of webpack-chain.
  if (ts.isCallExpression(regex.parent))
    return /\.rule\.(?:oneOf\.)?(?:test|(?:in|ex)clude\.add)$/.test(calleeOf(regex.parent.expression));
  const property = (ts.isArrayLiteralExpression(regex.parent) ? regex.parent : regex).parent;
  if (!ts.isPropertyAssignment(property)) return false;
  const names: string[] = [];
  for (let node: ts.Node = regex; !ts.isStatement(node) && !ts.isSourceFile(node); node = node.parent) {
    if (ts.isCallExpression(node)) names.unshift(calleeOf(node.expression));
    if (ts.isExpression(node)) names.unshift(nameGivenTo(node) ?? '');
  }
  const keys = property.parent.properties.map(({ name }) => keyText(name));
  const place = `.${names.filter(Boolean).join('.')}{${keys.join()}}`;
  return PLACES.some((each) => each.test(place));
}

function calleeOf(callee: ts.Expression): string {
  if (ts.isCallExpression(callee)) return calleeOf(callee.expression);
  return ts.isPropertyAccessExpression(callee)
    ? `${calleeOf(callee.expression)}.${callee.name.text}`
    : (lastName(callee) ?? '');
}
