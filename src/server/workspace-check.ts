// Check Workspace: findings for the files that are not open. An open file has its own, as the user types.
// After a run they are kept true: what changes on disk or in the settings is checked again.
import path from 'node:path';
import {
  type CancellationToken,
  type Diagnostic,
  DiagnosticSeverity,
  FileChangeType,
  type FileEvent,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { checkProject, type ProjectRequest, type ProjectResult } from '../node/check-project';
import { failureText } from '../node/failures';
import { Places } from '../node/places';
import type { BaseConfig } from '../service/project-file';
import { fileTypeOfPath } from '../site/file-types';
import { diagnosticOf } from './diagnostic';
import { diskPathOf } from './project-keeper';
import { WORKSPACE_PROGRESS_NOTIFICATION, type WorkspaceSummary } from './protocol';
import { logError, type Session } from './session';
import { NO_SETTINGS, showWarning } from './settings';
import { innermostFolder } from './workspace-folders';

const PROGRESS_INTERVAL_MS = 100;
/** A checkout or a "Save All" comes as a burst of events. */
const BURST_MS = 200;

interface Entry {
  readonly diagnostics: Diagnostic[];
  /** Whether a change in another file can change them. */
  readonly isLinked: boolean;
}

export class WorkspaceCheck {
  /** For each file that has been checked, by its path. */
  private readonly entries = new Map<string, Entry>();
  /** Files and folders that wait to be checked again. */
  private readonly stale = new Set<string>();
  private hasDiskChanged = false;
  /** Closed files that still show what they had while they were open. */
  private readonly justClosed = new Set<string>();
  /** After a run that was cancelled, only the files that it reached are kept true. */
  private reach: 'none' | 'some' | 'all' = 'none';
  /** One check at a time, so that an older result never comes after a newer one. */
  private latest: Promise<unknown> = Promise.resolve();

  constructor(private readonly session: Session) {}

  run(token: CancellationToken): Promise<WorkspaceSummary> {
    if (this.reach === 'none') this.reach = 'some';
    return this.inTurn(() => this.checkAll(token));
  }

  /** Whether a document's file has been checked, and so may be listed whether it is open or not. */
  covers(uri: string): boolean {
    return this.entries.has(diskPathOf(uri) ?? '');
  }

  /** A file that it covers gets back the findings of what is on disk. */
  closed(uri: string): void {
    const file = diskPathOf(uri);
    if (file === undefined || !this.entries.has(file)) return;
    this.justClosed.add(file);
    this.outdate([file]);
  }

  filesChanged(events: readonly FileEvent[]): void {
    // A folder counts as changed with each file in it, which has an event of its own.
    const telling = events.filter(({ uri, type }) => type !== FileChangeType.Changed || fileTypeOfPath(uri));
    this.hasDiskChanged ||= telling.length > 0;
    this.outdate(telling.flatMap(({ uri }) => diskPathOf(uri) ?? []));
  }

  /** For a file that says how those in its folder and below are checked. */
  configurationChanged(uri: string): void {
    const file = diskPathOf(uri);
    if (file !== undefined) this.outdate([path.dirname(file)]);
  }

  /** For the settings, a file that others extend, and the list of folders. */
  settingsChanged(): void {
    this.outdate([...this.session.folders.paths, ...this.entries.keys()]);
  }

  private outdate(paths: readonly string[]): void {
    if (this.reach === 'none' || paths.length === 0) return;
    if (this.stale.size === 0)
      setTimeout(() => {
        this.inTurn(() => this.refresh()).catch((error: unknown) => {
          logError(this.session.connection, 'Checking changed files failed', error);
        });
      }, BURST_MS).unref();
    for (const each of paths) this.stale.add(each);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.latest.then(work);
    this.latest = result.catch(() => undefined);
    return result;
  }

  private async checkAll(token: CancellationToken): Promise<WorkspaceSummary> {
    const { connection, folders } = this.session;
    const cancelling = new AbortController();
    if (token.isCancellationRequested) cancelling.abort();
    token.onCancellationRequested(() => cancelling.abort());
    let shownAt = 0;
    const onProgress = (done: number, total: number): void => {
      if (Date.now() - shownAt < PROGRESS_INTERVAL_MS) return;
      shownAt = Date.now();
      void connection.sendNotification(WORKSPACE_PROGRESS_NOTIFICATION, { done, total });
    };
    const { found, failures, notices, skipped } = await this.check({ onProgress, signal: cancelling.signal });
    for (const notice of notices) showWarning(connection, notice);
    for (const { path: file, reason } of skipped) connection.console.info(`Skipped as ${reason}: ${file}`);
    // After a cancel, what an earlier run found in the files not reached still stands.
    if (!token.isCancellationRequested) this.reach = 'all';
    this.replace(token.isCancellationRequested ? [] : [...this.entries.keys()], found);
    return {
      folderCount: folders.paths.length,
      fileCount: found.size,
      problemCount: [...found.values()].flatMap(({ diagnostics }) => diagnostics).filter(isListed).length,
      failures: failures.map(({ path: file, place, message }) => `${file}${place ? `:${place.line}` : ''}: ${message}`),
    };
  }

  /** First what has changed, and then the files whose listed findings may hang on it. */
  private async refresh(): Promise<void> {
    const stale = new Places(this.stale);
    // Closing a file changes nothing for others.
    const reachesOthers = this.hasDiskChanged;
    this.stale.clear();
    this.hasDiskChanged = false;
    const changed = this.reach === 'all' ? stale : new Places(this.checkedIn(stale));
    if (!(await this.checkAgain(changed)) || !reachesOthers) return;
    const linked = [...this.entries].flatMap(([file, { isLinked, diagnostics }]) =>
      isLinked && diagnostics.some(isListed) && !changed.hold(file) ? file : [],
    );
    if (linked.length > 0) await this.checkAgain(new Places(linked));
  }

  /** False where no file there is checked, or was. */
  private async checkAgain(within: Places): Promise<boolean> {
    const before = this.checkedIn(within);
    const { found, failures } = await this.check({ within });
    for (const failure of failures) this.session.connection.console.warn(failureText(failure));
    this.replace(before, found);
    return before.length + found.size > 0;
  }

  private checkedIn(places: Places): string[] {
    return [...this.entries.keys()].filter((file) => places.hold(file));
  }

  private async check(
    options: Pick<ProjectRequest, 'within' | 'onProgress' | 'signal'>,
  ): Promise<ProjectResult & { found: Map<string, Entry> }> {
    const { settings, client } = this.session;
    const folders = this.session.folders.paths;
    const bases = await Promise.all(
      folders.map((folder) => settings.baseFor(URI.file(path.join(folder, '_')).toString())),
    );
    const baseFor = (file: string): BaseConfig => bases[folders.indexOf(innermostFolder(folders, file))] ?? NO_SETTINGS;
    const result = await checkProject({ ...options, targets: folders, baseFor, fix: false, usesThisThread: false });
    this.session.projectFileWatch.note(result.projectFiles);
    const entries = result.reports.map(({ path: file, findings }) => {
      const uri = URI.file(file).toString();
      const diagnostics = findings.map((finding) => diagnosticOf(uri, finding, client));
      return [file, { diagnostics, isLinked: result.linked.has(file) }] as const;
    });
    return { ...result, found: new Map(entries) };
  }

  /** A file of `old` that was not found again is gone, ignored or excluded. */
  private replace(old: readonly string[], found: ReadonlyMap<string, Entry>): void {
    for (const file of new Set([...old, ...found.keys()])) {
      const [before, entry] = [this.entries.get(file), found.get(file)];
      if (entry) this.entries.set(file, entry);
      else this.entries.delete(file);
      const uri = URI.file(file).toString();
      const diagnostics = entry?.diagnostics ?? [];
      const showsAny = this.justClosed.delete(file) || (before?.diagnostics.length ?? 0) > 0;
      if ((showsAny || diagnostics.length > 0) && !this.session.isOpen(uri) && this.session.isServing())
        void this.session.connection.sendDiagnostics({ uri, diagnostics });
    }
  }
}

/** The Problems panel lists no hints. */
function isListed({ severity }: Diagnostic): boolean {
  return severity !== DiagnosticSeverity.Hint;
}
