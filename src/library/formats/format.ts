/** A plain value with one thing changed. */
export type Variant = readonly [why: string, from: RegExp, to: string];

/** A kind of text that people know at a glance, and write their own regexes for. */
export interface Format {
  /** With its article. */
  readonly noun: string;
  /** What all its values look like, and few other texts do. It takes wrong values too. */
  readonly outline: RegExp;
  /** Values that any regex for it would take one of, the commonest first. */
  readonly plain: readonly string[];
  /** Finds a value inside a longer text, where it cannot be taken for something else. */
  readonly inText?: RegExp;
  /** Valid values that people meet, and that regexes often miss. */
  readonly everyday?: readonly Variant[];
  /** Valid too, but often left out on purpose. */
  readonly rarer?: readonly Variant[];
  /** Wrong values that regexes often let through. */
  readonly wrong?: readonly Variant[];
  /** Texts of much the same outline that are something else. A regex that takes one is not for this format. */
  readonly unlike?: readonly string[];
  /** Where other things look the same: what the code around a regex for it says, in lower case. */
  readonly onlyIfNamed?: RegExp;
  /** Standards whose own grammar has none of its everyday variants, by a word that the pattern spells. */
  readonly narrowIn?: RegExp;
}
