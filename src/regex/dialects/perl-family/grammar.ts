// The table by which one parser reads each dialect that descends from Perl's. A dialect lacks what is absent.
import type { Dialect } from '../../dialect';
import type { Construct } from '../../syntax/constructs';
import type { Mode } from '../../syntax/flags';
import type { Scanner } from './scanner';

/** What stands before and after a group's name. */
export type Brackets = readonly [opening: string, closing: string];

/** Each regex is sticky. The first that fits is taken. */
export type Spellings = readonly (readonly [Construct, RegExp])[];

/** What the dialect rejects, and the parser would otherwise take or word less clearly. */
export type Refusal = {
  /** Sticky. */
  readonly spelling: RegExp;
  /** Absent where it is rejected in a class and outside. */
  readonly place?: 'pattern' | 'class';
} & (
  | { readonly lacked: string; readonly advice?: string }
  /** The dialect's own way to write it. */
  | { readonly meant: (written: string) => string }
);

export interface Grammar {
  /** For messages: the language, and its library of regexes. */
  readonly name: string;
  readonly libraryName: string;
  readonly syntax: Dialect['syntax'];
  /** What may stand before a group's name. The first is the usual one. The name ends at `>`, or at a second `'`. */
  readonly namedGroups: readonly [string, ...string[]];
  /** Whether groups may have the same name, and so the same number. */
  readonly sharesNames?: boolean;
  /** Whether groups may have the same name, each with its own number. A string is the flag that allows it. */
  readonly repeatsNames?: boolean | string;
  /** By default a name is an identifier of any script. */
  readonly groupName?: { readonly shape: RegExp; readonly advice: string };
  /** Whether a bytes pattern reads a character outside ASCII as its UTF-8. */
  readonly encodesText?: boolean;
  readonly refusals?: readonly Refusal[];
  readonly references?: ReferenceGrammar;
  /** Absent in a dialect without lookarounds. */
  readonly lookbehindWidth?: 'fixed' | 'any';
  readonly maxCount: number;
  /** Whether `{,5}` is a count, and not plain text. */
  readonly mayOmitLeastCount: boolean;
  /** Sticky, for further braces that look like a count and are plain text. */
  readonly plainBraces?: RegExp;
  /** Sticky, where counts may be written in further ways. It captures the whole count, the least and the most. */
  readonly quantifier?: RegExp;
  /** Sticky, for the space of verbose mode. Where it is given, a backslash escapes nothing in a comment. */
  readonly space?: RegExp;
  /** Whether comments and space may stand between a count and its `?` or `+`. */
  readonly allowsLayoutInCounts?: boolean;
  /** Whether `^*` and `\b?` are valid. */
  readonly repeatsPositions?: boolean;
  /** Whether verbose mode skips all of Unicode's space, and also inside an item, as in `a{1, 2}`. */
  readonly skipsSpaceAnywhere?: boolean;
  /** Sticky, for what verbose mode skips, where that is the same in a class as outside. */
  readonly layout?: { readonly space: RegExp; readonly comment: RegExp };
  /** Whether a count in braces may stand where there is nothing to repeat, as in `a*{2}`. */
  readonly countsNothing?: boolean;
  /** Those that stand alone, such as `\K`, and start with `\`, `(`, `[` or `{`. A `call` captures the name or number of its group, which may have a sign. */
  readonly leaves?: Spellings;
  /** The openings of groups, such as `(?|`. */
  readonly openings?: Spellings;
  readonly classes?: ClassGrammar;
  readonly flags: FlagGrammar;
  readonly escapes: EscapeGrammar;
  /** The number that a label such as that of `(?(1)…)` gives. Undefined where it is to be read as a name. */
  groupNumberIn(label: string, groupsBefore: number): number | undefined;
}

export interface ReferenceGrammar {
  /** Sticky, and captures the number. */
  readonly byNumber: RegExp;
  /** The start of those digits that is the number, where that depends on the groups so far. Empty for an octal escape. */
  numberIn?(digits: string, groupsBefore: number): string;
  /** Sticky, for further ways to write the condition after `(?(`, with its `)`. Each captures a name. */
  readonly conditions?: readonly RegExp[];
  /** Whether a number that no group has is valid, and never matches. */
  readonly mayLackGroup?: boolean;
  /** The usual way. */
  readonly byName: Brackets;
  /** Further ways, each sticky and capturing a name or a number. */
  readonly others?: readonly RegExp[];
  /** Whether one may stand before its group, or in the same lookbehind. */
  readonly mayComeFirst?: boolean;
  /** Whether a loop goes on after an empty round that has set a group which is referred to. */
  readonly prolongsLoops?: boolean;
  /** Whether one that is written so may stand inside its group, under these flags. */
  mayBeInside?(written: string, letters: string): boolean;
}

