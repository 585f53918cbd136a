// Repairs as quick fixes. The title says all that may change, and only a fix with nothing to say joins fix-all.
import type { Cause } from '../../regex/backtracking/causes';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { compactText } from '../../regex/inspections/layout';
import type { Analyses } from '../../regex/repairs/analyses';
import { holdsInAnyUse } from '../../regex/repairs/any-use';
import { holdsFor, type Repair } from '../../regex/repairs/repair';
import { hasLayout } from '../../regex/syntax/flags';
import type { RegexSite, Valid } from '../../site/regex-site';
import { excerpt, listOf, quote, withCommas } from '../../text/quoting';
import { contains, difference, overlaps, type Span } from '../../text/span';
import { layoutEdits, outerCaveats, repairsForCalls } from './call-repairs';
import { fallbackRepairs } from './fallback-repairs';
import { objectionToEdits } from '../javascript/targets/new-syntax';
import { type Fix, fix, type RuleContext } from '../rule';

const MAX_SHOWN = 60;

/** For the finding at one cause. With `linear`, only repairs that leave no slow input at all. */
export function repairFixes(
  site: Valid<RegexSite>,
  { loop }: Cause,
  { analyses, targets, file }: RuleContext,
  goal: 'unambiguous' | 'linear' = 'unambiguous',
): (Fix | undefined)[] {
  const { regex } = site;
  // With holes, the proof would be about placeholders, and say nothing sure about the real pattern.
  if (site.hasUnstatedFlags ? site.pattern.holes.length > 0 : !site.hasKnownVariants) return [];
  const candidates = regex.flags.call
    ? repairsForCalls(site, analyses, file)
    : repairsOfAll(site.variants, (each) => analyses.repairsOf(each));
  const repairs = candidates.filter(({ isLinear }) => isLinear || goal !== 'linear');
  const isAllowed = ({ source }: Repair): boolean =>
    !targets.exist || objectionToEdits(site.edit([difference(regex.source, source)]) ?? [], targets) === undefined;
  const allowed = repairs.filter(isAllowed);
  let suited = suitedTo(site, allowed);
  if (suited.length === 0 && allowed.length < repairs.length)
    suited = repairsOfAll(site.variants, (each) => nextBest(each, analyses)).filter(isAllowed);
  return suited.map((repair) => {
    const { source } = repair;
    const edit = difference(regex.source, source);
    // Each exponential loop has a finding of its own, while one finding stands for all that is polynomial.
    if (goal !== 'linear' && !overlaps(edit, loop) && !contains(loop, edit)) return undefined;
    const changed = { start: Math.min(edit.start, loop.start), end: Math.max(edit.end, loop.end) };
    const rewritten = shownPart(source, regex, { ...changed, end: changed.end + source.length - regex.source.length });
    const caveats = [...caveatsOf(site, repair), ...outerCaveats(site, repair, file)].join('; ');
    const edits = hasLayout(regex.flags.dialect) ? layoutEdits(site, source) : [edit];
    const made = fix(`Rewrite as ${rewritten}`, edits && site.edit(edits), true);
    if (!made) return undefined;
    // The further proof is costly, and most regexes have all their uses in view.
    const needsView = site.outOfView?.('text') && !holdsInAnyUse(regex, source);
    return { ...made, note: caveats, needs: needsView ? 'text' : undefined };
  });
}

/** The whole elements around what has changed. A part of a class or of a group would read as nonsense. */
function shownPart(source: string, { flags }: Regex, changed: Span): string {
  const repaired = tryParse(source, flags.key);
  const row = repaired?.nodes.findLast((node) => node.type === 'Alternative' && contains(node, changed));
  const touched = row?.type === 'Alternative' ? row.elements.filter((element) => overlaps(element, changed)) : [];
  const span = { start: touched[0]?.start ?? 0, end: touched.at(-1)?.end ?? source.length };
  return excerpt(repaired ? compactText(repaired, span) : source, MAX_SHOWN);
}

function nextBest(regex: Regex, analyses: Analyses): Repair[] | undefined {
  const verdict = analyses.verdictOf(regex);
  return verdict && fallbackRepairs(regex, verdict);
}

/** Those that are the same under every choice of flags. */
function repairsOfAll(
  variants: readonly Regex[],
  repairsOf: (regex: Regex) => readonly Repair[] | undefined,
): Repair[] {
  const [first = [], ...others] = variants.map((regex) => repairsOf(regex) ?? []);
  return first.filter((repair) =>
    others.every((list) => list.some((other) => JSON.stringify(other) === JSON.stringify(repair))),
  );
}

/** The best repair that keeps every capture and the best that does not, or else those that narrow the regex. */
function suitedTo({ facts: { starts } }: RegexSite, repairs: readonly Repair[]): Repair[] {
  // Code that moves lastIndex by hand seldom puts it inside a run, so such a repair is worth offering, with its caveat.
  const usable = [
    ...repairs.filter((repair) => holdsFor(repair, starts)),
    ...repairs.filter((repair) => !holdsFor(repair, starts) && repair.starts === 'successive'),
  ];
  const alike = usable.filter(({ lost }) => !lost);
  const keeping = alike.find(({ changedGroups }) => changedGroups.length === 0);
  const changing = alike.find(({ changedGroups }) => changedGroups.length > 0);
  return alike.length > 0 ? [keeping, changing].filter((repair) => repair !== undefined) : usable;
}

/** Why a repair is not known to be exact. */
function caveatsOf({ facts, dialect, hasUnstatedFlags }: RegexSite, repair: Repair): string[] {
  const { changedGroups, lost } = repair;
  const numbers = listOf(changedGroups.map(String), 'and');
  const caveats = [
    lost &&
      (lost.repeats === undefined
        ? `no longer matches all of ${quote(lost.text)}${lost.another === undefined ? '' : ` or ${quote(lost.another)}`}`
        : `no longer matches all of ${quote(lost.text)} × ${withCommas(lost.repeats)} in a row`),
    changedGroups.length > 1 && `may change what groups ${numbers} capture`,
    changedGroups.length === 1 && `may change what group ${numbers} captures`,
    !holdsFor(repair, facts.starts) && `may miss a match where ${dialect.words.startIndexIs} inside a run`,
    hasUnstatedFlags && 'assumes that no flags are set',
  ].filter((caveat) => typeof caveat === 'string');
  // A repair is proved under this regex's flags and surroundings, not those of a regex built from it.
  return caveats.length === 0 && facts.isBuildingBlock ? ['the regexes built from this one were not checked'] : caveats;
}
