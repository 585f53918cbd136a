// What an edit by hand, as in the tester, has to know of the uses that its own file does not show.
import { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { spanOf } from '../../languages/javascript/syntax';
import type { RegexSite } from '../../site/regex-site';
import type { FileSpan } from '../../text/span';

/** Whether code that cannot be followed, that a function hands its matches to, or that uses a regex built from this one, may read its groups. */
export function hasUnseenReaders(site: RegexSite): boolean {
  return (
    site.facts.isBuildingBlock || site.groupViews.length > site.views.length || site.outOfView?.('groups') !== undefined
  );
}

/** One use in each other file that has any. */
export function usesInImporters(site: RegexSite): FileSpan[] {
  const views = site instanceof JavaScriptSite ? site.views.filter(({ script }) => script.file !== site.span.file) : [];
  return views.flatMap(({ usage: { calls, stops } }) => {
    const use = calls[0]?.call ?? stops[0];
    return use ? spanOf(use) : [];
  });
}
