// What the JDK works out of a pattern as it compiles it. That decides how a loop runs, and which lookbehinds are valid.
import type * as AST from '../../syntax/ast';
import { ancestorsOf, nodesOf } from '../../syntax/tree';

const isLookaround = (node: AST.Node): boolean => node.type === 'Assertion' && 'alternatives' in node;
export const isLookbehind = (node: AST.Node): node is AST.LookbehindAssertion =>
  node.type === 'Assertion' && node.kind === 'lookbehind';
export const isGroup = (node: AST.Node): node is AST.Group | AST.CapturingGroup =>
  node.type === 'Group' || node.type === 'CapturingGroup';

/** A node and what is below it, without the insides of lookarounds, which the JDK does not study. */
export function studied(node: AST.Element): AST.Element[] {
  if (node.type === 'Quantifier') return [node, ...studied(node.element)];
  if (!('alternatives' in node) || isLookaround(node)) return [node];
  return [node, ...node.alternatives.flatMap(({ elements }) => elements.flatMap(studied))];
}

/** Whether it has no alternatives and no varying count. A loop takes such a group without recursion, and never goes back into it. */
export function isDeterministic(root: AST.Element): boolean {
  return studied(root).every((node) =>
    node.type === 'Quantifier'
      ? node.min === node.max
      : isLookaround(node) || !('alternatives' in node) || node.alternatives.length === 1,
  );
}

/** `?` and `{0,1}` make a branch, and no loop. */
export function isOptional({ min, max }: AST.Quantifier): boolean {
  return min === 0 && max === 1;
}

/** Whether it is one of the JDK's `Loop` nodes, each round of which calls the next. */
export function recurses(node: AST.Quantifier): boolean {
  return isGroup(node.element) && !node.possessive && !isOptional(node) && !isDeterministic(node.element);
}

/** Since JDK 9, in a pattern without backreferences. Any count on a group around it turns that off, even `?`. */
export function remembersFailures(node: AST.Quantifier): boolean {
  const forgets = (outer: AST.Node): boolean =>
    isLookbehind(outer) || (outer.type === 'Quantifier' && isGroup(outer.element));
  return node.greedy && node.max === Infinity && !ancestorsOf(node).some(forgets);
}

/**
 * A group such as that of `(\w)+` is set again once the rest has matched. Inside another loop it then keeps the text of
 * an earlier round, which the matcher does not model.
 */
export function staleGroupIn(pattern: AST.Pattern): AST.CapturingGroup | undefined {
  return nodesOf(pattern).find((node): node is AST.CapturingGroup => {
    const { parent } = node;
    if (node.type !== 'CapturingGroup' || parent?.type !== 'Quantifier') return false;
    if (!parent.greedy || parent.possessive || parent.min === parent.max || isOptional(parent)) return false;
    return (
      isDeterministic(node) &&
      ancestorsOf(parent).some((outer) => outer.type === 'Quantifier' && outer.max > 1 && recurses(outer))
    );
  });
}
