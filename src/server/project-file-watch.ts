// Keeps track of the project files in use: marks their mistakes, and tells which changes on disk concern them.
import path from 'node:path';
import {
  type Connection,
  DiagnosticSeverity,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type FileEvent,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { DISK } from '../node/disk';
import { Places } from '../node/places';
import type { Failure } from '../service/failure';
import { PROJECT_FILE, type ProjectFile, ProjectFiles } from '../service/project-file';
import type { ClientSupport } from './client-support';
import { protocolRange, SOURCE } from './diagnostic';
import { diskPathOf } from './project-keeper';
import type { WorkspaceFolders } from './workspace-folders';

export class ProjectFileWatch {
  /** Each `regexwright.json` that has been read. */
  private readonly roots = new Set<string>();
  /** The paths that an `extends` has led to. A file there may have any name, or be missing. */
  private readonly extended = new Set<string>();
  private readonly watchedApart = new Set<string>();
  /** For each file with mistakes, what was last said of it. */
  private readonly shown = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientSupport,
    private readonly folders: WorkspaceFolders,
  ) {}

  /** For the files that a check has just read. */
  note(files: readonly ProjectFile[]): void {
    for (const { path: file, extendedPath, problems } of files) {
      if (path.basename(file) === PROJECT_FILE) this.roots.add(file);
      this.watch(file);
      this.show(file, problems);
      if (extendedPath === undefined) continue;
      this.extended.add(extendedPath);
      this.watch(extendedPath);
    }
  }

  /** Brings the marks up to date. True where a file that is extended has changed, which may bear on any folder. */
  filesChanged(events: readonly FileEvent[]): boolean {
    const pathsOf = (some: readonly FileEvent[]): string[] => some.flatMap(({ uri }) => diskPathOf(uri) ?? []);
    const changed = new Set(pathsOf(events));
    // A folder that comes or goes is reported by its own name alone.
    const moved = new Places(pathsOf(events.filter(({ type }) => type !== FileChangeType.Changed)));
    const isTouched = (file: string): boolean => changed.has(file) || moved.hold(file);
    const reachesExtended = [...this.extended].some(isTouched);
    if (reachesExtended || [...this.roots].some(isTouched)) this.readAgain();
    return reachesExtended;
  }

  private readAgain(): void {
    const projectFiles = new ProjectFiles(DISK);
    for (const root of this.roots) projectFiles.include(root);
    const { all } = projectFiles;
    for (const file of this.shown.keys()) if (!all.some((each) => each.path === file)) this.show(file, []);
    this.note(all);
  }

  /** A client watches its folders by itself, though often without the packages that are installed there. */
  private watch(file: string): void {
    const isInFolder = new Places(this.folders.paths).hold(file) && !file.split(path.sep).includes('node_modules');
    if (isInFolder || this.watchedApart.has(file) || !this.client.workspace.relativeWatchers) return;
    this.watchedApart.add(file);
    const globPattern = { baseUri: URI.file(path.dirname(file)).toString(), pattern: path.basename(file) };
    this.connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern }] })
      .catch((error: unknown) => this.connection.console.warn(`The client does not watch ${file}: ${String(error)}`));
  }

  private show(file: string, problems: readonly Failure[]): void {
    const said = JSON.stringify(problems);
    if (said === (this.shown.get(file) ?? '[]')) return;
    this.shown.set(file, said);
    const diagnostics = problems.map(({ message, place = { line: 1, column: 1 } }) => ({
      range: protocolRange({ start: place, end: place }),
      severity: DiagnosticSeverity.Error,
      source: SOURCE,
      message,
    }));
    void this.connection.sendDiagnostics({ uri: URI.file(file).toString(), diagnostics });
  }
}
