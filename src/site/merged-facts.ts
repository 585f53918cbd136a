// The facts of a regex over all the files that use it.
import { STARTS, type Starts } from '../regex/repairs/repair';
import type { HostCheck, Subject, UseFacts, Validation, YesNoUse } from './use-facts';

export abstract class MergedFacts<Facts extends Omit<UseFacts, 'validation'>> implements UseFacts {
  private cachedAll: readonly Facts[] | undefined;

  constructor(
    /** What the tester edits, and where the regex is written, are matters of this file alone. */
    readonly own: Facts,
    private readonly ofViews: () => readonly Facts[],
  ) {}

  protected get all(): readonly Facts[] {
    return (this.cachedAll ??= this.ofViews());
  }

  /** A test that imports a regex tries it out, and says nothing of what it is for. */
  protected get inProgram(): readonly Facts[] {
    return this.all.filter((facts, index) => index === 0 || !facts.isInTest);
  }

  get isRun(): boolean {
    return this.all.some(({ isRun }) => isRun);
  }

  get hasEscaped(): boolean {
    return this.all.some(({ hasEscaped }) => hasEscaped);
  }

  get isBuildingBlock(): boolean {
    return this.all.some(({ isBuildingBlock }) => isBuildingBlock);
  }

  /** A regex that another file builds on is judged there, with the finding at a name that has no fix. So it stays here too. */
  get isFragment(): boolean {
    return this.own.isFragment;
  }

  get isOnlyAsserted(): boolean {
    return this.own.isOnlyAsserted;
  }

  get isInTest(): boolean {
    return this.own.isInTest;
  }

  get names(): readonly string[] {
    return this.own.names;
  }

  get subjectNames(): readonly string[] {
    return this.inProgram.flatMap(({ subjectNames }) => subjectNames);
  }

  get subjects(): readonly Subject[] {
    return this.inProgram.flatMap(({ subjects }) => subjects);
  }

  abstract readonly validation: Validation | undefined;

  get yesNoUse(): YesNoUse | undefined {
    const uses = this.inProgram.map(({ yesNoUse, isRun, isBuildingBlock }) => ({
      yesNoUse,
      readsMore: !yesNoUse && (isRun || isBuildingBlock),
    }));
    return uses.some(({ readsMore }) => readsMore) ? undefined : uses.find(({ yesNoUse }) => yesNoUse)?.yesNoUse;
  }

  get findsAllMatches(): boolean {
    return this.all.some(({ findsAllMatches }) => findsAllMatches);
  }

  get starts(): Starts {
    return STARTS.findLast((starts) => this.all.some((facts) => facts.starts === starts)) ?? 'anywhere';
  }

  get isReused(): boolean {
    return this.own.isReused;
  }

  get hostCheck(): HostCheck | undefined {
    const checks = this.inProgram.flatMap(({ hostCheck }) => hostCheck ?? []);
    return checks.find(({ grantsTrust }) => grantsTrust) ?? checks[0];
  }

  get usedGroups(): readonly number[] {
    return [...new Set(this.inProgram.flatMap(({ usedGroups }) => usedGroups))].sort((a, b) => a - b);
  }

  get replacement(): string | undefined {
    return this.own.replacement;
  }

  get writtenReplacement(): UseFacts['writtenReplacement'] {
    return this.own.writtenReplacement;
  }

  get replaceCount(): string | undefined {
    return this.own.replaceCount;
  }

  get splitLimit(): string | undefined {
    return this.own.splitLimit;
  }
}
