// What the matcher can come to next, going forward or back from a part of a pattern.
import type * as AST from '../syntax/ast';
import { isGroup } from '../syntax/tree';

/** A character, a class, an assertion or a backreference. Or the end of the pattern, or of a lookaround's body. */
export type Neighbour = AST.Element | 'end';
export type Direction = 'forward' | 'back';

export function neighboursOf(node: AST.Node, direction: Direction): Neighbour[] {
  const { parent } = node;
  if (parent?.type === 'Quantifier') {
    const again = parent.max > 1 ? firstsOf(parent.element, direction).filter((first) => first !== 'end') : [];
    return [...again, ...neighboursOf(parent, direction)];
  }
  if (parent?.type !== 'Alternative') return ['end'];
  const elements = direction === 'forward' ? parent.elements : parent.elements.toReversed();
  const firsts = firstsOfRow(elements.slice(elements.findIndex((each) => each === node) + 1), direction);
  if (!firsts.includes('end') || !isGroup(parent.parent)) return firsts;
  return [...firsts.filter((first) => first !== 'end'), ...neighboursOf(parent.parent, direction)];
}

/** What the alternatives can start with. `end` is among them where they can be passed with no test. */
export function firstsIn(alternatives: readonly AST.Alternative[], direction: Direction = 'forward'): Neighbour[] {
  return alternatives.flatMap(({ elements }) =>
    firstsOfRow(direction === 'forward' ? elements : elements.toReversed(), direction),
  );
}

function firstsOfRow(elements: readonly AST.Element[], direction: Direction): Neighbour[] {
  const found: Neighbour[] = [];
  for (const element of elements) {
    const firsts = firstsOf(element, direction);
    found.push(...firsts.filter((first) => first !== 'end'));
    if (!firsts.includes('end')) return found;
  }
  return [...found, 'end'];
}

function firstsOf(node: AST.Element, direction: Direction): Neighbour[] {
  if (node.type === 'Quantifier') return [...firstsOf(node.element, direction), ...(node.min ? [] : ['end' as const])];
  if (node.type === 'Conditional' && node.alternatives.length === 1)
    return [...firstsIn(node.alternatives, direction), 'end'];
  return isGroup(node) ? firstsIn(node.alternatives, direction) : [node];
}
