// What was found in a file, as plain data.
import type { Analyses } from '../regex/repairs/analyses';
import { displaySource } from '../regex/syntax/holes';
import type { Finding } from '../rules/engine/check-file';
import type { RegexSite } from '../site/regex-site';
import type { SourceFile } from '../site/source-file';
import { verdictOfSite } from '../site/verdicts';
import type { Lines } from '../text/lines';
import type { Span } from '../text/span';
import type { FileReport, FindingReport, RegexReport, ReportRange } from './report-types';

export interface FramedFinding extends FindingReport {
  /** The finding's first line: the text before it, its own, and the text after it. */
  readonly frame: readonly [string, string, string];
}

export interface FramedReport extends FileReport {
  readonly findings: readonly FramedFinding[];
}

const FRAME_CONTEXT = 50;

function rangeIn(lines: Lines, span: Span): ReportRange {
  const [start, end] = [lines.positionAt(span.start), lines.positionAt(span.end)];
  return {
    start: { line: start.line + 1, column: start.character + 1 },
    end: { line: end.line + 1, column: end.character + 1 },
  };
}

function frameOf({ text, lines }: SourceFile, span: Span): FramedFinding['frame'] {
  const line = lines.spanOfLine(lines.positionAt(span.start).line);
  const start = Math.max(line.start, span.start - FRAME_CONTEXT);
  const markedEnd = Math.min(line.end, span.end, span.start + 2 * FRAME_CONTEXT);
  const end = Math.min(line.end, markedEnd + FRAME_CONTEXT / 2);
  return [
    (start > line.start ? '…' : '') + text.slice(start, span.start).trimStart(),
    text.slice(span.start, markedEnd),
    text.slice(markedEnd, end) + (end < line.end ? '…' : ''),
  ];
}

export function findingReportOf(
  source: SourceFile,
  { rule, level, message, span, related, witness }: Finding,
): FramedFinding {
  return {
    rule,
    severity: level,
    message,
    range: rangeIn(source.lines, span),
    related: related?.length
      ? related.flatMap((each) => {
          const { file } = each.span;
          const lines = file === source.file ? source.lines : source.project?.read(file)?.lines;
          return lines
            ? { ...(file !== source.file && { path: file }), range: rangeIn(lines, each.span), message: each.message }
            : [];
        })
      : undefined,
    witness,
    frame: frameOf(source, span),
  };
}

function regexReportOf(site: RegexSite, { lines }: SourceFile, analyses: Analyses): RegexReport {
  const { span, pattern, flagText } = site;
  const verdict = verdictOfSite(site, (regex) => analyses.verdictOf(regex));
  // A report writes a hole in one way, whatever the language.
  const holes = pattern.holes.map((hole) => ({ ...hole, sigil: undefined }));
  const flags = flagText.holes.length > 0 ? displaySource(flagText.text, flagText.holes) : flagText.text;
  return {
    range: rangeIn(lines, span),
    dialect: site.dialect.id,
    source: pattern.holes.length > 0 ? displaySource(pattern.text, holes) : pattern.text,
    flags,
    backtracking: verdict?.kind ?? 'unknown',
    ...(!site.isComplete && { dynamic: true }),
  };
}

export function reportOf(source: SourceFile, findings: readonly Finding[], analyses: Analyses): FramedReport {
  return {
    path: source.file,
    regexes: source.sites.map((site) => regexReportOf(site, source, analyses)),
    findings: findings.map((finding) => findingReportOf(source, finding)),
  };
}

/** For `JSON.stringify`: the source line is for code frames only. */
export function withoutFrames(key: string, value: unknown): unknown {
  return key === 'frame' ? undefined : value;
}
