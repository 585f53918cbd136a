/** The form that finds values in running text. It gets the flags g and u. */
export interface InText {
  /** Lookarounds for the two ends of a value. */
  readonly before: string;
  readonly after: string;
  /** Where the two also allow for a range, as in 10-20: the same without that, which needs no long lookbehind. */
  readonly withoutRanges?: { readonly before: string; readonly after: string };
  /** In place of the pattern's own, where that would run on into the text around it. It has the same groups. */
  readonly body?: string;
  /** The surroundings in which a value cannot be told from its neighbours, and what happens there. */
  readonly limits?: string;
}

export interface LibraryPattern {
  /** After `rx-`, the snippet's prefix. */
  readonly name: string;
  readonly title: string;
  readonly keywords: readonly string[];
  readonly description: string;
  /** What it does not check, and the right tool where a regex is the wrong one. */
  readonly limits: string;
  /** The pattern without the anchors of a whole value. It has no alternatives at its top level. */
  readonly body: string;
  readonly flags?: string;
  /** True where the pattern is only ever searched for, and has no whole-value form. */
  readonly isSearch?: true;
  /** Left out where a value ends as a word does. False where only a whole value makes sense. */
  readonly inText?: false | InText;
  /** A number in `body` that users will want to pick, and its alternatives. The snippet has a tab stop there. */
  readonly choice?: readonly [string, ...string[]];
  readonly accepts: readonly string[];
  readonly rejects: readonly string[];
}

export interface PatternForm {
  readonly source: string;
  readonly flags: string;
}

/** The form that its examples are tested on: anchored, unless it is a search. */
export function mainForm({ body, flags = '', isSearch }: LibraryPattern): PatternForm {
  return { source: isSearch ? body : `^${body}$`, flags };
}

export function literalOf({ source, flags }: PatternForm): string {
  return `/${source}/${flags}`;
}
