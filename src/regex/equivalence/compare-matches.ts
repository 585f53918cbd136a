// Two regexes that accept the same texts may still match other stretches of them, as `a+` and `a+?` do.
import { overlaps, type Span } from '../../text/span';
import { Budget } from '../automaton/budget';
import { CharSet, MAX_CODE_POINT, MAX_CODE_UNIT, SURROGATES } from '../chars/char-set';
import type { Regex } from '../regex';
import { allTerms, minLength, type Term } from '../terms/term';
import { groupsChangedBy } from './compare';
import type { Capture, Comparison, MatchComparison } from './comparison';
import { plainestFirst } from './distinct-examples';
import { execute } from './execute';
import { isAnchored } from './search';
import { asTexts, trialTexts } from './trial-texts';

const UNITS_FOR_PROOF = 200_000;
const UNITS_FOR_EXAMPLE = 100_000;
const BEYOND_ONE_UNIT = SURROGATES.union(CharSet.range(MAX_CODE_UNIT + 1, MAX_CODE_POINT));

/** Whether `exec` is proved to give the same result for both, on every text. */
export function areInterchangeable(before: Regex, after: Regex, budget: Budget): boolean {
  const both = [before, after];
  if (before.flags.unicode !== after.flags.unicode && !both.every(ignoresSurrogates)) return false;
  if (before.flags.sticky !== after.flags.sticky && both.some(({ lowering }) => !isAnchored(lowering.root)))
    return false;
  return budget.attempt(UNITS_FOR_PROOF, (share) => groupsChangedBy(before, after, share))?.length === 0;
}

/** Whether its terms do the same on code points as on UTF-16 units. */
function ignoresSurrogates({ lowering: { root } }: Regex): boolean {
  const isAffected = (term: Term): boolean =>
    term.kind === 'chars'
      ? term.set.overlaps(BEYOND_ONE_UNIT)
      : term.kind === 'backreference' || term.kind === 'sequence-property';
  // An empty match may lie within a pair.
  return minLength(root) > 0 && !allTerms(root).some(isAffected);
}

/** For two regexes that are proved interchangeable. */
export function compareRepeatedMatches({ flags: before }: Regex, { flags: after }: Regex): MatchComparison {
  return before.global === after.global ? { kind: 'same' } : { kind: 'global-flag', isAdded: after.global };
}

/** For two regexes that are not proved interchangeable. */
export function compareMatches(before: Regex, after: Regex, budget: Budget): MatchComparison {
  return differingCapture(before, after, budget) ?? otherGroups(before, after) ?? { kind: 'unknown' };
}

/** All that is known of what `exec` returns, for the texts that both accept. Empty where nothing is. */
export function matchChanges(before: Regex, after: Regex, comparison: Comparison): MatchComparison[] {
  const canRun = [before, after].every(({ lowering }) => lowering.isFaithful && !lowering.isOpaque);
  const first =
    comparison.kind === 'same'
      ? comparison.matches
      : canRun
        ? differingCapture(before, after, new Budget(Infinity), overlaps)
        : undefined;
  if (first?.kind === 'same' || first?.kind === 'global-flag') return [first];
  const changes = [first, otherGroups(before, after), compareRepeatedMatches(before, after)].filter(
    (change) => change !== undefined,
  );
  return changes.filter(({ kind }, at) => kind !== 'same' && changes.findIndex((each) => each.kind === kind) === at);
}

/** Where one accepts more, it also finds matches elsewhere in a text. `isWorthShowing` can leave those out. */
function differingCapture(
  before: Regex,
  after: Regex,
  budget: Budget,
  isWorthShowing: (old: Span, fresh: Span) => boolean = () => true,
): MatchComparison | undefined {
  const pairs = groupPairs(before, after);
  let found: MatchComparison | undefined;
  budget.attempt(UNITS_FOR_EXAMPLE, (share) => {
    for (const text of asTexts(plainestFirst(trialTexts([before, after])), [before, after])) {
      const [one, other] = [execute(before, text, share), execute(after, text, share)];
      if (one?.kind !== 'match' || other?.kind !== 'match') continue;
      const [[oldMatch], [newMatch]] = [one.captures, other.captures];
      if (!oldMatch || !newMatch || !isWorthShowing(oldMatch, newMatch)) continue;
      const captureOf = (span: Span | undefined): Capture | undefined =>
        span && { text: text.slice(span.start, span.end), index: span.start };
      for (const [group, now] of pairs) {
        const [old, fresh] = [captureOf(one.captures[group]), captureOf(other.captures[now])];
        if (old?.text === fresh?.text && (found || old?.index === fresh?.index)) continue;
        const name = group === now ? undefined : namesOf(before)[group - 1];
        found = { kind: 'different', text, group, ...(name !== undefined && { name }), before: old, after: fresh };
        // The same text in another place says less, so the search goes on after one.
        if (old?.text !== fresh?.text) return;
      }
    }
  });
  return found;
}

/** The number of each group before and after, as code finds it: by its name if that has stayed, and else by its number. */
function groupPairs(before: Regex, after: Regex): (readonly [number, number])[] {
  const names = namesOf(after);
  const groups = namesOf(before).flatMap((name, at) => {
    const now = name !== undefined && names[at] !== name && names.includes(name) ? names.indexOf(name) : at;
    return now < names.length ? [[at + 1, now + 1] as const] : [];
  });
  return [[0, 0], ...groups];
}

function otherGroups(before: Regex, after: Regex): MatchComparison | undefined {
  const [oldNames, newNames] = [namesOf(before), namesOf(after)];
  const isSame = JSON.stringify(oldNames) === JSON.stringify(newNames);
  return isSame ? undefined : { kind: 'other-groups', before: oldNames, after: newNames };
}

function namesOf({ groups }: Regex): (string | undefined)[] {
  return groups.map(({ name }) => name ?? undefined);
}
