// Adding the u flag to a regex where it is written.
import type { Edit } from '../regex/span';
import { withFlag } from '../regex/syntax/flags';
import { tokenize } from '../regex/syntax/tokens';
import { editsForUnicodeMode } from '../regex/unicode-mode';
import type { RegexSite } from './site';

/** Whether the author spells out surrogates, in the pattern or in its string, and so handles UTF-16 on purpose. */
export function isWrittenInSurrogates({ pattern }: RegexSite): boolean {
  return tokenize(pattern.text, false).some((token) => {
    if (/^\\u[dD][89a-fA-F]/.test(token.text) || /\p{Cs}/u.test(token.text)) return true;
    return /[\ud800-\udbff]/.test(token.text) && /\\u[dD][89abAB]/.test(pattern.writtenText(token));
  });
}

/** Undefined where the flag cannot be added safely. What fills a hole may be invalid under it. */
export function unicodeFlagEdits(site: RegexSite): Edit[] | undefined {
  const edits = site.isComplete ? editsForUnicodeMode(site.pattern.text) : undefined;
  return edits && site.edit(edits, withFlag(site.certainFlags, 'u'));
}
