// What the tester asks of a dialect, for one text at a time.

export interface Engine {
  /** For each match, the start and end of the whole and of each group. Undefined for a group that took no part. */
  matches(text: string): Iterable<readonly (readonly [number, number] | undefined)[]>;
  /** Undefined where the dialect rejects the replacement. `count` is for a call that takes one, and may be Infinity. */
  replacer(replacement: string, count: number): ((text: string) => string) | undefined;
  /** `limit` is the user's, and may be Infinity. Parts after the first `most` are not wanted. */
  split(text: string, limit: number, most: number): (string | undefined)[];
}

/** The real engine may give up on a text, so the tester shows no result for it. */
export class PastEngineLimit extends Error {}
