import { checkProject, type ProjectResult } from '../node/check-project';
import { failureText } from '../node/failures';
import { DEFAULT_CONFIG } from '../rules/engine/config';
import { isAtLeast, type Level } from '../rules/rule';
import { withoutFrames } from '../service/reports';
import { visibleText } from '../text/quoting';
import { sarifOf } from './sarif';
import { textOf } from './text-report';

export interface CheckRequest {
  readonly format: 'text' | 'json' | 'sarif';
  readonly failOn: Level;
  readonly fix: boolean;
}

const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Prints the report, and returns the exit status. */
export async function check(targets: readonly string[], request: CheckRequest): Promise<number> {
  const base = { config: DEFAULT_CONFIG, folder: process.cwd() };
  const showsProgress = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const onProgress = showsProgress ? progressLine() : undefined;
  const result = await checkProject({
    targets,
    baseFor: () => base,
    fix: request.fix,
    usesThisThread: true,
    onProgress,
  });
  if (showsProgress) process.stderr.write(CLEAR_LINE);

  process.stdout.write(outputOf(result, targets, request));
  for (const notice of result.notices) process.stderr.write(`regexwright: ${visibleText(notice)}\n`);
  for (const failure of result.failures) process.stderr.write(`regexwright: ${failureText(failure)}\n`);
  if (result.failures.length > 0) return 2;
  return result.reports.some(({ findings }) => findings.some(({ severity }) => isAtLeast(severity, request.failOn)))
    ? 1
    : 0;
}

function progressLine(): (done: number, total: number) => void {
  let shownAt = performance.now();
  return (done, total) => {
    if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
    shownAt = performance.now();
    process.stderr.write(`${CLEAR_LINE}Checking file ${done} of ${total}`);
  };
}

function outputOf(result: ProjectResult, targets: readonly string[], { format, failOn, fix }: CheckRequest): string {
  if (format === 'sarif') return `${JSON.stringify(sarifOf(result, targets), null, 2)}\n`;
  if (format === 'json') return `${JSON.stringify({ files: result.reports }, withoutFrames)}\n`;
  const hasColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return textOf(result, { showsHints: failOn === 'hint', hasColour, wasFixing: fix });
}
