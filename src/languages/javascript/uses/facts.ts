// The uses of a regex in one file, as the plain facts that the shared rules read.
import ts from 'typescript';
import { subjectOf } from '../../../flow/texts/text';
import type { Starts } from '../../../regex/repairs/repair';
import type { HostCheck, Subject, UseFacts, YesNoUse } from '../../../site/use-facts';
import type { JavaScriptSite } from '../javascript-site';
import { lastName } from '../syntax';
import { groupReadsOf } from '../groups/group-reads';
import { hostCheckOf } from '../checks/host-checks';
import { loopAround } from '../control/loops';
import type { RegexCall } from './regex-uses';
import { startsOf } from '../last-index/search-starts';
import { textCodeOf } from '../texts/text-code';
import { isInTest } from './tests';
import { usedGroupsOf } from '../groups/used-groups';
import { isReused, yesNoUseOf } from '../checks/yes-no-uses';

const ASSERTION =
  /\b(?:expect|assert|should|screen|page|cy|t)\b[^]*\.(?:to\w+|match|throws|rejects|contains?|\w*By\w+|locator)$/;

export class JavaScriptFacts implements Omit<UseFacts, 'validation'> {
  constructor(readonly site: JavaScriptSite) {}

  get isRun(): boolean {
    return this.site.usage.calls.length > 0;
  }

  get hasEscaped(): boolean {
    return this.site.unfollowed.length > 0;
  }

  get isBuildingBlock(): boolean {
    return this.site.usage.isBuildingBlock;
  }

  get isFragment(): boolean {
    return this.site.usage.isFragment;
  }

  get isOnlyAsserted(): boolean {
    const { escapes } = this.site.usage;
    return !this.isRun && escapes.length > 0 && escapes.every(isInAssertion);
  }

  get isInTest(): boolean {
    return this.isOnlyAsserted || isInTest(this.site);
  }

  get names(): readonly string[] {
    return this.site.usage.names;
  }

  get subjectNames(): readonly string[] {
    return this.site.usage.calls.flatMap(({ subject }) => (subject && lastName(subject)) ?? []);
  }

  get subjects(): readonly Subject[] {
    const { script, usage } = this.site;
    return usage.calls.map(({ subject }) => (subject ? subjectOf(subject, textCodeOf(script)) : { maxLength: 0 }));
  }

  get yesNoUse(): YesNoUse | undefined {
    return yesNoUseOf(this.site);
  }

  get findsAllMatches(): boolean {
    const { variants, usage } = this.site;
    if (!variants.some(({ flags }) => flags.global)) return usage.calls.some(({ method }) => method === 'split');
    const goesOn = ({ method, call }: RegexCall): boolean =>
      method === 'exec' ? this.isReused || loopAround(call) !== undefined : method !== 'test' && method !== 'search';
    return this.hasEscaped || usage.calls.some(goesOn);
  }

  get starts(): Starts {
    return startsOf(this.site);
  }

  get isReused(): boolean {
    return isReused(this.site);
  }

  get hostCheck(): HostCheck | undefined {
    return hostCheckOf(this.site);
  }

  get usedGroups(): readonly number[] {
    return this.site.regex ? usedGroupsOf(this.site, this.site.regex) : [];
  }

  get replacement(): string | undefined {
    return this.writtenReplacement?.text.text;
  }

  get writtenReplacement(): UseFacts['writtenReplacement'] {
    const { site } = this;
    const replacements = site.regex ? groupReadsOf(site, site.regex).replacements : [];
    return replacements.find(({ text }) => text.holes.length === 0);
  }

  get splitLimit(): string | undefined {
    const limit = this.site.usage.calls.find(({ method }) => method === 'split')?.call.arguments[1];
    return limit && ts.isNumericLiteral(limit) ? limit.text : undefined;
  }
}

function isInAssertion(node: ts.Node): boolean {
  const call = ts.findAncestor(node.parent, (outer) => ts.isCallExpression(outer) || ts.isStatement(outer));
  return call !== undefined && ts.isCallExpression(call) && ASSERTION.test(call.expression.getText());
}
