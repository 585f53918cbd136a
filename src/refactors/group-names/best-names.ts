// Settles which group gets which of its candidates.
import type { Regex } from '../../regex/regex';
import { contains } from '../../text/span';
import type { Candidate, Group } from './candidates';
import { namesApart } from './namesakes';
import { joined } from './words';

export interface ChosenName {
  readonly name: string;
  readonly origin: 'existing' | 'code' | 'pattern' | 'number';
}

export interface NameLimits {
  /** The names that no further group can have. */
  readonly inUse: ReadonlySet<string>;
  /** What tells this regex from the others in its file. */
  readonly qualifier?: string;
  readonly isReserved: (name: string) => boolean;
}

/** A name for each group. New ones are in camel case. */
export function bestNames(
  regex: Regex,
  groups: readonly Group[],
  { inUse, qualifier, isReserved }: NameLimits,
): ChosenName[] {
  const taken = new Set(inUse);
  const chosen = regex.groups.map(({ name }): ChosenName | undefined =>
    name === null ? undefined : { name, origin: 'existing' },
  );
  const nameOf = (group: number): string | undefined => chosen[group - 1]?.name;

  // A name that belongs to another regex of the file is told apart by this regex's own: `endYear` beside `year`.
  const foreign = new Set([...taken].filter((name) => !regex.groups.some((group) => group.name === name)));

  const settle = (index: number, wish: string | undefined, origin: ChosenName['origin']): void => {
    const name = wish && qualifier && qualifier !== wish && foreign.has(wish) ? joined(qualifier, wish) : wish;
    if (name === undefined || taken.has(name) || isReserved(name)) return;
    taken.add(name);
    chosen[index] = { name, origin };
  };

  const ranks = groups.reduce((most, { candidates }) => Math.max(most, candidates.length), 0);
  for (let rank = 0; rank < ranks; rank++) {
    const wishes = new Map<string, { candidate: Candidate; rivals: Group[] }>();
    for (const group of groups) {
      const candidate = chosen[group.number - 1] ? undefined : group.candidates[rank];
      if (candidate)
        wishes.set(candidate.name, { candidate, rivals: [...(wishes.get(candidate.name)?.rivals ?? []), group] });
    }
    // Namesakes come last, since they may be named after their neighbours.
    for (const { candidate, rivals } of [...wishes.values()].sort((a, b) => a.rivals.length - b.rivals.length)) {
      const names = namesApart(candidate, rivals, regex, nameOf);
      rivals.forEach(({ number }, index) => settle(number - 1, names[index], candidate.origin));
    }
  }
  // A group around one other, as in `(:(\d+))?`, is named after it.
  regex.groups.forEach((group, index) => {
    const [inner, another] = regex.groups.slice(index + 1, index + 3).filter((other) => contains(group, other));
    const isWrapper = inner && !another && group.alternatives.length === 1;
    const innerName = isWrapper && !chosen[index] ? chosen[index + 1]?.name : undefined;
    settle(index, innerName && `${innerName}Part`, 'pattern');
  });
  return chosen.map((each, index) => {
    let name = `group${index + 1}`;
    for (let copy = 2; taken.has(name); copy++) name = `group${index + 1}_${copy}`;
    return each ?? { name, origin: 'number' };
  });
}
