// A name that is guessed for several groups goes to those that fit it most tightly.
import type { Regex } from '../../regex/regex';
import { ancestorsOf } from '../../regex/syntax/tree';
import { contains } from '../../text/span';
import { type Holder, tightest } from './agreement';
import type { Candidate, Group } from './candidates';
import { typicalValuesOf } from './typical-values';

/** The others lose that candidate, and fall back on their next. */
export function withContestsSettled(groups: readonly Group[], regex: Regex): Group[] {
  const holders = groups.filter((group): group is Group & Holder => !!group.part && !!group.outline);
  const loses = (group: Group, { name, isContestable }: Candidate): boolean => {
    if (!isContestable || typicalValuesOf(name).length === 0) return false;
    const rivals = holders.filter(
      (other) =>
        other === group || (other.candidates.some((each) => each?.name === name) && standTogether(group, other, regex)),
    );
    return rivals.length > 1 && !tightest(rivals).some((each) => each === group);
  };
  return groups.map((group) => ({
    ...group,
    candidates: group.candidates.map((candidate) => (candidate && loses(group, candidate) ? undefined : candidate)),
  }));
}

/** Groups in different alternatives, or one in the other, can be the same thing. */
function standTogether(one: Group, other: Group, { groups }: Regex): boolean {
  const [a, b] = [groups[one.number - 1], groups[other.number - 1]];
  if (!a || !b || contains(a, b) || contains(b, a)) return false;
  return ancestorsOf(a).find((node) => contains(node, b))?.type === 'Alternative';
}
