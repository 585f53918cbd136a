// Check Workspace: findings for the files that are not open. An open file has its own, as the user types.
import path from 'node:path';
import { type CancellationToken, type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { checkProject } from '../node/check-project';
import type { BaseConfig } from '../service/project-file';
import { diagnosticOf } from './diagnostic';
import { WORKSPACE_PROGRESS_NOTIFICATION, type WorkspaceSummary } from './protocol';
import type { Session } from './session';
import { NO_SETTINGS, showWarning } from './settings';
import { innermostFolder } from './workspace-folders';

const PROGRESS_INTERVAL_MS = 100;

export class WorkspaceCheck {
  /** The files that the last run has covered. */
  private readonly checked = new Set<string>();
  private readonly withFindings = new Set<string>();

  constructor(private readonly session: Session) {}

  async run(token: CancellationToken): Promise<WorkspaceSummary> {
    const { connection } = this.session;
    const folders = this.session.folders.paths;
    const cancelling = new AbortController();
    token.onCancellationRequested(() => cancelling.abort());
    let shownAt = 0;
    const onProgress = (done: number, total: number): void => {
      if (Date.now() - shownAt < PROGRESS_INTERVAL_MS) return;
      shownAt = Date.now();
      void connection.sendNotification(WORKSPACE_PROGRESS_NOTIFICATION, { done, total });
    };
    const { found, failures } = await this.check(folders, onProgress, cancelling.signal);

    // After a cancel, what an earlier run found in the files not reached still stands.
    if (!token.isCancellationRequested) {
      for (const uri of this.withFindings) if (!found.has(uri)) this.publish(uri, []);
      this.checked.clear();
    }
    for (const [uri, diagnostics] of found) {
      this.checked.add(uri);
      this.publish(uri, diagnostics);
    }
    const problemCount = [...found.values()]
      .flat()
      .filter(({ severity }) => severity !== DiagnosticSeverity.Hint).length;
    return { folderCount: folders.length, fileCount: found.size, problemCount, failures };
  }

  /** A file that was just closed gets back the findings of what is on disk. */
  async recheck(uri: string): Promise<void> {
    if (!this.checked.has(uri)) return;
    this.withFindings.add(uri);
    this.publish(uri, (await this.check([URI.parse(uri).fsPath])).found.get(uri) ?? []);
  }

  private async check(
    targets: readonly string[],
    onProgress?: (done: number, total: number) => void,
    signal?: AbortSignal,
  ): Promise<{ found: Map<string, Diagnostic[]>; failures: string[] }> {
    const { settings, client } = this.session;
    const folders = this.session.folders.paths;
    const bases = await Promise.all(
      folders.map((folder) => settings.baseFor(URI.file(path.join(folder, '_')).toString())),
    );
    const baseFor = (file: string): BaseConfig => bases[folders.indexOf(innermostFolder(folders, file))] ?? NO_SETTINGS;
    const { reports, failures, notices } = await checkProject({
      targets,
      baseFor,
      fix: false,
      usesThisThread: false,
      onProgress,
      signal,
    });
    for (const notice of notices) showWarning(this.session.connection, notice);
    const entries = reports.map(({ path: file, findings }) => {
      const uri = URI.file(file).toString();
      return [uri, findings.map((finding) => diagnosticOf(uri, finding, client))] as const;
    });
    return {
      found: new Map(entries),
      failures: failures.map(({ path: file, place, message }) => `${file}${place ? `:${place.line}` : ''}: ${message}`),
    };
  }

  private publish(uri: string, diagnostics: Diagnostic[]): void {
    const hadFindings = this.withFindings.delete(uri);
    if (diagnostics.length > 0) this.withFindings.add(uri);
    if ((hadFindings || diagnostics.length > 0) && !this.session.isOpen(uri) && this.session.isServing())
      void this.session.connection.sendDiagnostics({ uri, diagnostics });
  }
}
