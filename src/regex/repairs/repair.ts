/**
 * Where searches begin: at index 0 only; there and where a match has ended, as in `replace` with `g` and in `split`;
 * or wherever `lastIndex` may be put. In rising order of what a repair has to hold for.
 */
export const STARTS = ['first', 'successive', 'anywhere'] as const;

export type Starts = (typeof STARTS)[number];

export interface Repair {
  /** The whole new pattern. */
  readonly source: string;
  /** The groups that may capture something else. */
  readonly changedGroups: readonly number[];
  /** False where it only ends exponential time or needless nesting. */
  readonly isLinear: boolean;
  /** The searches for which it is proved. */
  readonly starts: Starts;
  /** Whether it adds a possessive count or an atomic group, which older versions of a dialect may lack. */
  readonly needsAtomicGroups?: boolean;
  /** Where it narrows the regex: a text that it no longer matches whole, or a run that is now too long. */
  readonly lost?: {
    readonly text: string;
    readonly repeats?: number;
    /** One that it gives up for another reason, where several classes are narrowed. */
    readonly another?: string;
  };
}

export function holdsFor({ starts }: Repair, needed: Starts): boolean {
  return STARTS.indexOf(starts) >= STARTS.indexOf(needed);
}
