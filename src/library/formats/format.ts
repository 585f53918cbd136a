/** A kind of text that people know at a glance, and write their own regexes for. */
export interface Format {
  /** With its article. */
  readonly noun: string;
  /** What all its values look like, and few other texts do. It takes wrong values too. */
  readonly outline: RegExp;
  /** Values that any regex for it would take one of, the commonest first. */
  readonly plain: readonly string[];
  /** Texts of much the same outline that are something else. A regex that takes one is not for this format. */
  readonly unlike?: readonly string[];
  /** Where other things look the same: what the name of a regex for it says. */
  readonly onlyIfNamed?: RegExp;
}
