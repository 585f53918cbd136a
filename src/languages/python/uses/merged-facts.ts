import { MergedFacts } from '../../../site/merged-facts';
import type { Validation } from '../../../site/use-facts';
import type { PythonSite } from '../python-site';
import { purposeOfSite } from './checks';
import { PythonFacts } from './facts';

export class MergedPythonFacts extends MergedFacts<PythonFacts> {
  constructor(site: PythonSite) {
    const own = new PythonFacts(site);
    super(own, () => site.views.map((view) => (view === site ? own : new PythonFacts(view))));
  }

  /** A pattern that no file in view runs is there for others. */
  override get hasEscaped(): boolean {
    return this.all.some(({ site }) => site.usage.escapes.length > 0) || (this.own.hasEscaped && !this.isRun);
  }

  get validation(): Validation | undefined {
    const purposes = this.inProgram
      .filter(({ isRun }, _, all) => isRun || !all.some((each) => each.isRun))
      .map(({ site }) => purposeOfSite(site));
    return purposes.includes('search') ? undefined : purposes.find((each) => typeof each === 'object');
  }
}
