// Lookarounds that no text can satisfy together with their neighbours, such as that of `foo(?=bar)$`. A sample clears
// most. For the rest, the equivalence check compares the ways through the lookaround with a term that matches nothing.
import type { Span } from '../../text/span';
import { Budget } from '../automaton/budget';
import { CharSet } from '../chars/char-set';
import type { Regex } from '../regex';
import { differingRegisters } from '../equivalence/differing-registers';
import { isRegular, WHOLE_MATCH } from '../equivalence/tagged-nfa';
import { sampleText } from '../examples/sample-text';
import { accepts } from '../matcher/match';
import type * as AST from '../syntax/ast';
import { ancestorsOf, isLookaround } from '../syntax/tree';
import { passingThrough, withRoot } from '../terms/paths';
import { type Term, termOf } from '../terms/term';

const UNITS = 20_000;
const UNITS_PER_PROOF = 5_000;
const SAMPLES = [0, 1, 2, 3, 4, 5];
const STEPS_PER_SAMPLE = 2_000;

/** For each such lookaround, the outermost alternative that it leaves no way through. */
export function contradictedAlternatives(regex: Regex): AST.Alternative[] {
  const lookarounds = regex.nodes.filter((node) => isLookaround(node) && mayConflict(node));
  const root = lookarounds.length > 0 ? termOf(regex) : undefined;
  if (!root) return [];
  const budget = new Budget(UNITS);
  const isDead = (span: Span): boolean =>
    budget.attempt(UNITS_PER_PROOF, (share) => matchesNothing(passingThrough(root, span), regex, share)) ?? false;
  const holders = new Set(lookarounds.flatMap(({ parent }) => (parent?.type === 'Alternative' ? parent : [])));
  const dead = [...holders].filter(isDead).map(
    (holder) =>
      ancestorsOf(holder)
        .filter((outer) => outer.type === 'Alternative')
        .findLast(isDead) ?? holder,
  );
  return [...new Set(dead)];
}

/** A cheap filter: more of the pattern lies where it looks, or an assertion is beside it, or it may forbid nothing. */
function mayConflict(node: AST.LookaroundAssertion): boolean {
  const outers = ancestorsOf(node);
  if (outers.some(isLookaround)) return false;
  const isInSight = (other: AST.Element): boolean =>
    (node.kind === 'lookahead' ? other.start >= node.end : other.end <= node.start) ||
    (other.type === 'Assertion' && (other.end === node.start || other.start === node.end));
  const isOptional = (element: AST.Element): boolean => element.type === 'Quantifier' && element.min === 0;
  return (
    outers.some((outer) => outer.type === 'Alternative' && outer.elements.some(isInSight)) ||
    (node.negate && node.alternatives.some(({ elements }) => elements.every(isOptional)))
  );
}

function matchesNothing(term: Term, regex: Regex, budget: Budget): boolean {
  budget.spend(regex.nodes.length);
  if (!isRegular(term)) return false;
  const path = withRoot(regex, term);
  const isMatched = SAMPLES.some((variant) => {
    const text = sampleText(term, variant);
    return text !== undefined && accepts(path, text, STEPS_PER_SAMPLE);
  });
  if (isMatched) return false;
  const nothing: Term = { kind: 'chars', set: CharSet.empty, span: term.span };
  return !(
    differingRegisters({ original: term, rewritten: nothing, isFollowed: false }, path.flags, budget) & WHOLE_MATCH
  );
}
