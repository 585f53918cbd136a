import type { Connection, Position } from 'vscode-languageserver';
import type { BackgroundAnalyses } from '../node/background-analyses';
import type { Service } from '../service/service';
import type { ClientSupport } from './client-support';
import type { OpenFile } from './documents';
import type { ProjectFileWatch } from './project-file-watch';
import type { LastCommit } from './last-commit';
import type { ProjectKeeper } from './project-keeper';
import type { Settings } from './settings';
import type { WorkspaceFolders } from './workspace-folders';

/** What the features of one server share. */
export interface Session {
  readonly connection: Connection;
  readonly client: ClientSupport;
  readonly hasTester: boolean;
  readonly folders: WorkspaceFolders;
  readonly settings: Settings;
  readonly projectFileWatch: ProjectFileWatch;
  readonly service: Service;
  readonly analyses: BackgroundAnalyses;
  readonly keeper: ProjectKeeper;
  readonly lastCommit: LastCommit;
  /** False after `shutdown`, when work that is under way must publish nothing more. */
  readonly isServing: () => boolean;
  /** Whether a document only shows code that lives elsewhere, and so gets no diagnostics. */
  readonly isCopy: (uri: string) => boolean;
  readonly isOpen: (uri: string) => boolean;
  /** The line up to a place, which costs no parse. */
  readonly lineBefore: (uri: string, position: Position) => string;
  /** The current version of an open document. */
  readonly fileAt: (uri: string) => OpenFile | undefined;
}

export function logError(connection: Connection, what: string, error: unknown): void {
  connection.console.error(`${what}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`);
}
