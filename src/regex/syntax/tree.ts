import { covers } from '../../text/span';
import type * as AST from './ast';

/** A node that holds alternatives. */
export type Container = AST.Pattern | AST.AnyGroup | AST.LookaroundAssertion;

const NO_NODES: readonly AST.Node[] = [];

export function childrenOf(node: AST.Node): readonly AST.Node[] {
  if (node.type === 'Character') return NO_NODES;
  if (node.type === 'Conditional') return [node.condition, ...node.alternatives];
  if ('alternatives' in node) return node.alternatives;
  if ('elements' in node) return node.elements;
  switch (node.type) {
    case 'Quantifier':
      return [node.element];
    case 'CharacterClassRange':
      return [node.min, node.max];
    case 'ExpressionCharacterClass':
      return [node.expression];
    case 'ClassIntersection':
    case 'ClassSubtraction':
      return [node.left, node.right];
    default:
      return NO_NODES;
  }
}

/** A node and everything below it, in source order. */
export function nodesOf(root: AST.Node): AST.Node[] {
  const nodes: AST.Node[] = [];
  const visit = (node: AST.Node): void => {
    nodes.push(node);
    if (node.type !== 'Character') childrenOf(node).forEach(visit);
  };
  visit(root);
  return nodes;
}

/** The nodes around a node, innermost first. */
export function ancestorsOf(node: AST.Node): AST.Node[] {
  const ancestors: AST.Node[] = [];
  for (let outer = node.parent as AST.Node | null; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** The innermost node that covers the character at `offset`. */
export function nodeAt(root: AST.Node, offset: number): AST.Node {
  const child = childrenOf(root).find((node) => covers(node, offset));
  return child ? nodeAt(child, offset) : root;
}

/** As `nodeAt`, but a member of a class gives the whole class. */
export function atomAt(root: AST.Node, offset: number): AST.Node {
  const innermost = nodeAt(root, offset);
  return [innermost, ...ancestorsOf(innermost)].findLast(isClass) ?? innermost;
}

export function isEdge(node: AST.Node | undefined, kind: 'start' | 'end'): boolean {
  return node?.type === 'Assertion' && node.kind === kind;
}

export function isLookaround(node: AST.Node): node is AST.LookaroundAssertion {
  return node.type === 'Assertion' && (node.kind === 'lookahead' || node.kind === 'lookbehind');
}

export function isGroup(node: AST.Node): node is AST.AnyGroup {
  const { type } = node;
  return type === 'Group' || type === 'CapturingGroup' || type === 'AtomicGroup' || type === 'Conditional';
}

export function isClass(node: AST.Node): node is AST.CharacterClass | AST.ExpressionCharacterClass {
  return node.type === 'CharacterClass' || node.type === 'ExpressionCharacterClass';
}

/** Whether a node stands for one character, as `a`, `\d` and `[a-z]` do. */
export function isCharacterLike(
  node: AST.Node,
): node is AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass {
  return node.type === 'Character' || node.type === 'CharacterSet' || isClass(node);
}

/** Where the first alternative starts: just after `(`, `(?:`, `(?<name>` and the like. */
export function bodyStart(node: Container): number {
  return node.bodyStart ?? node.alternatives[0]?.start ?? node.start;
}

export function referencedGroups(reference: AST.Backreference): readonly AST.CapturingGroup[] {
  return reference.ambiguous ? reference.resolved : [reference.resolved];
}

/** Whether a way through `outer` can go around what is inside it. */
export function isAvoidable(outer: AST.Node): boolean {
  if (outer.type === 'Quantifier') return outer.min === 0;
  if (outer.type === 'Conditional') return true;
  return ('alternatives' in outer && outer.alternatives.length > 1) || (isLookaround(outer) && outer.negate);
}

/** Whether every way to a reference passes through the whole of its group, in the same round of any loop. */
export function isSetBefore(group: AST.CapturingGroup, reference: AST.Backreference): boolean {
  const around = ancestorsOf(reference);
  const outers = ancestorsOf(group);
  const shared = outers.findIndex((outer) => around.includes(outer));
  return (
    outers[shared]?.type === 'Alternative' && group.end <= reference.start && !outers.slice(0, shared).some(isAvoidable)
  );
}
