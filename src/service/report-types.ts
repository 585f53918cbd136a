// The shape of `check --format json` and of the library's results. It is released, so it depends on no inner type.

export type Dialect = 'javascript' | 'python' | 'python-regex' | 'go' | 'java' | 'php';

/** The worst case of one `exec`. `linear` is proved, and the two slow ones are measured. */
export type Backtracking = 'linear' | 'polynomial' | 'exponential' | 'unknown';

/** A family of slow inputs: each prefix, then its pump n times, and last the suffix. */
export interface WitnessReport {
  readonly parts: readonly { readonly prefix: string; readonly pump: string }[];
  readonly suffix: string;
}

/** Counted from 1, in UTF-16 units. */
export interface ReportRange {
  readonly start: { readonly line: number; readonly column: number };
  readonly end: { readonly line: number; readonly column: number };
}

export interface FindingReport {
  readonly rule: string;
  readonly severity: 'hint' | 'information' | 'warning' | 'error';
  readonly message: string;
  readonly range: ReportRange;
  /** An entry has a `path` where it is in another file. */
  readonly related?: readonly { readonly path?: string; readonly range: ReportRange; readonly message: string }[];
  readonly witness?: WitnessReport;
  /** The editor's quick fixes, best first. Absent where they were not worked out: by default, below a warning. */
  readonly fixes?: readonly FixReport[];
}

export interface FixReport {
  readonly title: string;
  /** Whether the program is proved to do just what it did before. */
  readonly keepsBehaviour: boolean;
  /**
   * Each puts its text in the place of a range of the file as it was checked. They come in order, and never overlap.
   * An edit has a `path` where it is in another file.
   */
  readonly edits: readonly { readonly path?: string; readonly range: ReportRange; readonly text: string }[];
}

export interface RegexReport {
  readonly range: ReportRange;
  readonly dialect: Dialect;
  readonly source: string;
  /** Python's are the letters of its inline flags, such as `ix`, without those that the pattern sets itself. */
  readonly flags: string;
  /** In Python, for the costliest call that uses the regex, and for `search` where that is unknown. */
  readonly backtracking: Backtracking;
  /** Present where part of the source or the flags is known only at run time. It then stands there as `${code}`. */
  readonly dynamic?: true;
}

export interface FileReport {
  readonly path: string;
  readonly regexes: readonly RegexReport[];
  readonly findings: readonly FindingReport[];
}

/** What `regexwright explain --format json` prints. Its wording is for people, and may change. */
export interface ExplanationReport {
  readonly dialect: Dialect;
  readonly source: string;
  readonly flags: string;
  /** The name of the library's pattern that accepts the same texts. */
  readonly library?: string;
  /** Lines. Fixed text stands in quotes. */
  readonly shape: readonly string[];
  readonly notes: readonly string[];
  /** `match` and `groups` are of the first match. A group that took no part is null. */
  readonly examples: readonly {
    readonly text: string;
    readonly match: string;
    readonly groups: readonly (string | null)[];
  }[];
  readonly nearMisses: readonly string[];
  readonly groups: readonly { readonly number: number; readonly name: string | null; readonly holds: string }[];
  readonly tree: readonly TreeReport[];
  readonly backtracking: Backtracking;
  readonly worstCase: string;
}

/** `start` and `end` are offsets in the source. */
export interface TreeReport {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly children: readonly TreeReport[];
}

export interface EdgeCaseReport {
  readonly text: string;
  readonly matches: boolean;
  /** What differs from an ordinary text: "a plus in the name". */
  readonly why: string;
  /** The first match, where that leaves out what differs. */
  readonly part?: string;
  /** What happens and why, in a line. */
  readonly summary: string;
}

export interface SuggestionReport {
  readonly source: string;
  /** Python's are the letters of its inline flags, without those that the pattern sets itself. */
  readonly flags: string;
  /** What changes, for people: 'Allow "+" in [a-z.]'. */
  readonly title: string;
  /** A few realistic texts besides the examples. An empty list is no proof that there are none. */
  readonly alsoAccepts: readonly string[];
  readonly noLongerAccepts: readonly string[];
}

/** `same` is proved, and `different` is shown by an example or by the groups. */
export type Sameness = 'same' | 'different' | 'unknown';

/** What `regexwright compare --format json` prints. The sentences are for people, and may change. */
export interface ComparisonReport {
  /** Of the texts in which each finds a match. */
  readonly accepts: Sameness;
  readonly summary: string;
  /** A few short texts. The summary and the notes say whether an empty list is proved. */
  readonly alsoAccepts: readonly string[];
  readonly noLongerAccepts: readonly string[];
  /** Of the match and its groups, in the texts that both accept. */
  readonly captures: Sameness;
  readonly backtracking: { readonly before: Backtracking; readonly after: Backtracking };
  /** How the captures and the worst case differ, and what could not be told. */
  readonly notes: readonly string[];
}

export interface PlaceReport {
  readonly path: string;
  readonly range: ReportRange;
}

/** A regex at a revision, or as it is now. */
export interface VersionReport extends PlaceReport, Omit<RegexReport, 'backtracking'> {
  /** The variable or property that holds it. */
  readonly name?: string;
}

/** An entry of `regexwright diff --format json`. */
export interface ChangeReport {
  readonly kind: 'changed' | 'added' | 'removed';
  readonly before?: VersionReport;
  readonly after?: VersionReport;
  /** Of a changed one. */
  readonly comparison?: ComparisonReport;
  /** For Python and Java: how the new one was run for the comparison. */
  readonly call?: 'search' | 'match' | 'fullmatch';
  /** Where the text that changed is written, if that is outside the regex. */
  readonly part?: PlaceReport;
  /** Of an added one that is slow or not valid. */
  readonly warning?: string;
}
