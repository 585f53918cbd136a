export interface LibraryPattern {
  /** After `rx-`, the snippet's prefix. */
  readonly name: string;
  readonly title: string;
  readonly keywords: readonly string[];
  readonly description: string;
  /** What it does not check, and the right tool where a regex is the wrong one. */
  readonly limits: string;
  /** The pattern without anchors. It has no alternatives at its top level, so it can stand inside another. */
  readonly body: string;
  readonly flags?: string;
  readonly accepts: readonly string[];
  readonly rejects: readonly string[];
}

/** The pattern that checks a whole value. */
export function sourceOf({ body }: LibraryPattern): string {
  return `^${body}$`;
}

export function literalOf(pattern: LibraryPattern): string {
  return `/${sourceOf(pattern)}/${pattern.flags ?? ''}`;
}
