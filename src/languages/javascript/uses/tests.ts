// Whether a regex or a call is written in a test.
import ts from 'typescript';
import type { Script } from '../script';

export const TEST_PATH = /[\\/](?:tests?|specs?|__tests__|e2e|cypress)[\\/]|[._-](?:test|spec|cy)\.\w+$/i;
const HOOK = /^(?:test\.)?(?:before|after)(?:Each|All)$/;
const TEST_CODE = /\b(?:assert\w*|expect|verify\w+)[.(]|\.should\b|\b(?:describe|it|suite)\(['"`]|\b(?:QUnit|doh)\./;

/** A whole project may lie below a folder named `test`, so a path counts only where the code bears it out. */
export function isInTest({ expression, script }: { readonly expression?: ts.Node; readonly script: Script }): boolean {
  if (ts.findAncestor(expression, (node) => isTestCallback(node) || isAssertion(node))) return true;
  return TEST_PATH.test(`/${script.file}`) && TEST_CODE.test(script.text);
}

function isAssertion(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : node.expression;
  return ts.isIdentifier(callee) && /^(?:expect|assert)$/.test(callee.text);
}

/** The function of `it('…', () => …)`, and of its like in Mocha, Jest, Vitest, Playwright, QUnit and node:test. */
function isTestCallback(node: ts.Node): boolean {
  if (!ts.isFunctionLike(node) || !ts.isCallExpression(node.parent)) return false;
  if (HOOK.test(node.parent.expression.getText())) return true;
  const [title] = node.parent.arguments;
  return (
    title !== undefined &&
    (ts.isStringLiteral(title) || ts.isTemplateLiteral(title)) &&
    /^(?:(?:QUnit|Deno|t|tap)\.)?[fx]?(?:describe|context|suite|it|test|specify)\b/.test(
      node.parent.expression.getText(),
    )
  );
}
