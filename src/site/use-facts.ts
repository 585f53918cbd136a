// What the code does with a regex, in terms that hold for any language. Each fact is worked out when it is first read.
import type { GroupTexts } from '../regex/examples/matches';
import type { AddressKind } from '../regex/inspections/named-hosts';
import type { Starts } from '../regex/repairs/repair';
import type { FileSpan } from '../text/span';
import type { EmbeddedText } from './embedded-text';

export interface LengthRange {
  readonly min: number;
  readonly max: number;
}

export const ANY_LENGTH: LengthRange = { min: 0, max: Infinity };

export interface Validation {
  /** Whether the code says "valid" in so many words, and does not only name a format. */
  readonly isExplicit: boolean;
  /** Whether this may be one of several requirements, as with the character kinds of a password. */
  readonly isOneOfSeveral: boolean;
  /** The lengths that the rest of a schema, or the code beside the regex, lets through. */
  readonly length: LengthRange;
  /** Whether the white space at the end of the text has been taken off. */
  readonly isTrimmed?: boolean;
}

/** Who asks whether it matches: the code itself, a schema, a test, or a bundler that picks files. */
export type YesNoUse = 'condition' | 'validator' | 'assertion' | 'file-rule';

export interface HostCheck {
  /** What the code calls the text that it checks. */
  readonly subject: AddressKind | undefined;
  /** Whether a match lets the address in, and does not only tell one site from another. */
  readonly grantsTrust: boolean;
  /** Whether all that speaks for that trust is that a mismatch is turned down. */
  readonly onlyValidates?: boolean;
  /** Whether it only words an early error, and a later regex that takes the address apart decides. */
  readonly isPreliminary?: boolean;
  /** Whether the address is a referrer, from which a browser takes any user name and password. */
  readonly isReferrer?: boolean;
}

/** `message` is one that a socket got. */
export type RequestPart = 'headers' | 'query' | 'body' | 'parameters' | 'cookies' | 'url' | 'message';

/** A text that a regex is run on. */
export interface Subject {
  readonly span?: FileSpan;
  /** Infinity unless a length check or a slice limits it. */
  readonly maxLength: number;
  /** Where it evidently comes from a request that a server got. */
  readonly request?: RequestPart;
  /** How long it can be then. The file may check what it passes to a function that other files can call too. */
  readonly maxRequestLength?: number;
  /** How often a character can be in it then. */
  readonly maxRequestCount?: (character: string) => number;
}

export interface UseFacts {
  /** Whether some call in view runs it. */
  readonly isRun: boolean;
  /** Whether it reaches code that cannot be followed. The other facts then tell only of the code in view. */
  readonly hasEscaped: boolean;
  /** Whether it is copied or its source is read, so that it may run with other flags or as part of another regex. */
  readonly isBuildingBlock: boolean;
  /** Whether it is nothing but a building block, and never runs as it is written. */
  readonly isFragment: boolean;
  /** Whether it is only handed to a test's assertions and locators. */
  readonly isOnlyAsserted: boolean;
  /** Whether it is written in a test or only asserted with, so that it meets no stranger's input. */
  readonly isInTest: boolean;
  /** The variables and properties that hold it, nearest first. */
  readonly names: readonly string[];
  /** The variables and properties that hold the texts that it is run on. */
  readonly subjectNames: readonly string[];
  /** One for each call in view. */
  readonly subjects: readonly Subject[];
  /** Undefined where it is not meant to vouch for a whole value, or is also used to search. */
  readonly validation: Validation | undefined;
  /** Undefined where code in view reads more than whether it matched. */
  readonly yesNoUse: YesNoUse | undefined;
  /** Whether it may go through all the matches of a text. */
  readonly findsAllMatches: boolean;
  /** Where its searches may begin. */
  readonly starts: Starts;
  /** Whether one regex object may be run more than once. */
  readonly isReused: boolean;
  /** Undefined where nothing says that it checks an address. */
  readonly hostCheck: HostCheck | undefined;
  /** The groups whose text the code reads, with 0 where it reads, replaces or splits at the whole match. */
  readonly usedGroups: readonly number[];
  /** Whether it depends on the very text of one of those, in a match with these texts. Absent where a language cannot tell. */
  readsText?(group: number, texts: GroupTexts): boolean;
  /** The first replacement that is known in full. */
  readonly replacement: string | undefined;
  /** Where that replacement is written. It is not certain where it may be meant for another regex too. */
  readonly writtenReplacement: { readonly text: EmbeddedText; readonly isCertain: boolean } | undefined;
  /** The limit that it splits with, where that is a plain number. */
  readonly splitLimit: string | undefined;
  /** How many matches that replacement is for, where the language has such a limit and it is a plain number. */
  readonly replaceCount?: string;
}
