// What the tester's page offers and says for one dialect, beyond what the dialect itself tells.
import type { FlagKey } from '../regex/flag-key';
import type { Regex } from '../regex/regex';
import type { Span } from '../text/span';
import type { RegexText } from './messages';
import type { TesterState, Work } from './state';

export interface Profile {
  /** In the empty pattern box. */
  readonly patternHint: string;
  readonly copyLabel: string;
  readonly splitLimitLabel: string;
  readonly testsLabel: string;
  /** Whether the user chooses the framework that `testCode` is for. */
  readonly hasFrameworks: boolean;
  /** Whether the call that replaces takes a number of matches. */
  readonly hasReplaceCount: boolean;
  /** Whether the heading names the dialect beside a regex's file. */
  readonly isNamedInHeading: boolean;
  /** What stands before the braces of a part that is known only at run time. */
  readonly holeSigil: string;
  /** Undefined for code that is not how the language writes a regex. */
  readPasted(code: string, asTyped: RegexText): Omit<Paste, 'isPasted'> | undefined;
  /** A pattern of the library, to take the place of a regex with this key. A string is the reason why it cannot. */
  libraryRegex(listed: RegexText, key: FlagKey): LibraryRegex | string;
  /** A capture or a part, as the language shows it. Undefined stands for a group that took no part. */
  shownValue(value: string | undefined, maxLength: number, isBytes: boolean): string;
  asString(regex: Regex): Copy;
  /** The examples as a test file. */
  testCode(work: Work, framework: TesterState['framework']): string;
  /** The list that the call `findall` gives, where there is one. */
  findall?(text: string, matches: readonly (readonly (Span | undefined)[])[]): (string | string[])[];
}

export interface Paste {
  readonly regex: RegexText;
  /** Whether more came at once than a key gives. */
  readonly isPasted: boolean;
  /** Where the text could be a literal or a path, the reading that was not taken. */
  readonly other?: RegexText & { readonly isLiteral: boolean };
}

export interface LibraryRegex extends RegexText {
  /** How it differs from what the library has tested. */
  readonly note?: string;
}

/** Without a text, the note says why nothing is copied. */
export interface Copy {
  readonly text?: string;
  readonly note?: string;
  /** What can be copied all the same, though it does not match quite the same. */
  readonly nearest?: string;
}
