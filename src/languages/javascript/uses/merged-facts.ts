// The facts of a regex over all the files that use it.
import type { GroupTexts } from '../../../regex/examples/matches';
import { STARTS, type Starts } from '../../../regex/repairs/repair';
import type { HostCheck, Subject, UseFacts, Validation, YesNoUse } from '../../../site/use-facts';
import type { JavaScriptSite } from '../javascript-site';
import { JavaScriptFacts } from './facts';
import { readsText } from '../groups/match-texts';
import { isLentToSearch, validationOf } from '../checks/validation';

export class MergedFacts implements UseFacts {
  /** What the tester edits, and where the regex is written, are matters of this file alone. */
  private readonly own: JavaScriptFacts;
  private cachedAll: readonly JavaScriptFacts[] | undefined;

  constructor(private readonly site: JavaScriptSite) {
    this.own = new JavaScriptFacts(site);
  }

  private get all(): readonly JavaScriptFacts[] {
    return (this.cachedAll ??= this.site.views.map((view) =>
      view === this.site ? this.own : new JavaScriptFacts(view),
    ));
  }

  /** A test that imports a regex tries it out, and says nothing of what it is for. */
  private get inProgram(): readonly JavaScriptFacts[] {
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

  get validation(): Validation | undefined {
    const judged = this.inProgram.map(({ site }) => validationOf(site));
    const found = judged.includes('search') ? undefined : judged.find((each) => typeof each === 'object');
    return found && !this.inProgram.some(({ site }) => isLentToSearch(site)) ? found : undefined;
  }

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
    return this.own.isReused || this.all.length > 1;
  }

  get hostCheck(): HostCheck | undefined {
    const checks = this.inProgram.flatMap(({ hostCheck }) => hostCheck ?? []);
    return checks.find(({ grantsTrust }) => grantsTrust) ?? checks[0];
  }

  get usedGroups(): readonly number[] {
    return [...new Set(this.inProgram.flatMap(({ usedGroups }) => usedGroups))].sort((a, b) => a - b);
  }

  readsText(group: number, texts: GroupTexts): boolean {
    return this.inProgram.some(
      ({ site, usedGroups }) => site.regex && usedGroups.includes(group) && readsText(site, site.regex, group, texts),
    );
  }

  get replacement(): string | undefined {
    return this.own.replacement;
  }

  get writtenReplacement(): UseFacts['writtenReplacement'] {
    return this.own.writtenReplacement;
  }

  get splitLimit(): string | undefined {
    return this.own.splitLimit;
  }
}
