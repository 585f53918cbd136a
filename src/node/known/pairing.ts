// Which of today's findings are ones that were there before. Each earlier one stands for one of today's.
import { isAtLeast, type Level, LEVELS } from '../../rules/rule';
import { type Identity, keyOfIdentity, withoutLayout } from '../../service/finding-identity';
import type { FramedFinding, FramedReport } from '../../service/reports';

export interface Known {
  readonly identity: Identity;
  readonly severity: Level;
  /** Where it is at hand, it tells copies apart. */
  readonly frame?: FramedFinding['frame'];
}

export type Pairs<Earlier extends Known = Known> = ReadonlyMap<FramedFinding, Earlier>;

function lineOf({ frame }: Known): string | undefined {
  return frame && withoutLayout(frame.join(''));
}

/** Whether two findings with one identity are the same one. */
type Likeness = (finding: Known, earlier: Known) => boolean;

/** For a move to another file, where the line may gain or lose an `export`. The same regex in other code is new. */
export function hasMovedLine(finding: Known, earlier: Known): boolean {
  const [line = '', earlierLine = ''] = [lineOf(finding), lineOf(earlier)];
  return line.includes(earlierLine) || earlierLine.includes(line);
}

/** A finding that has risen to `failOn` is new: what made it graver is. */
export function pairUp<Earlier extends Known>(
  findings: readonly FramedFinding[],
  known: readonly Earlier[],
  failOn: Level,
  likenesses: readonly Likeness[] = [(finding, earlier) => lineOf(finding) === lineOf(earlier), () => true],
): Pairs<Earlier> {
  const pairs = new Map<FramedFinding, Earlier>();
  const gravestFirst = (a: Known, b: Known): number => LEVELS.indexOf(b.severity) - LEVELS.indexOf(a.severity);
  const inTurn = findings.toSorted((a, b) => Number(b.isKnown ?? 0) - Number(a.isKnown ?? 0) || gravestFirst(a, b));
  const byKey = new Map<string, Earlier[]>();
  for (const each of known.toSorted(gravestFirst)) {
    const key = keyOfIdentity(each.identity);
    if (!byKey.get(key)?.push(each)) byKey.set(key, [each]);
  }
  for (const areAlike of likenesses)
    for (const finding of inTurn.filter((each) => !pairs.has(each))) {
      const alike = byKey.get(keyOfIdentity(finding.identity)) ?? [];
      const match = alike.find(
        (each) => (isAtLeast(each.severity, failOn) || !isAtLeast(finding.severity, failOn)) && areAlike(finding, each),
      );
      if (!match) continue;
      alike.splice(alike.indexOf(match), 1);
      pairs.set(finding, match);
    }
  return pairs;
}

export function unpaired<Earlier extends Known>(known: readonly Earlier[], pairs: Pairs<Earlier>): Earlier[] {
  const taken = new Set(pairs.values());
  return known.filter((each) => !taken.has(each));
}

/** Marks the paired findings. Where a new one cannot be told from a known copy, its message says so. */
export function withKnown(report: FramedReport, pairs: Pairs): FramedReport {
  const copies = new Map(
    report.findings.flatMap((each) => (pairs.has(each) ? [[keyOfIdentity(each.identity), each] as const] : [])),
  );
  const findings = report.findings.map((finding): FramedFinding => {
    if (finding.isKnown || pairs.has(finding)) return { ...finding, isKnown: true };
    const copy = copies.get(keyOfIdentity(finding.identity));
    const earlier = copy && pairs.get(copy);
    if (!earlier || copy.severity !== finding.severity) return finding;
    if (lineOf(earlier) === lineOf(copy) && lineOf(copy) !== lineOf(finding)) return finding;
    const doubt = ` Line ${copy.range.start.line} has the same finding, and either may be the new one.`;
    return finding.message.endsWith(doubt) ? finding : { ...finding, message: finding.message + doubt };
  });
  return { ...report, findings };
}
