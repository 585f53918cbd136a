// Every dialect gives a tree of regexpp's nodes. These are the fields that the others add, for what JavaScript lacks.
// Comments, and the space of verbose mode, lie between nodes: an alternative runs from its first element to its last.
// There a lookbehind can be a quantifier's `element`, and `[]a]` starts with the character `]`.
import type { Span } from '../../text/span';

/** `(?im)`, which is allowed only at the start and holds for the whole pattern. */
export interface InlineFlags extends Span {
  readonly letters: string;
}

declare module '@eslint-community/regexpp/ast' {
  interface NodeBase {
    /** On a node with alternatives: the end of its opening, such as `(?P<name>`, or of the pattern's inline flags. */
    bodyStart?: number;
  }

  interface Pattern {
    /** `regex.flags` has their effect, and `regex.flags.text` does not. */
    inlineFlags?: InlineFlags[];
    /** Each `(?#…)`, and each `#…` of verbose mode without its line break. */
    comments?: Span[];
  }

  interface Group {
    /** `(?>…)` */
    atomic?: boolean;
    /**
     * The `(1)` or `(name)` of `(?(1)yes|no)`. The group's alternatives are then the two branches, or the first alone.
     * It is among the group's children, and among the `references` of the group that it asks about.
     */
    condition?: UnambiguousBackreference;
  }

  interface UnambiguousBackreference {
    /** Whether it is a group's `condition`. It then matches no text, and its parent is that group. */
    isCondition?: boolean;
  }

  interface Quantifier {
    /** `*+`, `++`, `?+` or `{…}+`. It is `greedy` too. */
    possessive?: boolean;
  }

  interface EdgeAssertion {
    /** `\A`, `\Z` or `\z`: the very start or end, whatever the flags. */
    absolute?: boolean;
  }

  interface ModifierFlags {
    /** As written, since a dialect may have `a`, `L`, `u` and `x` as well. */
    letters?: string;
  }
}
