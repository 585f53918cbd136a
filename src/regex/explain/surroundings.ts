// How the quantifiers, alternatives and negations around a part change what it does.
import type * as AST from '../syntax/ast';
import { endsLoosely, type Flags, modeAt } from '../syntax/flags';
import { ancestorsOf, isGroup, isLookaround } from '../syntax/tree';

function consumesNothing(element: AST.Element): boolean {
  if (element.type === 'Quantifier') return element.max === 0 || consumesNothing(element.element);
  if (isGroup(element)) return element.alternatives.every(({ elements }) => elements.every(consumesNothing));
  return element.type === 'Assertion';
}

/** `a{0}`, and `(?=a)?` too where the dialect drops an optional round that consumes nothing. */
export function alwaysSkips(node: AST.Node, { dialect }: Flags): boolean {
  const isIdle = node.type === 'Quantifier' && node.min === 0 && consumesNothing(node);
  return isIdle && (node.max === 0 || dialect.semantics.emptyRound === 'dropped');
}

/** Whether a node is a possessive count, an atomic group or a conditional, which match less than their parts allow. */
export function limitsItsParts(node: AST.Node): boolean {
  if (node.type === 'Quantifier') return node.possessive === true;
  return node.type === 'AtomicGroup' || node.type === 'Conditional';
}

/** Whether a node is a `^` or `$` that holds at every line. */
export function isLineEdge(node: AST.Node, flags: Flags): boolean {
  return !('absolute' in node && node.absolute) && modeAt(node, flags).multiline;
}

/** Whether a node is a `$` for the whole text that holds before a last line feed too. */
export function allowsLastNewline(node: AST.Node, flags: Flags): boolean {
  return node.type === 'Assertion' && node.kind === 'end' && endsLoosely(node, flags) && !isLineEdge(node, flags);
}

export function isAlwaysSkipped(node: AST.Node, flags: Flags): boolean {
  return ancestorsOf(node).some((outer) => alwaysSkips(outer, flags));
}

export function isNegation(node: AST.Node): boolean {
  return isLookaround(node) && node.negate;
}

/** Whether a match can get past a node without matching all that is in it. */
export function offersWayAround(node: AST.Node): boolean {
  if (node.type === 'Conditional') return true;
  return node.type === 'Quantifier' ? node.min === 0 : 'alternatives' in node && node.alternatives.length > 1;
}
