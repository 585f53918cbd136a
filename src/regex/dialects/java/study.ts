// What the JDK works out of a pattern as it compiles it. That decides how a loop runs, and which lookbehinds are valid.
import type * as AST from '../../syntax/ast';
import { ancestorsOf, isCharacterLike } from '../../syntax/tree';

const isLookaround = (node: AST.Node): boolean => node.type === 'Assertion' && 'alternatives' in node;
export const isLookbehind = (node: AST.Node): node is AST.LookbehindAssertion =>
  node.type === 'Assertion' && node.kind === 'lookbehind';
export const isGroup = (node: AST.Node): node is AST.Group | AST.CapturingGroup =>
  node.type === 'Group' || node.type === 'CapturingGroup';

/** A node and what is below it, without the insides of lookarounds, which the JDK does not study. */
function studied(node: AST.Element): AST.Element[] {
  if (node.type === 'Quantifier') return [node, ...studied(node.element)];
  if (!('alternatives' in node) || isLookaround(node)) return [node];
  return [node, ...node.alternatives.flatMap(({ elements }) => elements.flatMap(studied))];
}

/** Whether it has no alternatives and no varying count. A loop takes such a group without recursion, and never goes back into it. */
function isDeterministic(root: AST.Element): boolean {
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

/** A group such as that of `(\w)+` is set again once the rest has matched. That shows only inside another loop. */
export function setsAgain(node: AST.Quantifier): boolean {
  const isLoop = (outer: AST.Node): boolean => outer.type === 'Quantifier' && recurses(outer);
  return node.element.type === 'CapturingGroup' && node.greedy && node.min < node.max && ancestorsOf(node).some(isLoop);
}

const MAX_INT = 2 ** 31 - 1;
const asInt = (sum: number): number => (Number.isNaN(sum) ? NaN : sum | 0);

/** As the JDK adds it up, in 32 bits and with few checks for overflow. NaN where it finds none. */
export function maxLengthOf(node: AST.LookbehindAssertion): number {
  return lengthAfter(0, [{ ...node, type: 'Group', modifiers: null }]);
}

function lengthAfter(start: number, elements: readonly AST.Element[]): number {
  const pending = elements.toReversed();
  // After a branch the JDK counts from 0 again, and adds what came before at the end.
  let [before, length] = [0, start];
  const branch = (rows: readonly (readonly AST.Element[])[]): void => {
    before += length + Math.max(-1, ...rows.map((row) => lengthAfter(0, row)));
    length = 0;
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'Backreference' || (node.type === 'Quantifier' && recurses(node))) return NaN;
    if (isCharacterLike(node)) length += 1;
    else if (node.type === 'Special') length += node.construct === 'lineBreak' ? 2 : 0;
    else if (node.type === 'AtomicGroup') length = lengthAfter(length, [{ ...node, type: 'Group', modifiers: null }]);
    else if (isGroup(node)) {
      const rows = node.alternatives.map((each) => each.elements);
      if (rows.length > 1) branch(rows);
      else pending.push(...rows.flat().reverse());
    } else if (node.type === 'Quantifier') {
      const { element, max, greedy, possessive } = node;
      if (isOptional(node) && isGroup(element) && !possessive) branch([[element], []]);
      else if (isOptional(node)) length = lengthAfter(length, [element]);
      else if (max === Infinity && greedy && !possessive && isCharacterLike(element)) length += MAX_INT;
      else {
        const round = lengthAfter(0, [element]);
        const sum = asInt(Math.imul(round, Math.min(max, MAX_INT)) + length);
        if (Number.isNaN(round) || sum < length) return NaN;
        length = sum;
      }
    }
    length = asInt(length);
  }
  return asInt(before + length);
}
