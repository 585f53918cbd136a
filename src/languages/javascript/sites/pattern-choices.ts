// A pattern that is one of a few, as in `new RegExp(isStrict ? STRICT : LOOSE)`.
import ts from 'typescript';
import type { Piece } from '../../../site/pieces';
import type { Script } from '../script';
import { unwrapped } from '../syntax';
import { possibleValues } from '../flow/possible-values';
import { type ExpressionHole, foldString, isExpressionHole } from './folding';
import { startIn } from './trail';

const MAX_CHOICES = 8;

/**
 * The pieces of each pattern that it may be. One decision has to pick them all: of two that only go together, such as
 * an opening and a closing parenthesis, a mix would be a pattern that never occurs.
 */
export function patternChoicesOf(pattern: readonly Piece[], script: Script): Piece[][] {
  const holes = pattern.filter(isExpressionHole).filter(({ isLiteral }) => !isLiteral);
  const values = holes.every(({ expression, written }) => expression.end === written.end)
    ? valuesOf(holes, script)
    : [];
  const count = values[0]?.length ?? 0;
  if (count < 2 || count > MAX_CHOICES) return [];
  const choices = Array.from({ length: count }, (_, choice) =>
    pattern.map((piece) => {
      const value = isExpressionHole(piece) ? values[holes.indexOf(piece)]?.[choice] : undefined;
      // An edit that is right for one choice may be wrong for another.
      if (!value) return [{ ...piece, isEditable: false }];
      const trail = { ...startIn(script), via: [...piece.via, piece.written], isEditable: false };
      const text = foldString(value, script, trail);
      return text?.hasKnownGroups ? text.segments.map((segment) => segment.piece) : undefined;
    }),
  );
  return choices.every((parts) => parts.every(Boolean))
    ? choices.map((parts) => parts.flatMap((part) => part ?? []))
    : [];
}

/** For each hole, its value in each choice. */
function valuesOf(holes: readonly ExpressionHole[], script: Script): ts.Expression[][] {
  if (holes.length === 1) return holes.map(({ expression }) => possibleValues(expression, script));
  const forks = holes.map(({ expression }) => {
    const node = unwrapped(expression);
    return unwrapped((ts.isIdentifier(node) ? script.scopes.constantValueOf(node) : undefined) ?? node);
  });
  const isOneDecision =
    forks.every(ts.isConditionalExpression) && new Set(forks.map(({ condition }) => condition.getText())).size === 1;
  return isOneDecision ? forks.map(({ whenTrue, whenFalse }) => [whenTrue, whenFalse]) : [];
}
