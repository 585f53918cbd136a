import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { groupReadsOf } from '../../../languages/javascript/uses/group-reads';
import type { Regex } from '../../../regex/dialects/javascript/parse';
import { nameFromCode } from './from-code';
import { namesFromPattern } from './from-pattern';
import { hasUncheckedUses } from './obstacles';

export interface ChosenName {
  readonly name: string;
  readonly origin: 'existing' | 'code' | 'pattern' | 'number';
}

/** A name for each group, all different unless the pattern already repeats one. */
export function chooseNames(site: JavaScriptSite, regex: Regex): ChosenName[] {
  const { numbered } = groupReadsOf(site, regex, site.possibleUsage);
  const byShape = namesFromPattern(regex);
  const wishes = regex.groups.map(({ name }, index): ChosenName => {
    if (name !== null) return { name, origin: 'existing' };
    const fromCode = nameFromCode(index + 1, numbered, site.script);
    if (fromCode) return { name: fromCode, origin: 'code' };
    const fromPattern = byShape[index];
    return fromPattern ? { name: fromPattern, origin: 'pattern' } : { name: `group${index + 1}`, origin: 'number' };
  });

  const taken = namesInUse(site, regex);
  const chosen = [...wishes];
  for (const origin of ['code', 'pattern', 'number'])
    wishes.forEach((wish, index) => {
      if (wish.origin !== origin) return;
      let { name } = wish;
      for (let copy = 2; taken.has(name); copy++) name = `${wish.name}${/\d$/.test(wish.name) ? '_' : ''}${copy}`;
      taken.add(name);
      chosen[index] = { ...wish, name };
    });
  return chosen;
}

/** The names that no further group can have. One that the code already asks for, in vain, would start to have a value. */
export function namesInUse(site: JavaScriptSite, regex: Regex): Set<string> {
  const { named, replacements } = groupReadsOf(site, regex, site.possibleUsage);
  return new Set([
    ...regex.groups.flatMap(({ name }) => name ?? []),
    ...(hasUncheckedUses(site, regex) ? namesInFile(site) : []),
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
