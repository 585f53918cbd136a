// Everything that the extension and the tester's page say to each other.
import type { Usage } from '../regex/edge-cases/surprise';
import { DIALECT_IDS, DIALECT_NAMES, type DialectId, keyOf, type RegexFlags } from '../regex/flag-key';
import type { Span } from '../text/span';

export { DIALECT_IDS };

export const MAX_TEXT_LENGTH = 10_000_000;
export const MAX_EXPORT_LENGTH = 50_000_000;
export const FILE_FORMATS = ['svg', 'csv', 'json'] as const;

export type FileFormat = (typeof FILE_FORMATS)[number];

export interface Examples {
  readonly matches: readonly string[];
  readonly rejects: readonly string[];
}

/**
 * A regex in a file, as it was when the tester took it. Apply knows it by its text, not its position, so it is found
 * again after edits elsewhere and after a reload, and is not found once it has itself changed.
 */
export interface RegexOrigin {
  /** The store's name for it, which lasts through edits, moves and renames. Versions 1 and 2 of the state have none. */
  readonly id?: string;
  readonly uri: string;
  /** "file.js:12". */
  readonly label: string;
  readonly source: string;
  readonly flags: RegexFlags;
  /** Its place among the file's regexes. */
  readonly index: number;
  /** Its place among those with the same text, and how many they are. */
  readonly twinIndex: number;
  readonly twinCount: number;
  /** The code of the parts that are known only at run time. */
  readonly unknownParts: readonly string[];
  readonly examples: Examples;
  /** The variable or property that holds it, and no other regex of the file. */
  readonly name?: string;
  readonly usage?: Usage;
  /** Of the first `replace` call that has a known one. */
  readonly replacement?: string;
  /** Both are there for a regex that no language has found, and that the user has selected. */
  readonly selected?: SelectedText;
  readonly form?: Form;
}

/** Text that was selected in a file of any kind. */
export interface SelectedText extends Pick<RegexOrigin, 'id' | 'uri' | 'label'> {
  /** Names its place, which the extension follows through edits while the file is open. */
  readonly mark: string;
  readonly languageId: string;
  readonly text: string;
  /** What stands beside it on its lines. */
  readonly before: string;
  readonly after: string;
  /** Its place among the lines that are just the same, and how many they are. */
  readonly twinIndex: number;
  readonly twinCount: number;
}

export const NOTATION_IDS = ['plain', 'raw', 'escaped', 'light', 'shell', 'doubled', 'entities'] as const;

export type NotationId = (typeof NOTATION_IDS)[number];

/** How a selected text holds its pattern. */
export interface Form {
  readonly notation: NotationId;
  /** As in `/pattern/flags`, which may itself be in a string. */
  readonly hasSlashes: boolean;
}

export type SelectionOrigin = RegexOrigin & Required<Pick<RegexOrigin, 'selected' | 'form'>>;

export function isSelection(origin: RegexOrigin | undefined): origin is SelectionOrigin {
  return origin?.selected !== undefined && origin.form !== undefined;
}

export interface LoadedRegex {
  readonly pattern: string;
  readonly flags: RegexFlags;
  readonly examples: Examples;
  readonly origin?: RegexOrigin;
  /** From the calls in the source. */
  readonly replacement?: string;
  readonly splitLimit?: string;
  readonly replaceCount?: string;
  /** What the library says of its pattern. */
  readonly description?: string;
}

/** What tells a regex from the others of its file. */
export interface RegexPlace extends Pick<RegexOrigin, 'source' | 'flags' | 'name'> {
  /** Counted from 1. */
  readonly line: number;
  /** The start of it, as the file spells it. */
  readonly written: string;
  /** What stands before and after it on its lines. */
  readonly code: string;
  /** The lines above and below. */
  readonly around: string;
}

/** A regex as the server gives it, with the places of all regexes of its file. */
export interface RegexInFile extends LoadedRegex {
  readonly origin: RegexOrigin;
  readonly places: readonly RegexPlace[];
}

export interface RegexText {
  readonly pattern: string;
  readonly flags: RegexFlags;
  /** Given only where it differs from the one in the source. */
  readonly replacement?: string;
}

/** What is saved under a name. */
export interface SavedRegex extends RegexText {
  readonly examples: Examples;
}

/** What to fill in in VS Code's Search. */
export interface SearchRequest {
  readonly query: string;
  readonly isCaseSensitive: boolean;
  readonly replace?: string;
  readonly notes: readonly string[];
}

/** What to write to a regex's file: the regex, or its example comments. */
export type SourceChange = RegexText | { readonly examples: Examples };

export interface WriteRequest {
  readonly origin: RegexOrigin;
  readonly change: SourceChange;
  /** Whether the user has been told what the change breaks, and wants it all the same. */
  readonly isForced?: boolean;
  /** For a selection: the change as its file has to spell it. */
  readonly text?: string;
}

export interface Refusal {
  readonly refused: string;
  /** Whether the same request with `isForced` would go through. */
  readonly canForce?: boolean;
}

