// The table by which one parser reads each dialect that descends from Perl's.
import type { Dialect } from '../../dialect';

export interface Grammar {
  /** For messages: the language, and its library of regexes. */
  readonly name: string;
  readonly libraryName: string;
  readonly syntax: Dialect['syntax'];
  /** What may stand before a group's name and its `>`. The first is the usual one. */
  readonly namedGroups: readonly [string, ...string[]];
  /** Absent in a dialect without backreferences. `byNumber` is sticky, and captures the number. */
  readonly references?: { readonly byNumber: RegExp; readonly byName: readonly [opening: string, closing: string] };
  /** Absent in a dialect without lookarounds. */
  readonly lookbehindWidth?: 'fixed' | 'any';
  readonly maxCount: number;
  /** Whether `{,5}` is a count, and not plain text. */
  readonly mayOmitLeastCount: boolean;
  readonly flags: FlagGrammar;
  readonly escapes: EscapeGrammar;
  /** The number that a label such as that of `(?(1)…)` gives. Undefined where it is to be read as a name. */
  groupNumberIn(label: string): number | undefined;
}

export interface FlagGrammar {
  /** Those of `(?i)` and `(?i:…)`. */
  readonly letters: string;
  /** Those that cannot be turned off. */
  readonly lasting: string;
  /** The version since which `(?i)` must stand at the start. */
  readonly leadingSince: string;
  /** A letter that only some versions read, so that a pattern with it gets no verdict. */
  readonly retired?: { readonly letter: string; readonly removedIn: string };
  /** Why these letters cannot all be on, if so. */
  conflict(letters: string, isBytes: boolean): string | undefined;
}

/** Each is by the letter after the backslash. */
export interface EscapeGrammar {
  readonly controls: Readonly<Record<string, number>>;
  /** How many hexadecimal digits follow. */
  readonly hexLengths: Readonly<Record<string, number>>;
  /** Those that a bytes pattern lacks. */
  readonly forTextOnly: string;
  /** What other dialects' escapes mean, where this one has a way to say it. */
  readonly equivalents: Readonly<Record<string, string>>;
  /** For `\N{…}`. Undefined for a name that is not known. */
  readonly characterNamed?: (name: string) => number | undefined;
  /** Its escape for any character. */
  write(value: number): string;
}