export type SetOperator = '||' | '~~' | '&&' | '--';

export interface ClassGrammar {
  /** Sticky, for `[:alpha:]`. It captures any `^`, and then the name. */
  readonly posix?: RegExp;
  /** Whether the hyphen in `[\w-a]` is a member, and no fault. */
  readonly hasLooseHyphens?: boolean;
  /** Whether a character must end a range all the same: `[a-\d]` is a fault, and `[+-[:a:]` runs up to the `[`. */
  readonly endsRangeAtCharacter?: boolean;
  /** Classes within classes, with the operators from the loosest to the tightest, and any flag that they need. */
  readonly nesting?: { readonly operators: readonly SetOperator[]; readonly flag?: string };
}

export interface FlagGrammar {
  /** Those of `(?i)` and `(?i:…)`. */
  readonly letters: string;
  /** The letter for each flag that is written with more than one character. */
  readonly longNames?: Readonly<Record<string, string>>;
  /** Those that cannot be turned off. */
  readonly lasting: string;
  /** The one that makes counts lazy, and those with a `?` greedy. */
  readonly ungreedy?: string;
  /** The one under which only named groups capture. */
  readonly namedOnly?: string;
  /** The flags in force after a switch or an opening of the construct `rareFlags`. */
  afterRare?(written: string, letters: string): string;
  /** Whether `(?i-)` is valid. */
  readonly mayEndInHyphen?: boolean;
  /** Whether `(?i-i)` is valid, and turns the flag off. */
  readonly mayContradict?: boolean;
  /** The version since which `(?i)` must stand at the start. Without it, one holds to the end of its group. */
  readonly leadingSince?: string;
  /** Those that change how the whole pattern is read, wherever they stand. After the start it gets no verdict. */
  readonly global?: string;
  /** Those that have terms only where they hold for the whole pattern. */
  readonly opaqueInParts?: string;
  /** A letter that only some versions read, so that a pattern with it gets no verdict. */
  readonly retired?: { readonly letter: string; readonly removedIn: string };
  /** What letters besides `i`, `m` and `s` do, to follow "from here on", where that is not as in Python. */
  readonly effects?: Readonly<Record<string, string>>;
  /** Where `Mode` does not follow from the letters as it does in Python. */
  modeOf?(letters: string): Mode;
  /** Why these letters cannot all be on, if so. */
  conflict(letters: string, isBytes: boolean): string | undefined;
  /** What these letters turn on that has no terms, as it stands in a sentence. */
  opacity?(letters: string, isBytes: boolean): string | undefined;
}

/** A property by the names that JavaScript has for it, or by a key of the dialect's own. */
export interface Property {
  readonly key: string;
  readonly value: string | null;
}

/** Each is by the letter after the backslash. */
export interface EscapeGrammar {
  readonly controls: Readonly<Record<string, number>>;
  /** Further ways to write a character. Each is sticky, from after the backslash, and is tried first. */
  readonly codes?: readonly (readonly [RegExp, (found: RegExpExecArray) => number])[];
  /** How many hexadecimal digits follow. */
  readonly hexLengths: Readonly<Record<string, number>>;
  /** Those that take any number of digits in braces, as `\x{e9}` does. */
  readonly bracedHex?: string;
  /** By default `\377`. */
  readonly maxOctal?: number;
  /** Whether `\Q…\E` quotes text. */
  readonly hasQuoting?: boolean;
  /** Whether an `\E` that ends nothing is passed over, as an empty `\Q\E` is. */
  readonly skipsLoneEnd?: boolean;
  /** Asked first at each backslash. Takes an escape that no table describes, and returns its character. */
  readOwn?(scanner: Scanner, isInClass: boolean): number | undefined;
  /** The sets besides `\d`, `\s` and `\w`, each as a property's key. A `^` before that negates it. */
  readonly sets?: Readonly<Record<string, string>>;
  readonly properties?: {
    /** Sticky, from the backslash on. It captures `p` or `P`, any `^`, and the name in braces or the one without. */
    readonly spelling: RegExp;
    /** Undefined for a name that is not known, which is never called invalid. A string says why it is invalid. */
    named(name: string, isPosix: boolean, letters: string): Property | string | undefined;
  };
  /** Those that are the letter itself where the rest of their syntax does not follow. */
  readonly plainAlone?: string;
  /** Those that a bytes pattern lacks. */
  readonly forTextOnly: string;
  /** What other dialects' escapes mean, where this one has a way to say it. */
  readonly equivalents: Readonly<Record<string, string>>;
  /** For `\N{…}`. Undefined for a name that is not known. */
  readonly characterNamed?: (name: string) => number | undefined;
  /** Its escape for any character. */
  write(value: number): string;
}
