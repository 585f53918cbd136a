// Some engines read an emoji as two UTF-16 units. Most patterns cannot tell, as with `"[^"]*"`.
import { SURROGATES } from '../chars/char-set';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { ancestorsOf, isCharacterLike, isLookaround } from '../syntax/tree';
import { minLength, subtermsOf, type Term } from '../terms/term';
import { ASTRAL, setOf } from './characters';
import { firstsIn, type Neighbour, neighboursOf } from './neighbours';

const HALVES_AND_PAIRS = SURROGATES.union(ASTRAL);

/** The two nodes of one character beyond U+FFFF, from the first. */
export function pairAt(node: AST.Node): readonly [AST.Character, AST.Character] | undefined {
  if (node.type !== 'Character' || node.value >> 10 !== 0x36 || node.parent.type !== 'Alternative') return undefined;
  const low = node.parent.elements[node.parent.elements.indexOf(node) + 1];
  return low?.type === 'Character' && low.value >> 10 === 0x37 ? [node, low] : undefined;
}

/** Whether reading units may give another match than reading code points. */
export function maySplitPair(regex: Regex): boolean {
  const paired = new Set<AST.Node>(regex.nodes.flatMap((node) => pairAt(node) ?? []));
  const isWide = (node: AST.Node): boolean =>
    isCharacterLike(node) && !paired.has(node) && setOf(node, regex)?.overlaps(HALVES_AND_PAIRS) !== false;
  const known = new Map<AST.Node, boolean>();
  const failsInPair = (step: Neighbour): boolean => {
    if (step === 'end' || step.type === 'Backreference') return false;
    if (step.type !== 'Assertion') return !isWide(step);
    if (step.kind === 'start' || step.kind === 'end' || (step.kind === 'word' && !step.negate)) return true;
    if (step.kind === 'lookahead' && !step.negate && firstsIn(step.alternatives).every(failsInPair)) return true;
    if (!known.has(step)) known.set(step, false).set(step, neighboursOf(step, 'forward').every(failsInPair));
    return known.get(step) === true;
  };
  const takesWholePairs = (node: AST.Node): boolean => {
    const { parent } = node;
    if (!isCharacterLike(node) || !HALVES_AND_PAIRS.isSubsetOf(setOf(node, regex) ?? ASTRAL)) return false;
    if (parent?.type === 'Alternative')
      return (
        parent.elements.length === 1 &&
        isLookaround(parent.parent) &&
        !regex.groups.some(({ references }) => references.length > 0)
      );
    if (parent?.type !== 'Quantifier' || parent.max < Infinity || parent.min > 1) return false;
    const around = ancestorsOf(parent);
    if (around.some((outer) => isLookaround(outer) && outer.kind === 'lookbehind')) return false;
    return neighboursOf(parent, 'forward').every((step) => (step === 'end' ? parent.greedy : failsInPair(step)));
  };
  const wide = regex.nodes.filter(
    (node) => /^(?:Alternative|Quantifier)$/.test(node.parent?.type ?? '') && isWide(node),
  );
  // A match that starts inside a pair with no assertion would have started a unit earlier.
  const startsWhole = firstsIn(regex.pattern.alternatives).every(
    (step) => step === 'end' || isCharacterLike(step) || failsInPair(step),
  );
  const stepsIntoPair =
    regex.flags.global &&
    minLength(regex.lowering.root) === 0 &&
    !firstsIn(regex.pattern.alternatives).every(failsInPair);
  return !wide.every(takesWholePairs) || !startsWhole || stepsIntoPair;
}

/** Even by code points, V8 finds an empty match inside a pair, where only negative assertions are in the way. */
export function mayMatchInsidePair({ flags, lowering: { root } }: Regex): boolean {
  const passes = (term: Term, withAssertions: boolean): boolean => {
    const inner = (part: Term): boolean => passes(part, withAssertions);
    if (term.kind === 'look') return withAssertions && (term.negate || inner(term.body));
    if (term.kind === 'boundary') return withAssertions && term.negate;
    if (term.kind === 'backreference') return withAssertions;
    if (term.kind === 'choice') return term.options.some(inner);
    if (term.kind === 'repeat') return term.min === 0 || inner(term.body);
    return (term.kind === 'sequence' || term.kind === 'capture') && subtermsOf(term).every(inner);
  };
  if (!flags.dialect.semantics.searchesInsidePairs) return false;
  // What always matches does so before the pair.
  return flags.unicode && !flags.sticky && passes(root, true) && !passes(root, false);
}
