import type { Edit } from '../../text/span';

/** By position from group 1, or some of the groups by name. Null is for a group that takes no part. */
export type WantedGroups = readonly (string | null)[] | Readonly<Record<string, string | null>>;

export interface WantedCaptures {
  readonly text: string;
  readonly groups: WantedGroups;
}

/** The examples that a regex has to satisfy. */
export interface Wanted {
  readonly accepts: readonly string[];
  readonly rejects: readonly string[];
  readonly captures?: readonly WantedCaptures[];
}

export interface Suggestion {
  readonly source: string;
  /** Its flags. */
  readonly letters: string;
  /** To the old source. */
  readonly edits: readonly Edit[];
  /** Such as 'Allow "+" in [a-z.]'. */
  readonly title: string;
  /** A few realistic texts besides the examples. */
  readonly alsoAccepts: readonly string[];
  readonly noLongerAccepts: readonly string[];
}
