// From paths in the automaton back to the parts of the pattern that a person would blame.
import type { AST } from '@eslint-community/regexpp';
import type { Move } from '../automaton/automaton';
import { contains, type Span } from '../span';
import { ancestorsOf } from '../syntax/tree';
import type { Walk } from './walks';

export interface Cause {
  /**
   * `nested`: the loop `guilty` holds a loop, and they can split a text in several ways. `overlap`: two parts of the
   * loop `guilty` match the same text. `chain`: an earlier loop can hand any amount of text to `guilty`. `search`:
   * `guilty` reads the same text again from every start.
   */
  readonly kind: 'nested' | 'overlap' | 'chain' | 'search';
  readonly guilty: Span;
  /** What it overlaps with: the inner loops, the two parts, or the earlier loop. */
  readonly others: readonly Span[];
}

/** Spans without their nodes, so that a cached verdict does not keep a syntax tree alive. */
function cause(kind: Cause['kind'], guilty: Span, others: readonly Span[]): Cause {
  const bare = ({ start, end }: Span): Span => ({ start, end });
  return { kind, guilty: bare(guilty), others: others.map(bare) };
}

/** The cause of two ways round one loop. */
export function twoWaysCause({ steps }: Walk): Cause | undefined {
  const differing = steps.flatMap(([a, b]) => (a && b && a !== b ? [[a, b] as const] : []));
  // Where the two paths meet again, only the rounds that they take to get there are part of the cause.
  const involved = differing.flatMap(([a, b]) => [
    ...(a.target.node === b.target.node ? [] : [a.target.node, b.target.node]),
    ...(a.round?.quantifier === b.round?.quantifier ? [] : [a.round?.quantifier, b.round?.quantifier]),
  ]);
  const known = involved.filter((node) => node !== undefined);
  const nodes = known.length > 0 ? known : differing.flatMap(([a]) => a.target.node ?? []);
  const [firstNode] = nodes;
  const guilty = firstNode && loopsAround(firstNode).find((loop) => nodes.every((node) => contains(loop, node)));
  if (!guilty) return firstNode && cause('overlap', firstNode, []);

  const innerLoops = differing.flatMap(([a, b]) => {
    const [aroundA, aroundB] = [a, b].map(({ target }) => (target.node ? loopsAround(target.node) : [])) as [
      AST.Quantifier[],
      AST.Quantifier[],
    ];
    const unshared = [
      ...aroundA.filter((loop) => !aroundB.includes(loop)),
      ...aroundB.filter((loop) => !aroundA.includes(loop)),
    ];
    const rounds = a.round?.quantifier === b.round?.quantifier ? [] : [a.round?.quantifier, b.round?.quantifier];
    return [...rounds, ...unshared].filter(
      (loop) => loop?.type === 'Quantifier' && loop !== guilty && loop.min < loop.max,
    );
  });
  const inner = [...new Set(innerLoops)].filter((loop) => loop !== undefined).sort((a, b) => a.start - b.start);
  if (inner.length > 0) return cause('nested', guilty, inner.slice(0, 2));
  const [a, b] =
    differing.find(([one, other]) => one.target.node !== other.target.node)?.map(({ target }) => target.node) ?? [];
  return cause('overlap', guilty, a && b ? partsApart(a, b) : []);
}

/** The cause of a chain. The first two routes of its pump are the two loops. */
export function chainCause({ steps }: Walk): Cause | undefined {
  const [earlier, guilty] = [0, 1].map((route) => outermostLoop(steps.flatMap((moves) => moves[route] ?? [])));
  if (!guilty) return undefined;
  return earlier ? cause('chain', guilty, earlier === guilty ? [] : [earlier]) : cause('search', guilty, []);
}

/** Undefined for the search loop. */
function outermostLoop(cycle: readonly Move[]): AST.Node | undefined {
  const loops = cycle.flatMap(({ round, target }) => {
    if (!round || round.kind === 'copy' || !target.node) return [];
    return target.node.type === 'Backreference' ? target.node : round.quantifier;
  });
  return loops.find((loop) => loops.every((other) => contains(loop, other))) ?? loops[0];
}

/** Innermost first, and the node itself where it is one. */
function loopsAround(node: AST.Node): AST.Quantifier[] {
  return [node, ...ancestorsOf(node)].filter(
    (each): each is AST.Quantifier => each.type === 'Quantifier' && each.max > 1,
  );
}

/** The largest parts around two nodes that are still apart: two alternatives, or two elements of one. */
function partsApart(a: AST.Node, b: AST.Node): AST.Node[] {
  const largest = (node: AST.Node, other: AST.Node): AST.Node =>
    [node, ...ancestorsOf(node)].findLast((outer) => !contains(outer, other)) ?? node;
  return [largest(a, b), largest(b, a)].sort((x, y) => x.start - y.start);
}
