import type { Edit, Span } from '../text/span';
import type * as AST from './syntax/ast';
import type { Flags } from './syntax/flags';
import type { LoweredRegex } from './terms/term';

/** A valid pattern with its flags. */
export interface Regex extends LoweredRegex {
  readonly source: string;
  readonly flags: Flags;
  readonly pattern: AST.Pattern;
  /** Every node of `pattern`, in source order. */
  readonly nodes: readonly AST.Node[];
  /** Group n is at index n - 1. */
  readonly groups: readonly AST.CapturingGroup[];
}

export interface SyntaxProblem {
  readonly part: 'pattern' | 'flags';
  /** In the pattern or in the flags, as `part` says. */
  readonly span: Span;
  readonly message: string;
  /** True where no text after the span could make the pattern valid. */
  readonly isFinal?: boolean;
  /** A likely correction, in the same text as `span`. Other problems may remain after it. */
  readonly repair?: { readonly title: string; readonly edit: Edit };
}

/** Why a pattern has no tree. */
export type ParseFailure =
  | { readonly kind: 'invalid'; readonly problem: SyntaxProblem }
  | { readonly kind: 'past-limit'; readonly reason: string };

export const MAX_PATTERN_LENGTH = 100_000;
export const MAX_NESTING = 200;
