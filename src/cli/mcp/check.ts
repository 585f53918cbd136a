// The tool `check`: for files, for a text that is not saved, and for a regex alone.
import { checkProject, type ProjectRequest } from '../../node/check-project';
import { DISK } from '../../node/disk';
import { failureText } from '../../node/failures';
import { fileWith } from '../../node/named-files';
import { prepareFileType } from '../../node/parsers';
import { analyzeBacktracking } from '../../regex/backtracking/analyze';
import { worstCaseText } from '../../regex/backtracking/wording';
import { keyOf } from '../../regex/flag-key';
import type { Regex } from '../../regex/regex';
import { DEFAULT_CONFIG } from '../../rules/engine/config';
import { LEVELS } from '../../rules/rule';
import { Service } from '../../service/service';
import { draftInPlace, loneFileType, patternFindings } from '../../service/tester/draft-findings';
import { shorten } from '../../text/quoting';
import { summaryOf } from '../text-report';
import { UsageError } from '../usage-error';
import { firstThatFit, MAX_TEXT_LENGTH, RESULT_LENGTH } from './brevity';
import type { OutputOf } from './tools';

type Result = OutputOf<'check'>;

const MAX_PROBLEMS = 10;

export function checkUnsaved(text: string, path: string): Promise<Result> {
  // The mark says which encoding it is, whatever the text itself declares.
  return checkPaths([path], fileWith(Buffer.from(text.replace(/^\ufeff?/, '\ufeff')), path));
}

export async function checkPaths(targets: readonly string[], found?: ProjectRequest['found']): Promise<Result> {
  const base = { config: DEFAULT_CONFIG, folder: process.cwd() };
  const result = await checkProject({
    targets,
    found,
    baseFor: () => base,
    fix: false,
    fixesFrom: 'warning',
    usesThisThread: true,
  });
  const all = [...result.failures.map(failureText), ...result.notices];
  const problems =
    all.length > MAX_PROBLEMS ? [...all.slice(0, MAX_PROBLEMS), `${all.length - MAX_PROBLEMS} more`] : all;
  if (result.reports.length === 0 && result.failures.length > 0)
    throw new UsageError(`Nothing was checked. The working folder is ${base.folder}.\n${problems.join('\n')}`);
  const findings = result.reports.flatMap(({ path, findings }) =>
    findings.map(({ rule, severity, message, range, frame: [, code], fixes }) => ({
      path,
      ...range.start,
      severity,
      rule,
      message,
      code,
      fixes: fixes?.length ? firstThatFit(fixes.slice(0, 1), RESULT_LENGTH / 8) : undefined,
    })),
  );
  const summary = summaryOf(result, { targets, showsHints: true, hasColour: false, wasFixing: false }).trimEnd();
  return resultOf(summary, findings, problems);
}

/** As the tester does, with each rule at its default level. */
export async function checkRegex(regex: Regex): Promise<Result> {
  const { source, flags } = regex;
  const draft = { pattern: source, flags: flags.key };
  await prepareFileType(loneFileType(draft));
  const placed = draftInPlace(undefined, { draft });
  if (!placed) throw new UsageError(`Not checked: ${flags.dialect.name} code cannot hold this regex.`);
  const problems: string[] = [];
  const service = new Service({ workspace: DISK, onError: ({ message }) => problems.push(message) });
  const findings = patternFindings(placed, service.findingsIn(placed.file, DEFAULT_CONFIG), source).map(
    ({ rule, level, message, span, fixes }) => ({
      severity: level,
      rule,
      message,
      code: span && shorten(source.slice(span.start, span.end), MAX_TEXT_LENGTH),
      fixes: firstThatFit(
        fixes.map((fix) => ({ title: fix.title, source: fix.pattern, flags: keyOf(fix.flags).letters })),
        RESULT_LENGTH / 8,
      ),
    }),
  );
  return resultOf(`Worst case: ${worstCaseText(analyzeBacktracking(regex), flags.dialect.words)}`, findings, problems);
}

function resultOf(summary: string, all: Result['findings'], problems: readonly string[]): Result {
  const bySeverity = all.toSorted((a, b) => LEVELS.indexOf(b.severity) - LEVELS.indexOf(a.severity));
  const findings = firstThatFit(bySeverity, RESULT_LENGTH);
  return {
    summary,
    findings,
    ...(findings.length < all.length && { omitted: all.length - findings.length }),
    ...(problems.length > 0 && { problems }),
  };
}
