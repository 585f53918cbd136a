// What a rewrite has to pass.
import type { AST } from '@eslint-community/regexpp';
import type { Budget } from '../automaton/budget';
import { matchSameStretches } from '../automaton/equivalence';
import { match, type MatchResult } from '../matcher/match';
import { programOf } from '../matcher/program';
import { contains, type Span } from '../span';
import type { Regex } from '../syntax/parse';
import { ancestorsOf, referencedGroups } from '../syntax/tree';
import { allTerms, type Term, termOf } from '../terms';

const STEPS_PER_INPUT = 4_000;
const UNITS_PER_COMPARISON = 20_000;

/**
 * Proves that two regexes accept the same strings, where they differ only in the text of `loop`. The automata compare
 * the loop alone, and then with more and more of its neighbours, so that a backreference elsewhere is no obstacle.
 */
export function acceptSameStrings(before: Regex, after: Regex, loop: AST.Node, budget: Budget): boolean {
  const isReferredTo = before.nodes.some(
    (node) =>
      node.type === 'Backreference' &&
      referencedGroups(node).some((group) => contains(loop, group) || contains(group, loop)),
  );
  if (isReferredTo || before.groups.length !== after.groups.length) return false;
  const growth = after.source.length - before.source.length;
  return regionsAround(loop).some((region) => {
    const left = termFor(before, region);
    const right = termFor(after, { start: region.start, end: region.end + growth });
    return (
      left &&
      right &&
      budget.attempt(UNITS_PER_COMPARISON, (share) => matchSameStretches(left, right, before.flags, share))
    );
  });
}

/** The loop, the loop with the elements next to it, and the alternatives around it. */
function regionsAround(loop: AST.Node): Span[] {
  const regions: Span[] = [loop];
  let inner = loop;
  for (const outer of ancestorsOf(loop)) {
    if (outer.type === 'Alternative') {
      const at = outer.elements.findIndex((element) => element === inner);
      const near = outer.elements.slice(Math.max(0, at - 1), at + 2);
      regions.push({ start: near[0]?.start ?? outer.start, end: near.at(-1)?.end ?? outer.end }, outer);
    }
    inner = outer;
  }
  return regions.filter(
    (region, index) => region.start !== regions[index - 1]?.start || region.end !== regions[index - 1]?.end,
  );
}

/** The terms of the elements that make up a region. Undefined where it is not a run of whole elements. */
function termFor(regex: Regex, region: Span): Term | undefined {
  const root = termOf(regex);
  const alternative = regex.nodes.findLast(
    (node): node is AST.Alternative => node.type === 'Alternative' && contains(node, region),
  );
  if (!root || !alternative) return undefined;
  const terms = allTerms(root);
  const parts = alternative.elements
    .filter((element) => contains(region, element))
    .map((element) => terms.find(({ node }) => contains(element, node)));
  const length = alternative.elements.reduce(
    (sum, element) => sum + (contains(region, element) ? element.end - element.start : 0),
    0,
  );
  const isWhole = length === region.end - region.start && parts.every((part) => part !== undefined);
  return isWhole ? { kind: 'sequence', terms: parts, node: alternative } : undefined;
}

/** Runs regexes beside an original one. */
export class Comparison {
  private readonly expected: readonly { readonly input: string; readonly result: MatchResult }[];

  constructor(
    original: Regex,
    inputs: readonly string[],
    private readonly budget: Budget,
  ) {
    this.expected = inputs.flatMap((input) => {
      const result = this.run(original, input, STEPS_PER_INPUT);
      return result ? [{ input, result }] : [];
    });
  }

  /** The groups whose captures differ on some input. Undefined where the match itself does. */
  changedGroups(rewritten: Regex): number[] | undefined {
    const changed = new Set<number>();
    for (const { input, result } of this.expected) {
      const actual = this.run(rewritten, input, 10 * STEPS_PER_INPUT);
      if (actual?.kind !== result.kind) return undefined;
      if (result.kind !== 'match' || actual.kind !== 'match') continue;
      result.captures.forEach((span, group) => {
        const other = actual.captures[group];
        if (span?.start !== other?.start || span?.end !== other?.end) changed.add(group);
      });
      if (changed.has(0)) return undefined;
    }
    return [...changed].sort((a, b) => a - b);
  }

  private run(regex: Regex, input: string, maxSteps: number): MatchResult | undefined {
    const program = programOf(regex);
    const result = program && match(program, input, { maxSteps });
    this.budget.spend(1 + (result?.steps ?? 0) / 16);
    return result?.kind === 'out-of-steps' ? undefined : result;
  }
}
