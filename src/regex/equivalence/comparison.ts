// How one regex differs from another, as plain data. A regex accepts a text where `test` finds a match in it.

export type Comparison =
  /** Proved to accept the same texts. */
  | { readonly kind: 'same'; readonly matches: MatchComparison }
  | {
      readonly kind: 'different';
      /** A few short texts, each with another kind of difference. One of the two lists may be empty. */
      readonly nowAccepted: readonly string[];
      readonly noLongerAccepted: readonly string[];
      /** Whether an empty list is proved to be so. */
      readonly isComplete: boolean;
    }
  | { readonly kind: 'unknown'; readonly reason: UnknownReason };

export type UnknownReason =
  'backreference' | 'atomic-group' | 'string-property' | 'unknown-property' | 'opaque' | 'bytes' | 'too-large';

/** What `exec` returns for a text that both regexes accept. */
export type MatchComparison = { readonly kind: 'same' | 'unknown' } | MatchChange;

export type MatchChange =
  /** Only one of them has the g flag. */
  | { readonly kind: 'global-flag'; readonly isAdded: boolean }
  /** Group 0 is the match. A capture is undefined where its group takes no part. */
  | {
      readonly kind: 'different';
      readonly text: string;
      readonly group: number;
      /** Of a group that has kept its name and not its number. */
      readonly name?: string;
      readonly before: Capture | undefined;
      readonly after: Capture | undefined;
    }
  /** Each group's name, or undefined for a group without one. */
  | {
      readonly kind: 'other-groups';
      readonly before: readonly (string | undefined)[];
      readonly after: readonly (string | undefined)[];
    };

export interface Capture {
  readonly text: string;
  readonly index: number;
}

export function isChange(matches: MatchComparison): matches is MatchChange {
  return matches.kind !== 'same' && matches.kind !== 'unknown';
}
