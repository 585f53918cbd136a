import type { Cause } from './causes';
import type { Cost } from './growth';
import type { Witness } from './witness';

/** Growth that the step matcher has confirmed. */
export interface Slowdown {
  readonly cause: Cause;
  readonly witness: Witness;
  readonly cost: Cost;
}

/** Nested loops that can split `text` in several ways, although no input was found to make that slow. */
export interface IdleNesting {
  readonly cause: Cause;
  readonly text: string;
  /** Whether the engine's memory of failures is why, so that no change to what follows would make it exponential. */
  readonly isRemembered?: boolean;
}

/** The worst case of one `exec` from index 0. `linear` is proved, and a slowdown is measured. */
export type Verdict = { readonly idleNestings: readonly IdleNesting[] } &
  /** One that `isByEngine` holds for any pattern there. */
  (
    | { readonly kind: 'linear'; readonly isByEngine?: boolean }
    /** Either the analysis ran out of budget, or an ambiguity was neither confirmed nor ruled out. */
    | { readonly kind: 'unknown'; readonly isPastBudget?: boolean; readonly cause?: 'guarded' | 'opaque' }
    | { readonly kind: 'polynomial'; readonly degree: number; readonly slowdowns: readonly [Slowdown] }
    | { readonly kind: 'exponential'; readonly slowdowns: readonly Slowdown[] }
  );

export const LINEAR: Verdict = { kind: 'linear', idleNestings: [] };
export const LINEAR_BY_ENGINE: Verdict = { kind: 'linear', isByEngine: true, idleNestings: [] };
export const UNKNOWN: Verdict = { kind: 'unknown', idleNestings: [] };

/** Of the worst case, for comparing two. One that is unknown counts as linear. */
export function degreeOf(verdict: Verdict): number {
  if (verdict.kind === 'polynomial') return verdict.degree;
  return verdict.kind === 'exponential' ? Infinity : 1;
}
