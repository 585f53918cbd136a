// Alternatives that no input can satisfy. The automaton errs toward matching, so what it rules out is certain.
import { contains } from '../../text/span';
import { Budget } from '../automaton/budget';
import { nfaOf, type State } from '../automaton/nfa';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import type { Regex } from '../regex';
import { ancestorsOf, isClass, isGroup, isLookaround, nodeAt, nodesOf } from '../syntax/tree';
import { termOf } from '../terms/term';
import { contradictedAlternatives } from './contradicted-lookarounds';

const UNITS = 6_000;

/** The outermost ones. Where the whole pattern is dead, that is each of its alternatives. */
export function deadAlternatives(regex: Regex): AST.Alternative[] {
  const dead = [...new Set([...unreachedAlternatives(regex), ...contradictedAlternatives(regex)])];
  return dead.filter((inner) => !dead.some((outer) => outer !== inner && contains(outer, inner)));
}

/** The NFA judges anchors and boundaries, and a lookaround only by the character next to it. */
function unreachedAlternatives(regex: Regex): AST.Alternative[] {
  const root = regex.nodes.some((node) => couldContradict(node, regex)) ? termOf(regex) : undefined;
  const states =
    root &&
    new Budget(UNITS).attempt(
      UNITS,
      (budget) => nfaOf(root, { flags: { ...regex.flags, sticky: false }, budget }).states,
    );
  if (!states) return [];
  const live = new Set<AST.Node>();
  for (const { span } of reachingAMatch(states))
    for (
      let outer: AST.Node | null | undefined = span && nodeAt(regex.pattern, span.start);
      outer && !live.has(outer);
      outer = outer.parent
    )
      live.add(outer);

  const dead = (alternatives: readonly AST.Alternative[]): AST.Alternative[] =>
    alternatives.flatMap((alternative) => {
      if (!live.has(alternative))
        return alternative.elements.some((each) => mustConsume(each, regex)) ? [alternative] : [];
      const groups = alternative.elements.map((element) =>
        element.type === 'Quantifier' && element.max > 0 ? element.element : element,
      );
      return groups.filter(isGroup).flatMap((group) => dead(group.alternatives));
    });
  return dead(regex.pattern.alternatives);
}

function reachingAMatch(states: readonly State[]): Set<State> {
  const sources = new Map<State, State[]>(states.map((state) => [state, []]));
  for (const state of states)
    for (const { target, entersLookaround } of state.transitions)
      if (!entersLookaround) sources.get(target)?.push(state);
  const found = new Set(states.filter(({ scope, exits }) => !scope && exits.some(({ target }) => !target)));
  for (const state of found) for (const source of sources.get(state) ?? []) found.add(source);
  return found;
}

function mustConsume(element: AST.Element, regex: Regex): boolean {
  if (element.type === 'Quantifier') return element.min > 0 && mustConsume(element.element, regex);
  if (isGroup(element))
    return element.alternatives.every(({ elements }) => elements.some((each) => mustConsume(each, regex)));
  return charactersOf(element, regex.flags) !== undefined;
}

export function isEmptyClass(node: AST.Node, regex: Regex): boolean {
  return isClass(node) && charactersOf(node, regex.flags)?.isEmpty === true;
}

/** A cheap filter: an empty class, or an assertion with text on the side that it speaks of. */
export function couldContradict(node: AST.Node, regex: Regex): boolean {
  if (isEmptyClass(node, regex)) return true;
  if (node.type !== 'Assertion' || ancestorsOf(node).some(isLookaround)) return false;
  const [before, after] = [hasNeighbour(node, -1), hasNeighbour(node, 1)];
  if (node.kind === 'word')
    return (before || after) && (before || hasNeighbour(node, -1, 'start')) && (after || hasNeighbour(node, 1, 'end'));
  return node.kind === 'start' || node.kind === 'lookbehind' ? before : after;
}

/** Whether an element that consumes, or the given anchor, comes on one side of a node. */
function hasNeighbour(node: AST.Node, direction: -1 | 1, anchor?: 'start' | 'end'): boolean {
  return ancestorsOf(node).some(
    (outer) =>
      outer.type === 'Alternative' &&
      outer.elements.some(
        (other) =>
          (direction < 0 ? other.end <= node.start : other.start >= node.end) &&
          (anchor === undefined
            ? other.type !== 'Assertion'
            : nodesOf(other).some((each) => each.type === 'Assertion' && each.kind === anchor)),
      ),
  );
}
