// What the extension and the server say to each other beyond the Language Server Protocol.
import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { Origin, SourceChange } from '../tester/messages';

/** From a `DocumentPlace` to a `LoadedRegex`, or null where there is no regex. */
export const REGEX_AT_REQUEST = 'regexwright/regexAt';
/** From an `Origin` to the `LoadedRegex` that is now in its place, or null. */
export const REGEX_AGAIN_REQUEST = 'regexwright/regexAgain';
/** From a `WriteRequest` to a `WritePlan`. */
export const PLAN_WRITE_REQUEST = 'regexwright/planWrite';
/** From an `InsertionRequest` to an `InsertionPlan`. */
export const PLAN_INSERTION_REQUEST = 'regexwright/planInsertion';
/** Without parameters, to a `WorkspaceSummary`. The findings arrive as diagnostics. */
export const CHECK_WORKSPACE_REQUEST = 'regexwright/checkWorkspace';
/** With a `WorkspaceProgress`. */
export const WORKSPACE_PROGRESS_NOTIFICATION = 'regexwright/workspaceProgress';
export const OPEN_TESTER_COMMAND = 'regexwright.openTester';

export interface InitializationOptions {
  /** Whether the client has the tester, and so can run `OPEN_TESTER_COMMAND`. */
  readonly hasTester?: boolean;
  /** Whether the client suggests the snippets from their file, so that the server must not. */
  readonly suggestsSnippets?: boolean;
}

export interface DocumentPlace {
  readonly uri: string;
  readonly position: Position;
}

/** The argument of `OPEN_TESTER_COMMAND`. */
export interface TesterTarget extends DocumentPlace {
  readonly text?: string;
}

export interface WriteRequest {
  readonly origin: Origin;
  readonly change: SourceChange;
}

/** Edits for one version of the document, and the regex as they leave it. */
export type WritePlan =
  { readonly edits: TextEdit[]; readonly version: number; readonly origin: Origin } | { readonly refused: string };

export interface InsertionRequest {
  readonly uri: string;
  readonly range: Range;
  /** Of a pattern in the library. */
  readonly name: string;
}

export interface InsertionChoice {
  readonly form: 'whole' | 'search' | 'fragment';
  readonly preview: string;
  readonly edits: TextEdit[];
  /** To show once it is inserted. */
  readonly note?: string;
}

export type InsertionPlan =
  { readonly choices: readonly InsertionChoice[]; readonly version: number } | { readonly refused: string };

export interface WorkspaceProgress {
  readonly done: number;
  readonly total: number;
}

export interface WorkspaceSummary {
  readonly folderCount: number;
  readonly fileCount: number;
  /** Without hints, which the Problems panel does not list. */
  readonly problemCount: number;
  readonly failures: readonly string[];
}
