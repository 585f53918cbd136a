import type { GroupTexts } from '../../../regex/examples/matches';
import { MergedFacts } from '../../../site/merged-facts';
import type { Validation } from '../../../site/use-facts';
import type { JavaScriptSite } from '../javascript-site';
import { JavaScriptFacts } from './facts';
import { readsText } from '../groups/match-texts';
import { isLentToSearch, validationOf } from '../checks/validation';

export class MergedJavaScriptFacts extends MergedFacts<JavaScriptFacts> {
  constructor(site: JavaScriptSite) {
    const own = new JavaScriptFacts(site);
    super(own, () => site.views.map((view) => (view === site ? own : new JavaScriptFacts(view))));
  }

  get validation(): Validation | undefined {
    const judged = this.inProgram.map(({ site }) => validationOf(site));
    const found = judged.includes('search') ? undefined : judged.find((each) => typeof each === 'object');
    return found && !this.inProgram.some(({ site }) => isLentToSearch(site)) ? found : undefined;
  }

  override get isReused(): boolean {
    return this.own.isReused || this.all.length > 1;
  }

  readsText(group: number, texts: GroupTexts): boolean {
    return this.inProgram.some(
      ({ site, usedGroups }) => site.regex && usedGroups.includes(group) && readsText(site, site.regex, group, texts),
    );
  }
}
