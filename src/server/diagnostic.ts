import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Diagnostic, DiagnosticSeverity, type Range } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Level } from '../rules/rule';
import type { FindingReport, ReportRange } from '../service/report-types';
import type { ClientSupport } from './client-support';

export const SOURCE = 'regexwright';

/** The package holds the manual beside dist/. */
const RULE_REFERENCE = pathToFileURL(path.join(__dirname, '..', 'docs', 'rules.md')).href;

const SEVERITIES: Readonly<Record<Level, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function protocolRange({ start, end }: ReportRange): Range {
  return {
    start: { line: start.line - 1, character: start.column - 1 },
    end: { line: end.line - 1, character: end.column - 1 },
  };
}

/** A check of the workspace names files by their paths, and an open document's by their URIs. */
function uriOfRelated(file: string | undefined): string | undefined {
  return file !== undefined && path.isAbsolute(file) ? URI.file(file).toString() : file;
}

/** From what the command line reports, so that the two cannot differ. */
export function diagnosticOf(
  uri: string,
  { range, severity, rule, message, related }: FindingReport,
  { diagnostics: supports }: ClientSupport,
): Diagnostic {
  return {
    range: protocolRange(range),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code: rule,
    codeDescription: supports.codeDescription ? { href: `${RULE_REFERENCE}#${rule}` } : undefined,
    message,
    relatedInformation: (supports.relatedInformation ? related : undefined)?.map((each) => ({
      location: { uri: uriOfRelated(each.path) ?? uri, range: protocolRange(each.range) },
      message: each.message,
    })),
  };
}
