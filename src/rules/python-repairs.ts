// Which repairs suit a Python regex: its calls, its project's oldest Python, and its layout.
import { keepsLayout } from '../regex/inspections/layout';
import { isOlder, SINCE_ATOMIC_GROUPS, versionName } from '../regex/inspections/python-versions';
import type { Analyses } from '../regex/repairs/analyses';
import { holdsInEachCall } from '../regex/repairs/other-calls';
import type { Repair } from '../regex/repairs/repair';
import type { RegexSite, Valid } from '../site/regex-site';
import type { SourceFile } from '../site/source-file';
import { worstVerdict } from '../site/verdicts';
import { difference, type Edit, overlaps } from '../text/span';

/** Best first: the repairs of the costliest call that hold for the others too. */
export function pythonRepairs(site: Valid<RegexSite>, analyses: Analyses, file: SourceFile): Repair[] {
  const { regex, variants } = site;
  const worst = worstVerdict(site, (each) => analyses.verdictOf(each));
  const costliest = variants.find((each) => analyses.verdictOf(each) === worst) ?? regex;
  const repairs = (analyses.repairsOf(costliest) ?? []).filter(
    (repair) =>
      keepsLines(site, difference(regex.source, repair.source)) && holdsInEachCall(repair, costliest, variants),
  );
  const oldest = file.oldestPython?.();
  const portable = repairs.filter(({ needsAtomicGroups }) => !needsAtomicGroups);
  if (!oldest) return [...new Set([...portable, ...repairs])];
  return isOlder(oldest, SINCE_ATOMIC_GROUPS) ? portable : repairs;
}

export function pythonCaveats(
  { regex, facts }: Valid<RegexSite>,
  { needsAtomicGroups }: Repair,
  file: SourceFile,
): string[] {
  // Django also writes URLs from a route's pattern, and reads only some syntax for that.
  const isRoute = !!regex.flags.python && facts.subjects.some(({ request, span }) => request === 'url' && !span);
  return [
    ...(needsAtomicGroups && !file.oldestPython?.() ? [`needs ${versionName(SINCE_ATOMIC_GROUPS)}`] : []),
    ...(isRoute ? ['reverse() was not checked'] : []),
  ];
}

/** Python spreads a pattern over lines with comments between them, in verbose mode or as adjacent strings. */
function keepsLines({ regex, pattern }: Valid<RegexSite>, edit: Edit): boolean {
  const crossesStrings = pattern.segments.filter((segment) => overlaps(segment, edit)).length > 1;
  return keepsLayout(regex, [edit]) && !(crossesStrings && pattern.writtenText(edit).includes('\n'));
}
