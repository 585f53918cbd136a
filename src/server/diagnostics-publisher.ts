// Publishes findings as the user types: those of the cheap rules first, and again once the slow analysis is in.
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import type { Finding } from '../rules/engine/check-file';
import type { Config } from '../rules/engine/config';
import { findingReportOf } from '../service/reports';
import { regexesOf } from '../site/verdicts';
import { diagnosticOf } from './diagnostic';
import { type OpenFile, rangeOf } from './documents';
import type { DiagnosticData } from './protocol';
import { logError, type Session } from './session';

const TYPING_PAUSE_MS = 150;
/** The file that is being typed in comes first. */
const OTHER_FILE_PAUSE_MS = 400;

export class DiagnosticsPublisher {
  /** The latest run for each document. An earlier one that finds itself replaced stops. */
  private readonly runs = new Map<string, NodeJS.Timeout>();
  /** What was last sent for each open document, with its version. */
  private readonly published = new Map<string, string>();

  /** `isCovered` tells whether Check Workspace lists a file's findings while it is not open. */
  constructor(
    private readonly session: Session,
    private readonly isCovered: (uri: string) => boolean,
  ) {}

  /** For a change in a file that this one depends on. */
  scheduleLater(uri: string): void {
    if (this.session.isServing()) this.schedule(uri, OTHER_FILE_PAUSE_MS);
  }

  schedule(uri: string, pause = TYPING_PAUSE_MS): void {
    const isFirst = !this.runs.has(uri);
    this.stop(uri);
    const run = setTimeout(
      () => {
        this.check(uri, isFirst, () => this.runs.get(uri) === run && this.session.isServing()).catch(
          (error: unknown) => {
            logError(this.session.connection, `Checking ${uri} failed`, error);
          },
        );
      },
      isFirst ? 0 : pause,
    );
    this.runs.set(uri, run);
  }

  close(uri: string): void {
    this.stop(uri);
    this.published.delete(uri);
    if (!this.isCovered(uri)) void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private stop(uri: string): void {
    clearTimeout(this.runs.get(uri));
    this.runs.delete(uri);
    this.session.analyses.cancel(uri);
  }

  private async check(uri: string, isFirst: boolean, isCurrent: () => boolean): Promise<void> {
    const { analyses, fileAt } = this.session;
    const config = this.session.isCopy(uri) ? undefined : await this.session.settings.configFor(uri);
    if (!config && isCurrent()) await this.send({ uri, diagnostics: [] });
    if (!config || !isCurrent()) return;
    const { project } = this.session.service;
    const publishNow = (): Promise<void> | undefined => {
      const current = fileAt(uri);
      return current && this.publish(current, config);
    };
    // Findings that are listed already would blink out if only a part of them came first.
    const goesInSteps = !isFirst || !this.isCovered(uri);
    if (goesInSteps) {
      // A file that was just opened does not wait for those that it imports.
      await (isFirst && project ? project.withoutImports(publishNow) : publishNow());
      if (isFirst && project?.linked.has(uri) && isCurrent()) await publishNow();
    }
    const file = isCurrent() ? fileAt(uri) : undefined;
    if (!file) return;
    const pending = file.source.sites.flatMap(regexesOf).filter((regex) => !analyses.verdictOf(regex));
    if (pending.length > 0) await analyses.analyze(uri, pending);
    if ((pending.length > 0 || !goesInSteps) && isCurrent()) await publishNow();
  }

  private publish(file: OpenFile, config: Config): Promise<void> {
    const { uri, version } = file.document;
    const { client, service } = this.session;
    const diagnostics = service.findingsIn(file.source, config).map((finding): Diagnostic => ({
      ...diagnosticOf(uri, findingReportOf(file.source, finding), client),
      data: client.diagnostics.data ? dataOf(file, finding) : undefined,
    }));
    return this.send({ uri, version: client.diagnostics.version ? version : undefined, diagnostics }, version);
  }

  /** VS Code drops a Quick Fix menu that is about to open when diagnostics arrive, even the same ones. */
  private async send(params: PublishDiagnosticsParams, version?: number): Promise<void> {
    const key = JSON.stringify([version, params.diagnostics]);
    if (this.published.get(params.uri) === key) return;
    this.published.set(params.uri, key);
    await this.session.connection.sendDiagnostics(params);
  }
}

/** Only the client can tell whether TypeScript is validating, so the error is always sent. */
function dataOf(file: OpenFile, { rule, site }: Finding): DiagnosticData | undefined {
  return rule === 'invalid-regex' && site?.isRejectedByCompiler
    ? { rejectedLiteral: rangeOf(file, site.span) }
    : undefined;
}
