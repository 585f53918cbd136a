// The verdict on a regex as its code runs it: under each choice of flags, and for all matches together.
import { allMatchesVerdict, mayBeSlowerTogether } from '../regex/backtracking/all-matches';
import { isPlainlyLinear } from '../regex/backtracking/plainly-linear';
import { LINEAR_BY_ENGINE, UNKNOWN, type Verdict } from '../regex/backtracking/verdict';
import type { Regex } from '../regex/regex';
import { withRoot } from '../regex/terms/paths';
import type { RegexSite } from './regex-site';

type VerdictOf = (regex: Regex) => Verdict | undefined;

/** All that the rules may ask the analysis about. */
export function regexesOf(site: RegexSite): Regex[] {
  return [site, ...site.choices].flatMap(({ variants }) => variants);
}

/** The worst of all that the regex may be. Undefined where that is not known, or not yet. */
export function verdictOfSite(site: RegexSite, verdictOf: VerdictOf): Verdict | undefined {
  if (site.isRunOnlyLinearly) return LINEAR_BY_ENGINE;
  const sites = site.choices.length > 0 ? site.choices : [site];
  const isKnown = sites.every(({ regex, hasKnownVariants }) => regex && hasKnownVariants);
  return isKnown ? worstVerdict({ variants: sites.flatMap(({ variants }) => variants) }, verdictOf) : undefined;
}

/** The worst among the site's variants. Undefined while one of them is not known. */
export function worstVerdict(
  { variants, isRunOnlyLinearly }: Pick<RegexSite, 'variants'> & Partial<RegexSite>,
  verdictOf: VerdictOf,
): Verdict | undefined {
  if (isRunOnlyLinearly) return LINEAR_BY_ENGINE;
  let worst: Verdict | undefined;
  for (const regex of variants) {
    const verdict = verdictOf(regex);
    if (!verdict) return undefined;
    if (!worst || gravityOf(verdict) > gravityOf(worst)) worst = verdict;
  }
  return worst;
}

function gravityOf(verdict: Verdict): number {
  return verdict.kind === 'polynomial'
    ? verdict.degree
    : { linear: 0, unknown: 1, exponential: Infinity }[verdict.kind];
}

/** Where one match takes linear time, the code finds them all, and together they may take longer. */
export function verdictOfAllMatches(site: RegexSite, ofOneMatch: Verdict): Verdict | undefined {
  if (ofOneMatch.kind !== 'linear' || ofOneMatch.isByEngine) return undefined;
  // The facts cost the most, since they follow the regex through the file.
  if (site.variants.some(isLinearOnlyAtOneStart) && site.facts.findsAllMatches) return UNKNOWN;
  if (!site.variants.some(mayBeSlowerTogether) || !site.facts.findsAllMatches) return undefined;
  return site.variants.flatMap((regex) => allMatchesVerdict(regex) ?? [])[0];
}

/** JavaScript's `split` tries every start, even with the `y` flag. */
function isLinearOnlyAtOneStart(regex: Regex): boolean {
  const { sticky, global, call } = regex.flags;
  return sticky && !global && !call && !isPlainlyLinear(withRoot(regex, regex.lowering.root));
}
