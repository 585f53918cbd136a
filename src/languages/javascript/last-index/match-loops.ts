// A loop that goes through the matches of one text with `exec` or `test`, and the ways out of it.
import ts from 'typescript';
import { nameGivenTo } from '../given-names';
import { enclosingFunction, forEachNode, isBinary, isInside, unwrapped } from '../syntax';
import { canHold, guardsOf } from '../control/guards';
import { conditionOf, loopAround } from '../control/loops';
import type { RegexCall } from '../uses/regex-uses';

const { SyntaxKind } = ts;

export interface MatchLoop {
  readonly loop: ts.IterationStatement;
  /** The variable that gets each match. */
  readonly matchName: string | undefined;
  /** The jumps and conditions that can end it while there is a match. */
  readonly earlyExits: readonly ts.Node[];
  /** The condition or the `if` that ends it once there is none. */
  readonly end: ts.Expression | ts.IfStatement;
}

/** Undefined where the call is in no loop, or in one that does not end with its matches. */
export function matchLoopOf({ call }: RegexCall): MatchLoop | undefined {
  const loop = loopAround(call);
  if (!loop) return undefined;
  const matchName = nameGivenTo(call);
  const isMatch = (expression: ts.Expression): boolean => {
    const node = unwrapped(expression);
    if (isBinary(node, SyntaxKind.EqualsToken)) return isMatch(node.right);
    return node === call || (ts.isIdentifier(node) && node.text === matchName);
  };
  const canHoldWith = (hasMatch: boolean, condition: ts.Expression, wanted: boolean | undefined): boolean =>
    canHold(
      { condition, wanted },
      (node) => {
        if (isMatch(node)) return hasMatch ? 'truthy' : 'missing';
        return node.kind === SyntaxKind.TrueKeyword ? 'truthy' : undefined;
      },
      true,
    );
  const isReached = (jump: ts.Node, hasMatch: boolean): boolean =>
    guardsOf(jump, loop.statement).every(({ condition, wanted }) => canHoldWith(hasMatch, condition, wanted));

  const jumps = jumpsOutOf(loop);
  const condition = conditionOf(loop);
  const lastJump = jumps.find((jump) => !isReached(jump, true));
  const end =
    condition && !canHoldWith(false, condition, true)
      ? condition
      : ts.findAncestor(lastJump, (outer) => outer === loop || ts.isIfStatement(outer));
  if (!end || end === loop) return undefined;
  const earlyExits: ts.Node[] = jumps.filter((jump) => isReached(jump, true));
  if (condition && canHoldWith(true, condition, false)) earlyExits.push(condition);
  return { loop, matchName, earlyExits, end: end as MatchLoop['end'] };
}

function jumpsOutOf(loop: ts.IterationStatement): ts.Node[] {
  const jumps: ts.Node[] = [];
  forEachNode(loop.statement, (node) => {
    const isJump =
      ts.isReturnStatement(node) ||
      ts.isThrowStatement(node) ||
      ts.isYieldExpression(node) ||
      (ts.isBreakOrContinueStatement(node) && jumpsOut(node, loop));
    if (isJump && enclosingFunction(node) === enclosingFunction(loop)) jumps.push(node);
  });
  return jumps.sort((a, b) => a.pos - b.pos);
}

function jumpsOut(jump: ts.BreakOrContinueStatement, loop: ts.IterationStatement): boolean {
  const { label } = jump;
  const isBreak = ts.isBreakStatement(jump);
  const target = ts.findAncestor(jump, (outer) =>
    label
      ? ts.isLabeledStatement(outer) && outer.label.text === label.text
      : ts.isIterationStatement(outer, false) || (isBreak && ts.isSwitchStatement(outer)),
  );
  return target !== undefined && isInside(loop, target) && (isBreak || (target !== loop && target !== loop.parent));
}
