// What a dialect tells of itself. Shared code asks these questions, and never compares a dialect's name.
import type { Span } from '../text/span';
import type { CharSet } from './chars/char-set';
import type { Call, DialectId, FlagKey } from './flag-key';
import type { ParseFailure, Regex, SyntaxProblem } from './regex';
import type * as AST from './syntax/ast';
import type { ClassContents, ClassPart } from './syntax/class-contents';
import type { Flags, Mode } from './syntax/flags';
import type { ReferenceSection, Suggestions } from './syntax/reference';
import type { Token } from './syntax/token';
import type { Lowering } from './terms/term';
import type { Printer } from './translation/printer';

export interface Dialect {
  readonly id: DialectId;
  readonly name: string;
  /**
   * A linear engine has no slow input, so the analysis is skipped. A guarded one remembers some of its failures, so an
   * input that is slow in the step matcher may not be slow there.
   */
  readonly engine: 'backtracking' | 'guarded' | 'linear';
  /** Whether a project's targets, such as browsers, say which of its syntax runs. Otherwise `since` does. */
  readonly hasTargets: boolean;
  /** The features that it has, of those that some dialect lacks. */
  readonly syntax: Readonly<Partial<Record<SyntaxFeature, FeatureSpelling>>>;
  readonly semantics: Semantics;
  readonly flags: readonly FlagNote[];
  readonly template: TemplateSyntax;
  readonly code: CodeWriter;
  readonly words: DialectWords;

  /** `inlineLetters` are those that the pattern sets for the whole of itself. */
  readFlags(key: FlagKey, inlineLetters: string): Omit<Flags, 'dialect' | 'text' | 'isLinear' | 'isGuarded'>;
  flagProblem(key: FlagKey): SyntaxProblem | undefined;
  /** Never throws. */
  parse(source: string, flags: Flags): AST.Pattern | ParseFailure;
  lower(pattern: AST.Pattern, flags: Flags, groups: readonly AST.CapturingGroup[]): Lowering;
  /** What `\d`, `\s` or `\w` matches. */
  escapeSet(kind: EscapeKind, mode: Mode, flags: Flags): CharSet;
  /** Ask `classContents`, which remembers the answers. */
  contentsOf(node: ClassPart, flags: Flags, mode: Mode): ClassContents | undefined;
  /** A character as it is written between the brackets of a class. */
  classMember(codePoint: number, flags: Flags): string;
  /** How a translation into it is spelled. Loads on first use. */
  printer(): Printer;

  tokens(source: string, key: FlagKey): Token[];
  /** What can be typed between two parts of a pattern. Undefined where nothing in particular has to follow. */
  suggestionsAt(before: string, after: string, key: FlagKey): Suggestions | undefined;
  /** All of its syntax, to look through. */
  reference(key: FlagKey): ReferenceSection[];
}

export type EscapeKind = 'digit' | 'space' | 'word';

export type SyntaxFeature =
  | 'atomicGroup'
  | 'possessiveCount'
  | 'conditional'
  /** Also the space of verbose mode. */
  | 'comment'
  /** The very start and end of the text, whatever the flags. */
  | 'textStart'
  | 'textEnd'
  /** A second way to write `textEnd`. */
  | 'textEndAlias'
  /** The end of the text or the place before a line break that ends it, whatever the flags. */
  | 'lastLineEnd';

export interface FeatureSpelling {
  readonly spelling: string;
  /** Absent where all versions that are still used have it. */
  readonly since?: Version;
}

export interface Version {
  readonly major: number;
  readonly minor: number;
}

/** Where the same syntax means different things. */
export interface Semantics {
  /** What `.` leaves out. */
  readonly lineBreaks: CharSet;
  /** Whether `$` also holds before a line feed that ends the text. */
  readonly dollarAllowsLastNewline: boolean;
  /** Whether the `^` of every line fails after a line break that ends the text. */
  readonly lacksEmptyLastLine?: boolean;
  /** What a backreference does where its group took no part. */
  readonly unsetReference: 'fails' | 'matches-empty';
  /** What becomes of an optional round of a loop that consumes nothing, with its captures. `kept-once` is RE2's way: a loop without an end keeps only a first such round. */
  readonly emptyRound: 'kept' | 'kept-once' | 'dropped';
  /** What becomes of a capture when its loop starts another round. */
  readonly earlierCapture: 'kept' | 'cleared';
  /** `forward` steps back first, and then matches from left to right. */
  readonly lookbehindDirection: 'forward' | 'backward';
  /** The version since which `\B` holds in an empty text. Absent where it does in all. */
  readonly emptyBoundarySince?: Version;
  /** The last version whose `\b` knows the letters of every script, although its `\w` does not. */
  readonly wideBoundaryUntil?: number;
  /** Whether a search by code points still tries the place between the halves of a surrogate pair. */
  readonly searchesInsidePairs: boolean;
  /** The flag that leaves letters and case to the machine's locale. */
  readonly localeFlag?: string;
  /** Whether `\d` and `\w` know every script, unless the mode is `ascii`. */
  readonly hasUnicodeEscapes: boolean;
  /** The characters outside ASCII that ignoring case can add to its letters. */
  readonly foldedLetters: CharSet;
  /** What the lengths and indices of a text count. */
  readonly textUnit: 'utf-8' | 'utf-16' | 'code-point';
  /** The flags that can change what a part without anchors matches. */
  readonly matchingFlags: string;
  /** Whether code that takes all groups at once gets the named ones by position too. */
  readonly listsNamedGroups: boolean;
}