export interface CheckRequest {
  readonly origin?: RegexOrigin;
  readonly draft: RegexText;
}

export interface PatternFix extends RegexText {
  readonly title: string;
}

/** One of the editor's findings, for the pattern in the tester. */
export interface PatternFinding {
  readonly rule: string;
  readonly level: 'hint' | 'information' | 'warning' | 'error';
  readonly message: string;
  /** In the pattern. */
  readonly span?: Span;
  /** In the file, for a finding in the code that uses the regex. */
  readonly line?: number;
  readonly fixes: readonly PatternFix[];
}

/** The user's own test text for one regex. */
export interface OwnText {
  readonly text: string;
  /** Whether generated lines are shown in its place. */
  readonly isShelved: boolean;
  /** A time in milliseconds, later than that of the text which it replaces. 0 for a text of version 2. */
  readonly givenAt: number;
}

export interface KeepTextRequest {
  readonly origin: RegexOrigin;
  readonly own: OwnText;
  /** The `givenAt` of the kept text that the page has last seen. */
  readonly replaces?: number;
}

export type ToPage =
  /** `cursor` is ignored while the tester is pinned. `text` is an input to show in place of the test text. */
  | { readonly type: 'load'; readonly regex: LoadedRegex; readonly cause: 'command' | 'cursor'; readonly text?: string }
  | { readonly type: 'selected'; readonly selected: SelectedText }
  /** What now stands in a selection's place. */
  | { readonly type: 'selectedAgain'; readonly selected: SelectedText; readonly isChanged: boolean }
  | { readonly type: 'loadSaved'; readonly regex: SavedRegex; readonly message: string }
  | { readonly type: 'patternSaved'; readonly regex: SavedRegex; readonly message: string }
  /** The user has asked for the tester, and any `load` for that has been sent. `dialect` is that of the editor's file. */
  | {
      readonly type: 'opened';
      readonly dialect?: DialectId;
      readonly showsEdgeCases?: boolean;
      /** An earlier version, for Compare to start from. */
      readonly comparesWith?: RegexText;
    }
  /** Lines to find a pattern for. Without a `dialect`, they come from a file that holds no code. */
  | { readonly type: 'samples'; readonly text: string; readonly dialect?: DialectId }
  /** The page asks for a `refresh` if its regex is in that file. Without a `uri`, files have been renamed. */
  | { readonly type: 'fileChanged'; readonly uri?: string }
  | { readonly type: 'refreshed'; readonly previous: RegexOrigin; readonly regex: LoadedRegex }
  /** What a page last asked to `keep`. It is the first message that each page gets. */
  | { readonly type: 'kept'; readonly text?: string }
  | { readonly type: 'recalled'; readonly origin: RegexOrigin; readonly own?: OwnText }
  /** The regex in the last commit, where that differs. */
  | { readonly type: 'committed'; readonly origin: RegexOrigin; readonly regex?: RegexText }
  /** A kept text that the page had not seen when it asked to keep another. */
  | { readonly type: 'displaced'; readonly origin: RegexOrigin; readonly text: string }
  | { readonly type: 'checked'; readonly id: number; readonly findings: readonly PatternFinding[] }
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'written'; readonly request: WriteRequest; readonly origin: RegexOrigin; readonly message: string }
  /** `forced` is the request that would write a refused change all the same. */
  | { readonly type: 'notice'; readonly message: string; readonly isProblem: boolean; readonly forced?: WriteRequest };

export type FromPage =
  | { readonly type: 'ready' | 'takeSelection' | 'takeFile' | 'pickPattern' }
  | ({ readonly type: 'write' } & WriteRequest)
  | ({ readonly type: 'check'; readonly id: number } & CheckRequest)
  | { readonly type: 'insert'; readonly draft: RegexText }
  | { readonly type: 'savePattern'; readonly regex: SavedRegex }
  | ({ readonly type: 'search' } & SearchRequest)
  | { readonly type: 'refresh' | 'recallText' | 'recallCommitted'; readonly origin: RegexOrigin }
  | ({ readonly type: 'keepText' } & KeepTextRequest)
  | { readonly type: 'save'; readonly format: FileFormat; readonly text: string }
  | { readonly type: 'copy'; readonly text: string; readonly note?: string }
  /** The preferences and the unsaved work as JSON, for the page that comes after a reload or in the next panel. */
  | { readonly type: 'keep'; readonly text: string };

/** For an editor's identifier of a language. Each that has no dialect of its own holds JavaScript, if anything. */
export function dialectOfLanguage(languageId: string): DialectId {
  return DIALECT_IDS.find((id) => id === languageId) ?? 'javascript';
}

export function dialectNameOf(flags: RegexFlags): string {
  return DIALECT_NAMES[keyOf(flags).dialect];
}

export function tooLongMessage(length: number): string {
  return `That text was not taken: it has ${length.toLocaleString('en-US')} characters, and the tester takes at most ${MAX_TEXT_LENGTH.toLocaleString('en-US')}.`;
}
