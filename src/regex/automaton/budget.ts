export class OutOfBudget extends Error {
  override readonly name = 'OutOfBudget';
}

/** Counts work, not time, so that a busy machine gives the same verdict. */
export class Budget {
  constructor(
    private left: number,
    private readonly outer?: Budget,
  ) {}

  get isUsedUp(): boolean {
    return this.left < 0;
  }

  /** Throws `OutOfBudget` once this budget, or one that it is a share of, is used up. */
  spend(units = 1): void {
    this.outer?.spend(units);
    if ((this.left -= units) < 0) throw new OutOfBudget();
  }

  limitTo(units: number): void {
    this.left = Math.min(this.left, units);
  }

  /** Runs `work` on at most `units` of this budget. Undefined where that was not enough. */
  attempt<T>(units: number, work: (share: Budget) => T): T | undefined {
    try {
      return work(new Budget(units, this));
    } catch (error) {
      if (error instanceof OutOfBudget) return undefined;
      throw error;
    }
  }
}
