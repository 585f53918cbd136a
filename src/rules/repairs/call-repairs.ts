// Which repairs suit a regex whose call is part of its meaning: its calls, its project's oldest version, and its layout.
import { edited } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { keepsLayout } from '../../regex/inspections/layout';
import { isOlder, versionName } from '../../regex/inspections/new-syntax';
import type { Analyses } from '../../regex/repairs/analyses';
import { holdsInEachCall } from '../../regex/repairs/other-calls';
import type { Repair } from '../../regex/repairs/repair';
import { isCharacterLike } from '../../regex/syntax/tree';
import { piecewiseEdits } from '../../site/piecewise-edits';
import type { RegexSite, Valid } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { worstVerdict } from '../../site/verdicts';
import { contains, difference, type Edit, overlaps, type Span } from '../../text/span';

/** Best first: the repairs of the costliest call that hold for the others too. */
export function repairsForCalls(site: Valid<RegexSite>, analyses: Analyses, file: SourceFile): Repair[] {
  const { regex, variants } = site;
  const worst = worstVerdict(site, (each) => analyses.verdictOf(each));
  const costliest = variants.find((each) => analyses.verdictOf(each) === worst) ?? regex;
  const repairs = (analyses.repairsOf(costliest) ?? []).filter(
    (repair) => layoutEdits(site, repair.source) !== undefined && holdsInEachCall(repair, costliest, variants),
  );
  const oldest = file.oldestVersion?.();
  const portable = repairs.filter(({ needsAtomicGroups }) => !needsAtomicGroups);
  if (!oldest) return [...new Set([...portable, ...repairs])];
  return isOlder(oldest, site.dialect.syntax.atomicGroup?.since) ? portable : repairs;
}

/** What a repair asks of the engine's version, and of the other readers of the pattern. */
export function outerCaveats(
  { dialect, uncheckedReaders }: RegexSite,
  { needsAtomicGroups }: Repair,
  file: SourceFile,
): string[] {
  const since = needsAtomicGroups ? dialect.syntax.atomicGroup?.since : undefined;
  return [
    ...(since && !file.oldestVersion?.() ? [`needs ${versionName(dialect, since)}`] : []),
    ...uncheckedReaders.map((reader) => `${reader} was not checked`),
  ];
}

/**
 * A pattern may spread over lines with comments between them, in verbose mode or as adjacent strings. Undefined
 * where a repair would lose one of those lines.
 */
export function layoutEdits({ regex, pattern }: Valid<RegexSite>, source: string): Edit[] | undefined {
  const whole = difference(regex.source, source);
  if (!keepsLayout(regex, [whole])) return undefined;
  const strings = pattern.segments.filter((segment) => overlaps(segment, whole));
  if (strings.length < 2 || !pattern.writtenText(whole).includes('\n')) return [whole];
  const edits = piecewiseEdits(pattern, source);
  const isEmptied = (string: Span): boolean => edits.some((edit) => edit.text === '' && contains(edit, string));
  const seams = strings.slice(1).map(({ start }) => start);
  const moved = (seam: number): number =>
    edits.reduce((at, { start, end, text }) => (start < seam ? at + text.length - (end - start) : at), seam);
  const repaired = edited(regex, edits);
  if (!repaired || strings.some(isEmptied)) return undefined;
  return countSplitAtoms(repaired, seams.map(moved)) > countSplitAtoms(regex, seams) ? undefined : edits;
}

/** A class or an escape that goes on in the next string is hard to read. */
function countSplitAtoms({ nodes }: Regex, seams: readonly number[]): number {
  const atoms = nodes.filter(isCharacterLike);
  return seams.filter((seam) => atoms.some(({ start, end }) => start < seam && seam < end)).length;
}
