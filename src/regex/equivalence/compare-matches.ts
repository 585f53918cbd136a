// Two regexes that accept the same texts may still match other stretches of them, as `a+` and `a+?` do.
import type { Span } from '../../text/span';
import type { Budget } from '../automaton/budget';
import type { Regex } from '../dialects/javascript/parse';
import { groupsChangedBy } from './compare';
import type { Capture, MatchComparison } from './comparison';
import { execute, plainestFirst } from './distinct-examples';
import { trialTexts } from './trial-texts';

const UNITS_FOR_PROOF = 200_000;
const UNITS_FOR_EXAMPLE = 100_000;

/** Whether `exec` is proved to give the same result for both, on every text. */
export function areInterchangeable(before: Regex, after: Regex, budget: Budget): boolean {
  if (before.flags.unicode !== after.flags.unicode || before.flags.sticky !== after.flags.sticky) return false;
  return budget.attempt(UNITS_FOR_PROOF, (share) => groupsChangedBy(before, after, share))?.length === 0;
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
