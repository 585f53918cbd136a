// Two regexes that accept the same texts may still match other stretches of them, as `a+` and `a+?` do.
import type { Span } from '../../text/span';
import type { Budget } from '../automaton/budget';
import { CharSet, MAX_CODE_POINT, MAX_CODE_UNIT, SURROGATES } from '../chars/char-set';
import type { Regex } from '../regex';
import { allTerms, minLength, type Term } from '../terms/term';
import { groupsChangedBy } from './compare';
import type { Capture, MatchComparison } from './comparison';
import { plainestFirst } from './distinct-examples';
import { execute } from './execute';
import { isAnchored } from './search';
import { trialTexts } from './trial-texts';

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
  const [oldNames, newNames] = [namesOf(before), namesOf(after)];
  const hasSameGroups = JSON.stringify(oldNames) === JSON.stringify(newNames);
  const example = budget.attempt(UNITS_FOR_EXAMPLE, (share): MatchComparison | undefined => {
    for (const text of plainestFirst(trialTexts([before, after]))) {
      const [one, other] = [execute(before, text, share), execute(after, text, share)];
      if (one?.kind !== 'match' || other?.kind !== 'match') continue;
      const group = one.captures
        .slice(0, hasSameGroups ? undefined : 1)
        .findIndex((span, at) => span?.start !== other.captures[at]?.start || span?.end !== other.captures[at]?.end);
      if (group < 0) continue;
      const captureOf = (span: Span | undefined): Capture | undefined =>
        span && { text: text.slice(span.start, span.end), index: span.start };
      return {
        kind: 'different',
        text,
        group,
        before: captureOf(one.captures[group]),
        after: captureOf(other.captures[group]),
      };
    }
    return undefined;
  });
  return example ?? (hasSameGroups ? { kind: 'unknown' } : { kind: 'other-groups', before: oldNames, after: newNames });
}

function namesOf({ groups }: Regex): (string | undefined)[] {
  return groups.map(({ name }) => name ?? undefined);
}
