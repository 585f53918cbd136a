// What the extension and the server say to each other beyond the Language Server Protocol.
import type { Hover, HoverParams, Position, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { Refusal, RegexOrigin, RegexText } from '../tester/messages';

/** From a `TesterTarget` to a `RegexInFile`, or null where there is no regex. */
export const REGEX_AT_REQUEST = 'regexwright/regexAt';
/** From a `RegexOrigin` to the `RegexInFile` that now has its index, or null. */
export const REGEX_AGAIN_REQUEST = 'regexwright/regexAgain';
/** From a `RegexOrigin` to its `RegexText` in the last commit, or null where it is unchanged or new. It runs git. */
export const COMMITTED_REGEX_REQUEST = 'regexwright/committedRegex';
/** From a `WriteRequest` to a `WritePlan`. */
export const PLAN_WRITE_REQUEST = 'regexwright/planWrite';
/** From a `CheckRequest` to a list of `PatternFinding`. */
export const CHECK_DRAFT_REQUEST = 'regexwright/checkDraft';
/** From a `DraftInsertionRequest` to a `DraftInsertionPlan`. */
export const PLAN_DRAFT_INSERTION_REQUEST = 'regexwright/planDraftInsertion';
/** From an `InsertionRequest` to an `InsertionPlan`. */
export const PLAN_INSERTION_REQUEST = 'regexwright/planInsertion';
/** From a `NamingRequest` to a `NamingPlan`. */
export const PLAN_NAMING_REQUEST = 'regexwright/planNaming';
/** Without parameters, to a `WorkspaceSummary`. The findings arrive as diagnostics. */
export const CHECK_WORKSPACE_REQUEST = 'regexwright/checkWorkspace';
/** With a `WorkspaceProgress`. */
export const WORKSPACE_PROGRESS_NOTIFICATION = 'regexwright/workspaceProgress';
export const OPEN_TESTER_COMMAND = 'regexwright.openTester';

export interface InitializationOptions {
  /** Whether the client has the tester, and so can run `OPEN_TESTER_COMMAND`. */
  readonly hasTester?: boolean;
  /** Whether the client itself hides the diagnostics of diffs, previews and other copies, so that the server need not. */
  readonly hidesCopies?: boolean;
}

/** Files, unsaved buffers (`buffer` in Sublime Text), notebooks, and VS Code's remote and virtual files. */
const ORIGINAL_SCHEMES = new Set([
  'file',
  'untitled',
  'buffer',
  'vscode-notebook-cell',
  'vscode-interactive',
  'vscode-interactive-input',
  'vscode-remote',
  'vscode-vfs',
]);

/**
 * Whether documents of a URI scheme are the user's own. Any extension can invent a scheme for a diff, a preview or a
 * chat, so it is the originals that are listed. A copy gets hovers, but must not list a file's findings a second time.
 */
export function isOriginalScheme(scheme: string, workspaceSchemes: readonly string[]): boolean {
  return ORIGINAL_SCHEMES.has(scheme) || workspaceSchemes.includes(scheme);
}

export interface HoverWithText extends HoverParams {
  /** The start of the user's own text in the tester, for the regex at that place. */
  readonly testerText?: string;
  /** Git is not run in such a workspace: a repository's configuration can make it run code. */
  readonly isUntrusted?: boolean;
}

export interface RegexHover extends Hover {
  /** Whether the regex differs from the last commit. */
  readonly isChanged?: boolean;
}

/** The `data` of a diagnostic. */
export interface DiagnosticData {
  /** The whole literal, where TypeScript reports a syntax error in it too, if it is validating the file. */
  readonly rejectedLiteral?: Range;
}

export interface DocumentPlace {
  readonly uri: string;
  readonly position: Position;
}

/** Under `naming` in the `data` of a code action that names groups, and changes several files. */
export interface NamingData {
  readonly place: DocumentPlace;
  /** Each with the name that the action's own edit gives it. */
  readonly groups: readonly { readonly number: number; readonly source: string; readonly name: string }[];
  readonly otherFiles: readonly string[];
}

export interface NamingRequest extends DocumentPlace {
  /** By a group's number. */
  readonly names: Readonly<Record<number, string>>;
}

export type NamingPlan = { readonly edit: WorkspaceEdit } | { readonly refused: string };

/** The argument of `OPEN_TESTER_COMMAND`. */
export interface TesterTarget extends DocumentPlace {
  /** The other end of a selection. With no regex at the position, the first that the selection reaches is meant. */
  readonly anchor?: DocumentPlace['position'];
  readonly text?: string;
}

/** Edits for one version of a document. */
export interface PlannedEdits {
  readonly edits: TextEdit[];
  readonly version: number;
}

/** `origin` is the regex as the edits leave it, and `notes` say what else they do. */
export type WritePlan = (PlannedEdits & { readonly origin: RegexOrigin; readonly notes: readonly string[] }) | Refusal;

export interface DraftInsertionRequest {
  readonly uri: string;
  readonly range: Range;
  readonly draft: RegexText;
}

export type DraftInsertionPlan = (PlannedEdits & { readonly note?: string }) | Refusal;

export interface InsertionRequest {
  readonly uri: string;
  readonly range: Range;
  /** Of a pattern in the library, unless `saved` is given. */
  readonly name: string;
  readonly saved?: RegexText;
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
