// What the extension and the server say to each other beyond the Language Server Protocol.
import type { Position, Range } from 'vscode-languageserver';

export const REGEX_AT_REQUEST = 'regexwright/regexAt';
export const OPEN_TESTER_COMMAND = 'regexwright.openTester';

export interface InitializationOptions {
  /** Whether the client has the tester, and so can run `OPEN_TESTER_COMMAND`. */
  readonly hasTester?: boolean;
}

export interface DocumentPlace {
  readonly uri: string;
  readonly position: Position;
}

/** The argument of `OPEN_TESTER_COMMAND`. */
export interface TesterTarget extends DocumentPlace {
  readonly text?: string;
}

/** The answer to `REGEX_AT_REQUEST`, or null where there is no regex. */
export interface RegexAtPlace {
  readonly source: string;
  readonly flags: string;
  readonly range: Range;
  /** The code of the parts that are known only at run time. Each stands in `source` as an empty group. */
  readonly unknownParts: readonly string[];
}
