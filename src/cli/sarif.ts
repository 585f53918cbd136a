// The report as SARIF 2.1.0, for code-scanning services.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import type { ProjectResult } from '../project/check-project';
import type { ReportRange } from '../project/reports';
import { RULES } from '../rules/engine/registry';
import type { Level } from '../rules/rule';

const SARIF_LEVELS: Readonly<Record<Level, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

/** Services match a file to the repository by its path from the working folder. */
function uriOf(file: string): string {
  const relative = path.relative('', file);
  const isOutside = relative.startsWith('..') || path.isAbsolute(relative);
  if (isOutside) return pathToFileURL(file).href.replace(/[[\]^|]/g, encodeURIComponent);
  return relative.split(path.sep).map(encodeURIComponent).join('/');
}

function locationOf(file: string, range?: ReportRange): object {
  const region = range && {
    startLine: range.start.line,
    startColumn: range.start.column,
    endLine: range.end.line,
    endColumn: range.end.column,
  };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

/** In a SARIF message, braces are placeholders and brackets are links. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\](?=\()/g, '\\]') };
}

export function sarifOf({ reports, failures }: ProjectResult): object {
  const rules = RULES.map(({ id, level, summary, description }) => ({
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(description.replace(/\[([\w ]+)\]\([\w.]+\)/g, '$1')),
    defaultConfiguration: { level: SARIF_LEVELS[level] },
  }));
  const results = reports.flatMap((report) =>
    report.findings.map(({ rule, severity, message, range, related = [], witness }) => ({
      ruleId: rule,
      ruleIndex: RULES.findIndex(({ id }) => id === rule),
      level: SARIF_LEVELS[severity],
      message: messageOf(message),
      locations: [locationOf(report.path, range)],
      relatedLocations: related.map((each, id) => ({
        id,
        message: messageOf(each.message),
        ...locationOf(report.path, each.range),
      })),
      properties: { severity, witness },
    })),
  );
  const toolExecutionNotifications = failures.map(({ path: file, message, place }) => ({
    level: 'error',
    message: messageOf(message),
    locations: [locationOf(file, place && { start: place, end: place })],
  }));
  return {
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Regexwright', version, rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }],
        results,
      },
    ],
  };
}