export interface FlagNote {
  readonly letter: string;
  /** How code writes it, where that is not the letter. */
  readonly label?: string;
  /** The property or constant that stands for it. */
  readonly name: string;
  readonly brief: string;
  readonly detail: string;
  /** The letter that cannot be set with it. */
  readonly excludes?: string;
  readonly needsBytes?: boolean;
  /** The tester offers such a flag only while it is set. */
  readonly isRare?: boolean;
}

/** How a replacement refers to groups. */
export interface TemplateSyntax {
  /** What starts a reference. */
  readonly sigil: string;
  /** Found in a replacement that puts in a group or the whole match. */
  readonly anyReference: RegExp;
  /** Each reference by name, and each escaped sigil, which could hide the start of one. */
  readonly namedReferences: RegExp;
  /** Its syntax besides the references to groups. */
  readonly specials: readonly (readonly [text: string, meaning: string])[];
  /** Found in a replacement that may hold more than plain text and references to groups. */
  readonly anyEscape: RegExp;
  /** Each reference of another dialect, capturing its number, its name, or `&` for the whole match. */
  readonly foreignReferences: RegExp;
  /** What such a reference is here, where that is not plain text. */
  readonly foreignReadings?: Readonly<Record<string, string>>;
  /** 0 is the whole match. Given the text `after` it, this is the shortest form that does not run into that. */
  reference(group: number | string, after?: string): string;
  /** As the engine reads them for this regex. */
  referencesIn(replacement: string, regex: Regex): Reference[];
  /** What it puts in, in order. Ask `problemIn` first. */
  partsOf(replacement: string, regex: Regex): ReplacementPart[];
  /** The first thing that is wrong. Unless it `throws`, the engine takes that part for plain text. */
  problemIn(replacement: string, regex: Regex): { readonly message: string; readonly throws: boolean } | undefined;
}

/** Plain text, a group's number with 0 for the whole match, or the spelling of the text before or after the match. */
export type ReplacementPart =
  | string
  | number
  | { readonly surroundings: string }
  /** Of the groups that have one name, the first that took part. */
  | { readonly firstOf: readonly number[] };

export interface Reference extends Span {
  /** The number or name that it asks for. */
  readonly ref: number | string;
  /** Undefined where the regex has no such group. */
  readonly group: number | undefined;
}

/** Regexes and texts as the dialect's language writes them. */
export interface CodeWriter {
  /** Whether a regex is written `/source/flags`, so that a slash in it needs an escape. */
  readonly hasLiterals: boolean;
  /** The code that makes a regex. */
  regex(source: string, key: FlagKey): string;
  /** A pattern with the same meaning, its invisible characters written as escapes. */
  visiblePattern(source: string, key: FlagKey): string;
  /** What one string holds, in a language whose patterns are pasted with their quotes, and the flags after any delimiters. Undefined for other code. */
  readString?(
    code: string,
  ): { readonly source: string; readonly isBytes: boolean; readonly letters?: string } | undefined;
  /** A string with this value. */
  text(text: string, isBytes: boolean): string;
}

/** What explanations and messages say in one dialect's terms. */
export interface DialectWords {
  readonly lineBreak: string;
  readonly multilineFlag: string;
  /** Completes "where … inside a run", of the index at which a search starts. */
  readonly startIndexIs: string;
  /** Completes "the code takes the groups …". */
  readonly allGroupsTaken: string;
  /** What a match gives for a group that took no part. */
  readonly missingGroup: string;
  /** A sentence on what a slow input comes to, where the engine gives up at a limit. Without its full stop. */
  readonly atLimit?: string;
  /** What its code calls each way to run a pattern, where that is not Python's name. */
  readonly calls?: Readonly<Record<Call | 'finditer' | 'sub', string>>;
  /** The inline flag that changes nothing. */
  readonly defaultFlag?: { readonly letter: string; readonly label: string };
  /** What follows the name of `.`, `\d`, `\s` or `\w`. */
  setDetail(node: Exclude<AST.CharacterSet, { kind: 'property' }>, mode: Mode, flags: Flags): string;
  /** Which characters `\b` takes for those of a word, in a sentence. */
  wordCharacters(mode: Mode): string;
  /** `code` is the character's label. */
  octalEscape(code: string, couldBeReference: boolean): string;
}
