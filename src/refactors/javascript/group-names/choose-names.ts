import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { groupReadsOf } from '../../../languages/javascript/uses/group-reads';
import type { Regex } from '../../../regex/dialects/javascript/parse';
import { contains } from '../../../text/span';
import { type Candidate, type Group, groupsWithCandidates } from './candidates';
import { qualifierOf } from './from-regex-name';
import { isInherited } from './name-problems';
import { namesApart } from './namesakes';
import { hasUncheckedUses } from './obstacles';
import { joined } from './words';

export interface ChosenName {
  readonly name: string;
  readonly origin: 'existing' | 'code' | 'pattern' | 'number';
}

const cache = new WeakMap<JavaScriptSite, readonly ChosenName[]>();

/** A name for each group, all different unless the pattern already repeats one. */
export function chooseNames(site: JavaScriptSite, regex: Regex): readonly ChosenName[] {
  let names = cache.get(site);
  if (!names) cache.set(site, (names = bestNames(site, regex)));
  return names;
}

function bestNames(site: JavaScriptSite, regex: Regex): ChosenName[] {
  const groups = groupsWithCandidates(site, regex);
  const taken = namesInUse(site, regex);
  const chosen = regex.groups.map(({ name }): ChosenName | undefined =>
    name === null ? undefined : { name, origin: 'existing' },
  );
  const nameOf = (group: number): string | undefined => chosen[group - 1]?.name;

  // A name that belongs to another regex of the file is told apart by this regex's own: `endYear` beside `year`.
  const foreign = new Set([...taken].filter((name) => !regex.groups.some((group) => group.name === name)));
  const qualifier = qualifierOf(site);

  const settle = (index: number, wish: string | undefined, origin: ChosenName['origin']): void => {
    const name = wish && qualifier && qualifier !== wish && foreign.has(wish) ? joined(qualifier, wish) : wish;
    if (name === undefined || taken.has(name) || isInherited(name)) return;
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

/** The names that no further group can have. One that the code already asks for, in vain, would start to have a value. */
export function namesInUse(site: JavaScriptSite, regex: Regex): Set<string> {
  const reads = site.views.map((view) => groupReadsOf(view, regex, view.possibleUsage));
  const [named, replacements] = [reads.flatMap((each) => each.named), reads.flatMap((each) => each.replacements)];
  return new Set([
    ...regex.groups.flatMap(({ name }) => name ?? []),
    ...(hasUncheckedUses(site, regex) ? site.views.flatMap(namesInFile) : []),
    ...named.map(({ name }) => name),
    ...replacements.flatMap(({ substitutions }) =>
      substitutions.flatMap((each) => (each.kind === 'name' ? each.name : [])),
    ),
  ]);
}

/** The names that code out of view could mix up with this regex's: by reading them, or by joining two regexes. */
function namesInFile({ script, usage }: JavaScriptSite): string[] {
  const reads = /(?:\$<|\bgroups[!?]*\.)([\p{ID_Continue}$]+)/gu;
  const definitions = /\(\?<([\p{ID_Continue}$]+)>/gu;
  return (usage.escapes.length > 0 ? [reads, definitions] : [reads]).flatMap((mention) =>
    Array.from(script.text.matchAll(mention), ([, name = '']) => name),
  );
}
