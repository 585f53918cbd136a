// Tells from two versions of a pattern which groups were renamed, and which got another number.
import type { Regex } from '../../regex/regex';
import { bodyStart } from '../../regex/syntax/tree';

type Group = Regex['groups'][number];

export interface Rename {
  readonly from: string;
  readonly to: string;
}

function withoutNames(source: string): string {
  return source.replace(/(\(\?P?|\\k)<(?![=!])[^<>]*>/g, '$1<>').replace(/(\(\?P=|\(\?\()[^\d()][^()]*\)/g, '$1)');
}

/** Where a group's name is written, or the group itself where it has none. */
export function nameStartOf({ name, raw, start }: Group): number {
  return name === null ? start : start + raw.search(/[<']/) + 1;
}

function bodyOf(group: Group): string {
  return withoutNames(group.raw.slice(bodyStart(group) - group.start));
}

/** For each group of `before`, the one that it has become in `after`, where that can be told. */
export function successorsOf(before: Regex, after: Regex): Map<Group, Group> {
  const successors = new Map<Group, Group>();
  const taken = new Set<Group>();
  /** Pairs the groups that are left, in order, wherever a key is as common before as after. */
  const pairBy = (keyOf: (group: Group) => string | null): void => {
    const byKey = new Map<string, [Group[], Group[]]>();
    for (const [side, { groups }] of [before, after].entries())
      for (const group of groups) {
        const key = successors.has(group) || taken.has(group) ? null : keyOf(group);
        if (key === null) continue;
        if (!byKey.has(key)) byKey.set(key, [[], []]);
        byKey.get(key)?.[side]?.push(group);
      }
    for (const [olds, news] of byKey.values())
      for (const [index, group] of olds.length === news.length ? olds.entries() : []) {
        const successor = news[index] ?? group;
        successors.set(group, successor);
        taken.add(successor);
      }
  };
  if (withoutNames(before.source) !== withoutNames(after.source)) {
    pairBy(({ name }) => name);
    pairBy(bodyOf);
    // A group that only repeats more or less often is still that group.
    pairBy((group) => bodyOf(group).replace(/[*+?]|\{[\d,]+\}/g, ''));
    pairBy(({ name }) => (name === null ? 'unnamed' : 'named'));
  }
  pairBy(() => 'any');
  return successors;
}

/**
 * In an order in which each new name is free. Names that only change places are left out: their uses still find a
 * group, and moving the names is the point of such an edit.
 */
export function renamesBetween(before: Regex, after: Regex): Rename[] {
  const wanted = new Map<string, string>();
  const staying = new Set<string>();
  for (const [{ name: from }, { name: to }] of successorsOf(before, after))
    if (from !== null && to !== null)
      if (from === to) staying.add(from);
      else if (!wanted.has(from)) wanted.set(from, to);
  for (const name of staying) wanted.delete(name);
  const ordered: Rename[] = [];
  for (let count = -1; count < ordered.length;) {
    count = ordered.length;
    for (const [from, to] of wanted)
      if (!wanted.has(to)) {
        ordered.push({ from, to });
        wanted.delete(from);
      }
  }
  return ordered;
}
