// Many packages never raise their `engines.node`. A file that the declared Node cannot even parse shows that.
import ts from 'typescript';
import type { Script } from '../../../languages/javascript/script';
import { forEachNode, hasModifier, isBinary } from '../../../languages/javascript/syntax';

const oldestByScript = new WeakMap<Script, number>();

/** The oldest major version of Node that can load a file as it is written, going by the most common syntax. */
export function oldestNodeFor(script: Script): number {
  let oldest = oldestByScript.get(script);
  if (oldest === undefined) {
    let major = 0;
    forEachNode(script.tree, (node) => (major = Math.max(major, majorFor(node))));
    oldestByScript.set(script, (oldest = major));
  }
  return oldest;
}

function majorFor(node: ts.Node): number {
  if (ts.isOptionalChain(node) || isBinary(node, ts.SyntaxKind.QuestionQuestionToken)) return 14;
  if (ts.isPropertyDeclaration(node) || ts.isImportDeclaration(node)) return 12;
  if (ts.isCatchClause(node) && !node.variableDeclaration) return 10;
  if (ts.isSpreadAssignment(node)) return 8;
  if (ts.isFunctionLike(node) && hasModifier(node, ts.SyntaxKind.AsyncKeyword)) return 7;
  if (ts.isBindingElement(node) || (ts.isParameter(node) && (node.initializer ?? node.dotDotDotToken))) return 6;
  const isBlockScoped = ts.isVariableDeclarationList(node) && /^(?:let|const)/.test(node.getText());
  return isBlockScoped || ts.isArrowFunction(node) || ts.isClassLike(node) || ts.isTemplateLiteral(node) ? 4 : 0;
}
