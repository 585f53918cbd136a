import { checkProject, type ProjectResult } from '../node/check-project';
import { failureText } from '../node/failures';
import { filesForHook, fileWith } from '../node/named-files';
import { DEFAULT_CONFIG } from '../rules/engine/config';
import { isAtLeast, type Level } from '../rules/rule';
import type { BaseConfig } from '../service/project-file';
import { withoutFrames } from '../service/reports';
import { visibleText } from '../text/quoting';
import { githubCommandsOf, withoutCommands } from './github-report';
import { codeQualityOf } from './gitlab-report';
import { type KnownRequest, type MarkedResult, markerOfKnown } from './known-findings';
import { sarifOf } from './sarif';
import { textOf } from './text-report';

export interface CheckRequest extends KnownRequest {
  readonly format: 'text' | 'json' | 'sarif' | 'github' | 'gitlab';
  readonly fix: boolean;
  /** The lowest level whose findings are reported with their fixes. */
  readonly fixesFrom: Level | undefined;
  /** Whether the text of the one target is on standard input. */
  readonly readsStdin: boolean;
  readonly isHook: boolean;
}

const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Prints the report, and returns the exit status. */
export async function check(request: CheckRequest): Promise<number> {
  const base = { config: DEFAULT_CONFIG, folder: process.cwd() };
  const markKnown = await markerOfKnown(request, base);
  const input = request.readsStdin ? Buffer.concat(await process.stdin.toArray()) : undefined;
  const result = await markKnown(await checkTargets(request, base, input));

  // As a filter it always gives the text back, whether there was something to fix or not.
  const isFilter = input !== undefined && request.fix;
  if (isFilter) process.stdout.write(result.fixedContents ?? input);
  const stream = isFilter ? process.stderr : process.stdout;
  stream.write(outputOf(result, request, stream.isTTY));
  // That report goes to a file, and a job that fails should say why in its log.
  if (request.format === 'gitlab' && !isFilter)
    process.stderr.write(outputOf(result, { ...request, format: 'text' }, false));
  for (const line of [...result.notices.map(visibleText), ...result.failures.map(failureText)])
    process.stderr.write(`regexwright: ${request.format === 'github' ? withoutCommands(line) : line}\n`);
  if (result.failures.length > 0) return 2;
  const findings = result.reports.flatMap((report) => report.findings);
  return findings.some(({ severity, isKnown }) => !isKnown && isAtLeast(severity, request.failOn)) ? 1 : 0;
}

async function checkTargets(
  { targets, fix, fixesFrom, isHook }: CheckRequest,
  base: BaseConfig,
  input: Buffer | undefined,
): Promise<ProjectResult> {
  const showsProgress = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const forHook = isHook ? filesForHook(targets) : undefined;
  const result = await checkProject({
    targets,
    found: input ? fileWith(input, targets[0] ?? '') : forHook,
    baseFor: () => base,
    fix,
    fixesFrom,
    usesThisThread: true,
    onProgress: showsProgress ? progressLine() : undefined,
  });
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  return { ...result, skipped: [...(forHook?.skipped ?? []), ...result.skipped] };
}

function progressLine(): (done: number, total: number) => void {
  let shownAt = performance.now();
  return (done, total) => {
    if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
    shownAt = performance.now();
    process.stderr.write(`${CLEAR_LINE}Checking file ${done} of ${total}`);
  };
}

function outputOf(result: MarkedResult, { targets, format, failOn, fix }: CheckRequest, isTerminal: boolean): string {
  const listing = { targets, showsHints: failOn === 'hint' };
  switch (format) {
    case 'sarif':
      return `${JSON.stringify(sarifOf(result, listing), null, 2)}\n`;
    case 'gitlab':
      return `${JSON.stringify(codeQualityOf(result, listing), null, 2)}\n`;
    case 'github':
      return githubCommandsOf(result, { ...listing, wasFixing: fix });
    case 'json': {
      const files = result.reports.map((report) => ({
        ...report,
        findings: report.findings.filter(({ isKnown }) => !isKnown),
      }));
      return `${JSON.stringify({ files, stale: result.stale }, withoutFrames)}\n`;
    }
    case 'text': {
      const hasColour = isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
      return textOf(result, { ...listing, hasColour, wasFixing: fix });
    }
  }
}
