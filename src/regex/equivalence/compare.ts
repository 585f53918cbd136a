// Whether a rewritten regex does what the original did: decided on automata, and never sampled.
import type { Budget } from '../automaton/budget';
import type { Regex } from '../regex';
import { allTerms, keepsCaptures, minLength, subtermsOf, type Term, termOf } from '../terms/term';
import { termKey } from '../terms/term-key';
import { type Region, regionsWithin } from './differing-parts';
import { differingRegisters } from './differing-registers';
import { groupsIn, isRegular, registersOf, WHOLE_MATCH } from './tagged-nfa';

/** Enough for a loop with its neighbours, or for most whole patterns. */
const UNITS_PER_REGION = 40_000;

/**
 * Proves that two regexes with the same flags match the same text from every start of every input, and returns the
 * groups that may capture something else. So an empty list means that no program can tell them apart by running them.
 * Undefined where the match differs, or where that cannot be ruled out.
 */
export function groupsChangedBy(original: Regex, rewritten: Regex, budget: Budget): number[] | undefined {
  const [one, other] = [termOf(original), termOf(rewritten)];
  const namesOf = ({ groups }: Regex): string => JSON.stringify(groups.map(({ name }) => name));
  if (!one || !other || namesOf(original) !== namesOf(rewritten)) return undefined;
  if (termKey(one) === termKey(other)) return [];
  const referenced = new Set(allTerms(one).flatMap((term) => (term.kind === 'backreference' ? term.groups : [])));

  // A search that passes over an empty match goes on to the next way to match, as if something after it had failed.
  const isFollowed = original.flags.retriesEmpty === true && !original.flags.sticky && minLength(one) === 0;
  // Where loops keep captures, a lookaround's depend on its earlier runs too.
  const hasHistory = allTerms(one).some(
    (term) => term.kind === 'repeat' && term.max > 1 && keepsCaptures(term) && capturingLookarounds(term).length > 0,
  );

  // A small region is cheap, but assumes the worst of its surroundings. A wider one may show a difference harmless.
  let differing = WHOLE_MATCH;
  for (const region of regionsWithin({ original: one, rewritten: other, isFollowed }).reverse()) {
    if (hasHistory && capturingLookarounds(region.original).length > 0) continue;
    const found = isComparable(region, referenced)
      ? budget.attempt(UNITS_PER_REGION, (share) => differingRegisters(region, original.flags, share))
      : undefined;
    differing = found ?? differing;
    if (!found) break;
  }
  if (differing & WHOLE_MATCH) return undefined;
  return original.groups.flatMap((_, index) => (differing & registersOf(index + 1) ? index + 1 : []));
}

/** With something after it that the proof cannot see into, so that all its ways to match count, and not only the first. */
export function withUnknownSequel({ source, flags, pattern, nodes, groups, lowering }: Regex): Regex {
  const span = { start: source.length, end: source.length };
  const unknown: Term = { kind: 'backreference', groups: [], ignoreCase: false, isSurelySet: false, span };
  const root: Term = { kind: 'sequence', terms: [lowering.root, unknown], span: pattern };
  return { source, flags, pattern, nodes, groups, lowering: { ...lowering, root } };
}

function isComparable({ original, rewritten }: Region, referenced: ReadonlySet<number>): boolean {
  // With a reference to a group inside, what follows would depend on more than where the region ends.
  const isReferenced = [original, rewritten].flatMap(groupsIn).some((group) => referenced.has(group));
  return (
    isRegular(original) &&
    isRegular(rewritten) &&
    !isReferenced &&
    capturingLookarounds(original).join() === capturingLookarounds(rewritten).join()
  );
}

/** The automaton does not follow the captures inside these, so both regexes must have the same ones. */
function capturingLookarounds(term: Term): string[] {
  if (term.kind !== 'look') return subtermsOf(term).flatMap(capturingLookarounds);
  return term.negate || groupsIn(term).length === 0 ? [] : [termKey(term)];
}
