// The report as workflow commands, which GitHub Actions shows as annotations.
import type { ProjectResult } from '../node/check-project';
import { nameFromRoot, rootFor } from '../node/repository';
import type { Level } from '../rules/rule';
import type { ReportRange } from '../service/report-types';
import { visibleText } from '../text/quoting';
import { isListed, type Listing } from './listing';
import { summaryOf } from './text-report';

const COMMANDS: Readonly<Record<Level, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'notice',
  hint: 'notice',
};

export function githubCommandsOf(result: ProjectResult, listing: Listing & { readonly wasFixing: boolean }): string {
  const root = rootFor(listing.targets);
  const annotation = (level: Level, title: string, message: string, file: string, range?: ReportRange): string => {
    const name = nameFromRoot(file, root) ?? file;
    const properties = Object.entries<string | number>({ file: name, ...(range && placeOf(range)), title }).map(
      ([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    );
    // The log shows only the message, and GitHub makes annotations of just the first few.
    const text = visibleText(`${message} (${name}${range ? `:${range.start.line}:${range.start.column}` : ''})`);
    return `::${COMMANDS[level]} ${properties.join(',')}::${text.replaceAll('%', '%25')}\n`;
  };
  const findings = result.reports.flatMap(({ path, findings: all }) =>
    all
      .filter((finding) => isListed(finding, listing))
      .map(({ severity, rule, message, range }) => annotation(severity, `Regexwright (${rule})`, message, path, range)),
  );
  const failures = result.failures.map(({ path, message, place }) =>
    annotation('error', 'Regexwright', message, path, place && { start: place, end: place }),
  );
  return [...failures, ...findings, withoutCommands(summaryOf(result, { ...listing, hasColour: false }))].join('');
}

/** GitHub takes columns only within one line. */
function placeOf({ start, end }: ReportRange): Record<string, number> {
  const columns: Record<string, number> = start.line === end.line ? { col: start.column, endColumn: end.column } : {};
  return { line: start.line, endLine: end.line, ...columns };
}

/** For lines that start with our own words. The runner also obeys `##[name]`, anywhere in a line of either stream. */
export function withoutCommands(text: string): string {
  return text.replaceAll('##[', '##\\[');
}
