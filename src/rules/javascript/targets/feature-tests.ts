// Code that expects an engine to lack a feature. Only a pattern in a string can be guarded: a literal that an engine
// cannot read stops the whole script from loading.
import ts from 'typescript';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { enclosingFunction, isBinary } from '../../../languages/javascript/syntax';

const ABOUT_SUPPORT =
  /support|feature|detect|native|modern|legacy|compat|fails|look_?behind|named_?(?:group|capture)|unicode|sticky|dot_?all|indices|safari|webkit|\bis_?(?:ie|ios)|user_?agent|process\.version|RegExp\.prototype/i;
const { AmpersandAmpersandToken, BarBarToken } = ts.SyntaxKind;

/** Whether a `catch` in the same function gets the error. */
export function isCaught({ expression }: JavaScriptSite): boolean {
  const isTried = (node: ts.Node): boolean | 'quit' =>
    ts.isFunctionLike(node)
      ? 'quit'
      : ts.isBlock(node) &&
        ts.isTryStatement(node.parent) &&
        node.parent.tryBlock === node &&
        !!node.parent.catchClause;
  return ts.findAncestor(expression, isTried) !== undefined;
}

/** Whether a condition on the way to it, or the name of its function, speaks of what the engine can do. */
export function isBehindFeatureTest({ expression }: JavaScriptSite): boolean {
  const isAboutSupport = (node: ts.Node | undefined): boolean => !!node && ABOUT_SUPPORT.test(node.getText());
  const holder = expression && enclosingFunction(expression);
  const isTest = holder && /support|detect|fails/i.test(nameFor(holder)?.getText() ?? '');
  return (
    isTest === true || ts.findAncestor(expression, (node) => conditionsFor(node).some(isAboutSupport)) !== undefined
  );
}

/** Its own name, or that of the variable or the function that it is given to. */
function nameFor({ name, parent }: ts.SignatureDeclaration): ts.Node | undefined {
  if (ts.isCallExpression(parent)) return ts.isIdentifier(parent.expression) ? parent.expression : name;
  return ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) ? parent.name : name;
}

/** Those that decide, right above a node, whether it runs. An earlier `if` that leaves the block is one. */
function conditionsFor(node: ts.Node): ts.Node[] {
  if (ts.isSourceFile(node)) return [];
  const { parent } = node;
  if (ts.isIfStatement(parent)) return node === parent.expression ? [] : [parent.expression];
  if (ts.isConditionalExpression(parent)) return node === parent.condition ? [] : [parent.condition];
  if (isBinary(parent, AmpersandAmpersandToken, BarBarToken)) return node === parent.right ? [parent.left] : [];
  if (!ts.isBlock(parent)) return [];
  const leaves = (statement: ts.Statement | undefined): boolean =>
    statement !== undefined &&
    (ts.isBlock(statement)
      ? leaves(statement.statements.at(-1))
      : ts.isReturnStatement(statement) || ts.isThrowStatement(statement));
  return parent.statements
    .filter(ts.isIfStatement)
    .filter(({ end, thenStatement }) => end <= node.pos && leaves(thenStatement))
    .map(({ expression }) => expression);
}
