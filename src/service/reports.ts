// What was found in a file, as plain data.
import type { Analyses } from '../regex/repairs/analyses';
import { displaySource } from '../regex/syntax/holes';
import type { Finding } from '../rules/engine/check-file';
import { type Fix, isAtLeast, type Level } from '../rules/rule';
import type { RegexSite } from '../site/regex-site';
import type { SourceFile } from '../site/source-file';
import { verdictOfSite } from '../site/verdicts';
import type { Lines } from '../text/lines';
import { inTextOrder, type Span } from '../text/span';
import { type Identity, identityOf } from './finding-identity';
import type { FileReport, FindingReport, FixReport, RegexReport, ReportRange } from './report-types';

export interface FramedFinding extends FindingReport {
  /** The finding's first line: the text before it, its own, and the text after it. */
  readonly frame: readonly [string, string, string];
  readonly identity: Identity;
  /** Whether a baseline or an earlier revision has it. */
  readonly isKnown?: true;
}

export interface FramedReport extends FileReport {
  readonly findings: readonly FramedFinding[];
}

const FRAME_CONTEXT = 50;

export function rangeIn(lines: Lines, span: Span): ReportRange {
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

function linesOf(file: string, source: SourceFile): Lines | undefined {
  return file === source.file ? source.lines : source.project?.read(file)?.lines;
}

export function findingReportOf(
  source: SourceFile,
  { rule, level, message, span, related, witness }: Finding,
): FindingReport {
  return {
    rule,
    severity: level,
    message,
    range: rangeIn(source.lines, span),
    related: related?.length
      ? related.flatMap((each) => {
          const { file } = each.span;
          const lines = linesOf(file, source);
          return lines
            ? { ...(file !== source.file && { path: file }), range: rangeIn(lines, each.span), message: each.message }
            : [];
        })
      : undefined,
    witness,
  };
}

/** None where one of its files can no longer be read: a part of a fix would break the code. */
function fixReportOf(source: SourceFile, { title, keepsBehaviour, edits }: Fix): FixReport | [] {
  const placed = inTextOrder(edits).flatMap((edit) => {
    const lines = linesOf(edit.file, source);
    return lines
      ? { ...(edit.file !== source.file && { path: edit.file }), range: rangeIn(lines, edit), text: edit.text }
      : [];
  });
  return placed.length === edits.length ? { title, keepsBehaviour, edits: placed } : [];
}

export function writtenRegexOf(site: RegexSite): Omit<RegexReport, 'range' | 'backtracking'> {
  const { pattern, flagText } = site;
  // A report writes a hole in one way, whatever the language.
  const holes = pattern.holes.map((hole) => ({ ...hole, sigil: undefined }));
  return {
    dialect: site.dialect.id,
    source: pattern.holes.length > 0 ? displaySource(pattern.text, holes) : pattern.text,
    flags: flagText.holes.length > 0 ? displaySource(flagText.text, flagText.holes) : flagText.text,
    ...(!site.isComplete && { dynamic: true }),
  };
}

function regexReportOf(site: RegexSite, { lines }: SourceFile, analyses: Analyses): RegexReport {
  const verdict = verdictOfSite(site, (regex) => analyses.verdictOf(regex));
  return { range: rangeIn(lines, site.span), ...writtenRegexOf(site), backtracking: verdict?.kind ?? 'unknown' };
}

/** Findings at `fixesFrom` or above get their fixes. A repair of backtracking is searched for, and can take a second. */
export function reportOf(
  source: SourceFile,
  findings: readonly Finding[],
  analyses: Analyses,
  fixesFrom?: Level,
): FramedReport {
  return {
    path: source.file,
    regexes: source.sites.map((site) => regexReportOf(site, source, analyses)),
    findings: findings.map((finding) => ({
      ...findingReportOf(source, finding),
      ...(fixesFrom &&
        isAtLeast(finding.level, fixesFrom) && { fixes: finding.fixes().flatMap((fix) => fixReportOf(source, fix)) }),
      frame: frameOf(source, finding.span),
      identity: identityOf(finding, source.text),
    })),
  };
}

/** For `JSON.stringify`: leaves out what `FramedFinding` adds to the released shape. */
export function withoutFrames(key: string, value: unknown): unknown {
  return key === 'frame' || key === 'identity' ? undefined : value;
}
