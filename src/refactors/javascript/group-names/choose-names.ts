import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { groupReadsOf } from '../../../languages/javascript/groups/group-reads';
import type { Regex } from '../../../regex/regex';
import { bestNames, type ChosenName } from '../../group-names/best-names';
import { groupsWithCandidates } from './candidates';
import { qualifierOf } from './from-regex-name';
import { isInherited } from './name-problems';

const cache = new WeakMap<JavaScriptSite, readonly ChosenName[]>();

/** A name for each group, all different unless the pattern already repeats one. */
export function chooseNames(site: JavaScriptSite, regex: Regex): readonly ChosenName[] {
  let names = cache.get(site);
  if (!names) cache.set(site, (names = namesFor(site, regex)));
  return names;
}

function namesFor(site: JavaScriptSite, regex: Regex): ChosenName[] {
  const limits = { inUse: namesInUse(site, regex), qualifier: qualifierOf(site), isReserved: isInherited };
  return bestNames(regex, groupsWithCandidates(site, regex), limits);
}

/** The names that no further group can have. One that the code already asks for, in vain, would start to have a value. */
export function namesInUse(site: JavaScriptSite, regex: Regex): Set<string> {
  const reads = site.views.map((view) => groupReadsOf(view, regex, view.possibleUsage));
  const [named, replacements] = [reads.flatMap((each) => each.named), reads.flatMap((each) => each.replacements)];
  return new Set([
    ...regex.groups.flatMap(({ name }) => name ?? []),
    ...(site.outOfView('groups') ? site.views.flatMap(namesInFile) : []),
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
