// Flags that are one of a few, as in `new RegExp(source, all ? 'g' : '')`.
import ts from 'typescript';
import type { EmbeddedText } from '../../../site/embedded-text';
import type { Script } from '../script';
import { isGlobal } from './constructors';
import { foldString, isExpressionHole } from './folding';
import { isBinary, unwrapped } from '../syntax';

const MAX_CHOICES = 8;
const MAX_DEPTH = 8;

/** Every text that the flags may be. Undefined where one is not known, or there are too many. */
export function flagChoicesOf(flags: EmbeddedText, script: Script, depth = 0): string[] | undefined {
  let choices = [''];
  for (const { piece } of flags.segments) {
    const texts =
      piece.kind === 'text'
        ? [piece.text]
        : isExpressionHole(piece)
          ? textsOf(piece.expression, script, depth + 1)
          : undefined;
    if (!texts) return undefined;
    choices = [...new Set(choices.flatMap((head) => texts.map((text) => head + text)))];
    if (choices.length > MAX_CHOICES) return undefined;
  }
  return choices;
}

function textsOf(expression: ts.Expression, script: Script, depth: number): string[] | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const node = unwrapped(expression);
  if (isGlobal(node, 'undefined', script)) return [''];
  const folded = foldString(node, script);
  if (folded) return flagChoicesOf(folded, script, depth);
  const lists = alternativesOf(node, script)?.map((each) => textsOf(each, script, depth + 1));
  return lists?.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The branches of `a ? b : c`, and all that is assigned to a variable. */
function alternativesOf(node: ts.Expression, { scopes }: Script): ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  const variable = ts.isIdentifier(node) ? scopes.variableOf(node) : undefined;
  const values = variable && [
    ...variable.declarations.map((each) => (ts.isVariableDeclaration(each) ? each.initializer : undefined)),
    ...variable.writes.map(({ parent }) => (isBinary(parent, ts.SyntaxKind.EqualsToken) ? parent.right : undefined)),
  ];
  return values?.every((value) => value !== undefined) ? values : undefined;
}
