// Publishes findings as the user types: those of the cheap rules first, and again once the slow analysis is in.
import { findingReportOf } from '../project/reports';
import { checkFile, type CheckOptions } from '../rules/engine/check-file';
import { invalidRegex } from '../rules/invalid-regex';
import { typeScriptRejects } from '../source/typescript-checks';
import { diagnosticOf } from './diagnostic';
import type { OpenFile } from './documents';
import { checkOptionsFor, logError, type Services } from './services';

const TYPING_PAUSE_MS = 150;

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
    const { analyses, fileAt, connection } = this.services;
    const options = await checkOptionsFor(uri, this.services);
    if (!options && isCurrent()) await connection.sendDiagnostics({ uri, diagnostics: [] });
    const file = options && isCurrent() ? fileAt(uri) : undefined;
    if (!options || !file) return;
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
      diagnostics: findings.map((finding) => diagnosticOf(uri, findingReportOf(file.source, finding))),
    });
  }
}
