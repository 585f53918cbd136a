// Guesses at the loops that need not give text back, in a dialect that can say so. Each is checked afterwards.
import { insert } from '../../text/span';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { isCharacterLike, nodesOf } from '../syntax/tree';
import type { Guess } from './rewrites';

export function hasAtomicGroups({ flags }: Regex): boolean {
  return flags.dialect.syntax.atomicGroup !== undefined;
}

/** `(?:\w+\s?)+` to `(?:\w++\s?)+`, or to `(?>(?:\w+\s?)+)`. The smallest changes come first. */
export function atomicRewrites(loop: AST.Quantifier): Guess[] {
  const loops = nodesOf(loop)
    .filter((node) => node.type === 'Quantifier')
    .filter(givesBack);
  const runs = loops.filter(({ element }) => isCharacterLike(element)).map(({ end }) => insert(end, '+'));
  const { element } = loop;
  const isPlainGroup = element.raw.startsWith('(?:');
  return [
    ...runs.map((run) => [run]),
    ...(runs.length > 1 ? [runs] : []),
    ...(isPlainGroup ? [[{ start: element.start + 2, end: element.start + 3, text: '>' }]] : []),
    // Several releases of CPython 3.11 and 3.12 mishandle a possessive count on a group.
    ...loops
      .filter((each) => !isCharacterLike(each.element))
      .toReversed()
      .map(({ start, end }) => [insert(start, '(?>'), insert(end, ')')]),
  ];
}

function givesBack({ min, max, greedy, possessive, parent }: AST.Quantifier): boolean {
  const isWrapped = parent.elements.length === 1 && isAtomicNode(parent.parent);
  return min < max && greedy && !possessive && !isWrapped;
}

export function isAtomicNode(node: AST.Node): boolean {
  return node.type === 'AtomicGroup' || (node.type === 'Quantifier' && node.possessive === true);
}
