import type { FileSpan } from '../text/span';
import type { OutOfView } from './out-of-view';
import type { SourceFile } from './source-file';

/** As a name that is taken from a file: a page loads it as a classic script, so its top-level names are global. */
export const GLOBALS = '<script>';

export interface Importers {
  readonly files: readonly string[];
  /** Undefined where `files` is all that can import it. */
  readonly exposure: OutOfView | undefined;
}

/** A name that a Python module or one of its classes holds, so that other files can reach it. */
export interface OuterName {
  readonly name: string;
  /** The class, for an attribute. */
  readonly owner?: string;
}

export interface Mention {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** Whether it may put another value in the name's place, as a subclass does. */
  readonly overrides: boolean;
  /** Whether the file may also look it up by a computed name. */
  readonly isComputed: boolean;
}

export interface PassedLimit {
  readonly span: FileSpan;
  readonly reason: string;
}

/** The other files of a project, as a language sees them. Files go by the names that spans carry. */
export interface Project {
  /** Undefined for a dependency, and where there is no such file. */
  resolve(specifier: string, from: string): string | undefined;
  /** The same for a module of Python, such as `shop.forms` or `..forms`. */
  resolveModule(module: string, from: string): string | undefined;
  /** Keeps plain data that other files gave until one changes, so that their trees need not be kept. */
  summary<Summary>(key: string, work: () => Summary): Summary;
  /** With its unsaved text. Undefined where it cannot be read, and past a limit. */
  read(file: string): SourceFile | undefined;
  /** The other files of its type in a file's folder. Undefined where they cannot be listed. */
  neighboursOf(file: string): readonly string[] | undefined;
  /** Far cheaper than to read it. */
  textOf(file: string): string | undefined;
  /** The files that may take one of `names` from a file. Without `names`, all that import it. */
  importersOf(file: string, names?: readonly string[]): Importers;
  /** Keeps word of a limit that ended the search for a value or for its uses, until the file is read again. */
  notePassedLimit(span: FileSpan, reason: string): void;
  passedLimitsIn(file: string): readonly PassedLimit[];
  /** False where a check of the file has met a limit, or has asked for other files that are not searched yet. */
  hasFullViewFrom(file: string): boolean;
  /** Whether nobody is shown a file's findings, since it is closed. Absent outside an editor. */
  readonly isUnchecked?: (file: string) => boolean;
  /** The Python files that may import a file's name, or its class. Far cheaper than `mentionsOf`. */
  usersOf(file: string, name: OuterName): readonly string[];
  /** One place in each Python file that may mean a file's name. Undefined where they cannot be searched. */
  mentionsOf(file: string, name: OuterName): readonly Mention[] | undefined;
}
