// All that a language with C's kind of syntax has to say of itself. The rest of this folder reads any such language.
import type { Field } from '../../flow/checks/validation';
import type { View } from '../../flow/code';
import type { OriginRows } from '../../flow/texts/origins';
import type { RequestKeys } from '../../flow/texts/sources';
import type { Transfer } from '../../flow/texts/steps';
import type { Call, HostLanguage } from '../../regex/flag-key';
import type { SyntaxProblem } from '../../regex/regex';
import type { Notation } from '../../site/notation';
import type { Piece } from '../../site/pieces';
import type { FileEdit, Span } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import type { Copying } from '../tree-sitter/parser';
import type { Unit } from './unit';

export interface Host {
  readonly id: Exclude<HostLanguage, 'javascript' | 'python'>;
  /** Found in the text of every file that has a regex. */
  readonly sign: RegExp;
  readonly testFile: RegExp;
  readonly syntax: HostSyntax;
  readonly regexes: HostRegexes;
  readonly texts: HostTexts;
}

export type NodeKind =
  | 'name'
  | 'member'
  | 'index'
  | 'call'
  | 'wrapper'
  | 'number'
  | 'boolean'
  | 'nothing'
  | 'operator'
  | 'branch'
  | 'assign'
  | 'list'
  | 'return'
  | 'throw'
  | 'function'
  | 'block'
  | 'loop'
  | 'class';

export interface HostSyntax {
  readonly copying: Copying;
  /** The grammar's types of each kind, with spaces between. */
  readonly kinds: Readonly<Record<NodeKind, string>>;
  /** The operator that joins texts. */
  readonly joiner: string;
  /** For a node that its kind does not tell enough about. */
  ownView?(node: Node): View<Node> | undefined;
  /** Undefined for anything else, and for a string that is not closed. */
  stringOf(node: Node): StringToken | undefined;
  /** The scope that a name is declared in, where this is its declaration. */
  declaringScopeOf(name: Node): Node | undefined;
  /** What a node writes to, where that is more than the target of its view. */
  writesIn?(node: Node): readonly Write[] | undefined;
  /** Where code can get at a local variable without its name, as through a reference. */
  aliasOf?(declaration: Node, scope: Node): Node | undefined;
  /** Whether the files of a folder see each other's top-level names. */
  readonly sharesFolder?: true;
  /** For code that the grammar takes and the compiler does not. */
  isMisplaced?(node: Node): boolean;
  /** Where one formatter lays out all code, and aligns no comments in a sum: what it puts before the joiner after a string. */
  spaceBeforeJoiner?(string: Node): string;
  /** How far a variable of a file or a class can be seen. `includers` are the files that run this one as a script. */
  visibilityOf(declaration: Node): 'file' | 'includers' | 'folder' | 'anywhere';
  /** Whether code that sees a member can make its reads give another value. */
  isReplaceable?(declaration: Node, reads: readonly Node[]): boolean;
}

export interface StringToken {
  readonly notation: Notation;
  /** Between the quotes. */
  readonly body: Span;
  /** The values in it, each with the marks around it. */
  readonly fields?: readonly (Span & { readonly value: Node })[];
}

export interface Write {
  readonly target: Node;
  /** Undefined where it is not written out. */
  readonly value?: Node;
  /** The list whose items it gets, in a loop. */
  readonly list?: Node;
  /** Whether it changes the value that is there, and so reads it too. */
  readonly isChange?: true;
}

/**
 * What a value is to a regex. A `matcher` is tied to one text, and is both run and read. A `result` is one
 * of its matches, which is read only by number. `groups` is a list with the text of each group, and `rows` has one such list for each match.
 */
export type Shape = 'regex' | 'matcher' | 'result' | 'groups' | 'rows';

/** A function or a method that makes, runs or reads a regex. */
export interface CallRow {
  readonly name: RegExp;
  /** What a method's object is. Absent for one that takes the pattern itself. */
  readonly on?: Shape | 'subject';
  /**
   * Its parameters in order: `pattern`, `flags`, `subject`, `replacement`, `callback`, `matches`, `group`, `limit`, or
   * any other word. `role=name` is for one that is passed under another name.
   */
  readonly takes?: string;
  /** What it returns, or puts in `matches`. `other` is a text or a list with nothing of the groups. */
  readonly gives?: Shape | 'boolean' | 'other';
  /** How it runs the pattern. Absent where it does not. */
  readonly runs?: Call | 'all' | 'split';
  /** `source` is the pattern's text, `names` are those of all groups, and `count` is their number or all their texts. */
  readonly reads?: 'source' | 'names' | 'count' | 'position';
  /** Whether a framework runs it on a field. */
  readonly validates?: true;
  /** `doubtful` where it may be another method of that name, so that nothing is called invalid. */
  readonly when?: (call: Node, unit: Unit) => boolean | 'doubtful';
}

