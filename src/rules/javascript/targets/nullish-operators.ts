// Some fixes write `?.` or `??`, which an older engine cannot parse.
import ts from 'typescript';
import { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import { forEachNode, isBinary } from '../../../languages/javascript/syntax';
import type { SourceFile } from '../../../site/source-file';
import { NULLISH_OPERATORS } from './engines';
import { lackText, type Targets } from './targets';

/** Why the file cannot have them, in a sentence. Every compiler rewrites them, but code for Node is seldom built. */
export function objectionToNullishOperators(targets: Targets): string | undefined {
  const { file, declared } = targets;
  const engine = targets.possiblyLacking(NULLISH_OPERATORS);
  if (!engine || !(file instanceof JavaScriptFile) || file.script.isTypeScript) return undefined;
  const isBuilt = declared.compiler !== undefined && engine.id !== 'node' && targets.canRewrite(NULLISH_OPERATORS);
  return isBuilt ? undefined : lackText(engine, NULLISH_OPERATORS);
}

export function hasNullishOperator(file: SourceFile): boolean {
  let isFound = false;
  if (file instanceof JavaScriptFile)
    forEachNode(file.script.tree, (node) => {
      isFound ||= ts.isOptionalChain(node) || isBinary(node, ts.SyntaxKind.QuestionQuestionToken);
    });
  return isFound;
}
