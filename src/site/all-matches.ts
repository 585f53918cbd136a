import { allMatchesVerdict, mayBeSlowerTogether } from '../regex/backtracking/all-matches';
import type { Verdict } from '../regex/backtracking/verdict';
import type { RegexSite } from './regex-site';

/** Where one match takes linear time, the code finds them all, and together they may take longer. */
export function verdictOfAllMatches(site: RegexSite, ofOneMatch: Verdict): Verdict | undefined {
  const { regex } = site;
  // The facts cost the most, since they follow the regex through the file.
  return regex && ofOneMatch.kind === 'linear' && mayBeSlowerTogether(regex) && site.facts.findsAllMatches
    ? allMatchesVerdict(regex)
    : undefined;
}
