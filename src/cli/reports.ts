// What `check` has found in a file, in the shape of its JSON output.
import type { Analyses } from '../regex/analyses';
import type { Verdict } from '../regex/backtracking/verdict';
import type { Witness } from '../regex/backtracking/witness';
import { displaySource } from '../regex/holes';
import type { Span } from '../regex/span';
import type { Finding } from '../rules/engine/check-file';
import type { Level } from '../rules/rule';
import type { SourceFile } from '../source/source-file';

/** Counted from 1, in UTF-16 units. */
export interface ReportRange {
  readonly start: { readonly line: number; readonly column: number };
  readonly end: { readonly line: number; readonly column: number };
}

export interface FindingReport {
  readonly rule: string;
  readonly severity: Level;
  readonly message: string;
  readonly range: ReportRange;
  readonly witness?: Witness;
}

export interface RegexReport {
  readonly range: ReportRange;
  readonly source: string;
  readonly flags: string;
  readonly backtracking: Verdict['kind'];
  /** Present where part of the source or the flags is known only at run time. It then stands there as `${code}`. */
  readonly dynamic?: true;
}

export interface FileReport {
  readonly path: string;
  readonly regexes: readonly RegexReport[];
  readonly findings: readonly FindingReport[];
}

export function reportOf(
  path: string,
  { sites, lines }: SourceFile,
  findings: readonly Finding[],
  analyses: Analyses,
): FileReport {
  const place = (offset: number): ReportRange['start'] => {
    const { line, character } = lines.positionAt(offset);
    return { line: line + 1, column: character + 1 };
  };
  const rangeOf = ({ start, end }: Span): ReportRange => ({ start: place(start), end: place(end) });
  return {
    path,
    regexes: sites.map(({ span, pattern, flagText, regex, isComplete }) => ({
      range: rangeOf(span),
      source: pattern.holes.length > 0 ? displaySource(pattern.text, pattern.holes) : pattern.text,
      flags: flagText.holes.length > 0 ? displaySource(flagText.text, flagText.holes) : flagText.text,
      backtracking: (regex && isComplete ? analyses.verdictOf(regex)?.kind : undefined) ?? 'unknown',
      ...(!isComplete && { dynamic: true }),
    })),
    findings: findings.map(({ rule, level, message, span, witness }) => ({
      rule,
      severity: level,
      message,
      range: rangeOf(span),
      witness,
    })),
  };
}