export interface HostRegexes {
  readonly calls: readonly CallRow[];
  /** Whether the call says how much of the text has to match. */
  readonly hasCalls?: true;
  /** The letters of an expression of flags, or of the call that stands for some. */
  flagsOf?(flags: Node | undefined, call: Node, unit: Unit): { readonly letters: string; readonly isKnown: boolean };
  /** The edits that give a call other flags. */
  editFlags?(letters: string, flags: Node | undefined, call: Node, unit: Unit): FileEdit[] | undefined;
  /**
   * Where one string holds the pattern and its flags: each of them, or why it does not. One that no known call takes
   * may be a bare pattern.
   */
  delimited?(
    pieces: readonly Piece[],
    unit: Unit,
    mayBeBare: boolean,
  ): { pattern: Piece[]; flags: Piece[] } | SyntaxProblem;
  /** A string that `delimited` takes apart again. */
  withDelimiters?(source: string, letters: string): string;
  /** Where a call takes a list of patterns: what the table is in an expression for its keys. */
  tableOfKeys?(list: Node, unit: Unit): Node | undefined;
  /** The field that a row which `validates` is about. */
  fieldOf?(call: Node, unit: Unit): Pick<Field, 'name' | 'length'>;
  /** The function that makes a text match itself. */
  readonly escape: {
    readonly name: RegExp;
    opening(unit: Unit): string;
    closing(delimiter: string | undefined): string;
  };
  /** The same for a replacement. */
  readonly replacementEscape: { readonly opening: string; readonly closing: string; readonly needs?: string };
  /** The name of the method that does the same as this one, with a replacement that is plain text. */
  literalTwinOf?(method: string): string | undefined;
  /** The string in which a pattern reads best, where that is not the usual kind. */
  patternString?(source: string): string;
  /** The functions that fill a template's `%s`. A method's template is its object. */
  readonly formats: RegExp;
  /** The functions that look for a plain text, and which argument that is. */
  readonly plainSearches: readonly (readonly [callee: RegExp, index: number, instead: string])[];
  /** Found in the code around a call that counts on its failure. */
  readonly expectedError: RegExp;
  /** Whether a name for a group adds a key to the list of the groups. */
  readonly namesAddKeys: boolean;
  /** Whether a group's name can stand wherever its number does. */
  readonly readsByName: boolean;
  /** What follows the parenthesis of a named group, with `name` for that. */
  readonly groupOpening: string;
  readonly words: {
    /** Each follows the word "so". */
    readonly missingGroup: string;
    readonly noMatch: string;
    readonly invalidPattern: string;
    /** Of a read of a group that took no part. Absent where that gives empty text. */
    readonly unsetGroup?: string;
    /** What a replacement makes of a value, after "In VALUE, ". */
    readonly replacementSyntax: string;
  };
  /** A file that holds the code of one regex and nothing else. */
  loneFile(code: string, call: Call | undefined): string;
  /** The edits that import what such code needs. */
  importsFor(unit: Unit, name?: string): FileEdit[];
  /** Such code as it has to be written where the file has another use for a name in it. */
  qualified?(code: string, unit: Unit): string;
  /** Found at the end of the code before a place that takes a pattern's text, and no compiled regex. */
  readonly beforeText?: RegExp;
}

export interface HostTexts {
  readonly transfers: readonly Transfer<Node>[];
  /** Each is tried on the declaration of a text's root, a space, and its keys with dots between. */
  readonly requests: RequestKeys;
  /** By the code of a callee or a constant. */
  readonly origins: OriginRows;
  /** The calls whose truth shows something of a text, and where they take it. */
  readonly checks: readonly (readonly [name: RegExp, text: number | 'object', shows: 'plain' | 'vetted'])[];
  /** In the declaration of a parameter that may be a text. */
  readonly textParameter: RegExp;
  /** The limit that a framework enforces on a parameter before the function runs. */
  maxLengthOf?(parameter: Node, unit: Unit): number;
  /** The functions and methods that give a text's length. */
  readonly length: RegExp;
}
