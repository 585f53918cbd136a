// Publishes findings as the user types: those of the cheap rules first, and again once the slow analysis is in.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { checkFile, type CheckOptions, type Finding } from '../rules/engine/check-file';
import { invalidRegex } from '../rules/invalid-regex';
import type { Level } from '../rules/rule';
import { typeScriptRejects } from '../source/typescript-checks';
import { type OpenFile, rangeOf } from './documents';
import { checkOptionsFor, logError, type Services } from './services';

/** The package holds the manual beside dist/. */
const RULE_REFERENCE = pathToFileURL(path.join(__dirname, '..', 'docs', 'rules.md')).href;
const TYPING_PAUSE_MS = 150;

const SEVERITIES: Readonly<Record<Level, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function diagnosticOf(file: OpenFile, { span, level, rule, message, related = [] }: Finding): Diagnostic {
  const { uri } = file.document;
  return {
    range: rangeOf(file, span),
    severity: SEVERITIES[level],
    source: 'regexwright',
    code: rule,
    codeDescription: { href: `${RULE_REFERENCE}#${rule}` },
    message,
    ...(related.length > 0 && {
      relatedInformation: related.map((each) => ({
        location: { uri, range: rangeOf(file, each.span) },
        message: each.message,
      })),
    }),
  };
}

export class DiagnosticsPublisher {
  /** The latest run for each document. An earlier one that finds itself replaced stops. */
  private readonly runs = new Map<string, NodeJS.Timeout>();

  constructor(private readonly services: Services) {}

  schedule(uri: string): void {
    const isFirst = !this.runs.has(uri);
    this.stop(uri);
    const run = setTimeout(
      () => {
        this.check(uri, () => this.runs.get(uri) === run).catch((error: unknown) => {
          logError(this.services.connection, `Checking ${uri} failed`, error);
        });
      },
      isFirst ? 0 : TYPING_PAUSE_MS,
    );
    this.runs.set(uri, run);
  }

  close(uri: string): void {
    this.stop(uri);
    void this.services.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private stop(uri: string): void {
    clearTimeout(this.runs.get(uri));
    this.runs.delete(uri);
    this.services.analyses.cancel(uri);
  }

  private async check(uri: string, isCurrent: () => boolean): Promise<void> {
    const { analyses, fileAt } = this.services;
    const options = await checkOptionsFor(uri, this.services);
    const file = isCurrent() ? fileAt(uri) : undefined;
    if (!file) return;
    await this.publish(file, options);
    const pending = file.source.sites.flatMap(({ regex }) => (regex && !analyses.verdictOf(regex) ? [regex] : []));
    if (pending.length === 0 || !isCurrent()) return;
    await analyses.analyze(uri, pending);
    if (isCurrent()) await this.publish(file, options);
  }

  private publish(file: OpenFile, options: CheckOptions): Promise<void> {
    const { uri, version } = file.document;
    const findings = checkFile(file.source, options).filter(
      ({ rule, site }) => !(rule === invalidRegex.id && site && typeScriptRejects(site)),
    );
    return this.services.connection.sendDiagnostics({
      uri,
      version,
      diagnostics: findings.map((finding) => diagnosticOf(file, finding)),
    });
  }
}
