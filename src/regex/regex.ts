import type { AST } from '@eslint-community/regexpp';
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
