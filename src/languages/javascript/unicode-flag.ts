// Adding the u flag to a regex where it is written.
import { sequenceEdits } from '../../regex/dialects/javascript/character-sequences';
import { tryParse } from '../../regex/parse';
import { tokenize } from '../../regex/dialects/javascript/tokens';
import { danglingReference, editsForUnicodeMode } from '../../regex/dialects/javascript/unicode-mode';
import { withFlag } from '../../regex/syntax/flags';
import { excerpt } from '../../text/quoting';
import { applyEdits, difference, type FileEdit } from '../../text/span';
import type { JavaScriptSite } from './javascript-site';
import { isShownWithFlags, readsFlags } from './uses/regex-as-text';

/** Whether the author spells out surrogates, in the pattern or in its string, and so handles UTF-16 on purpose. */
export function isWrittenInSurrogates({ pattern }: JavaScriptSite): boolean {
  return tokenize(pattern.text, false).some((token) => {
    if (/^\\u[dD][89a-fA-F]/.test(token.text) || /\p{Cs}/u.test(token.text)) return true;
    return /[\ud800-\udbff]/.test(token.text) && /\\u[dD][89abAB]/.test(pattern.writtenText(token));
  });
}

/** Why the flag, or what it makes us rewrite, could break another regex that is made from this one. */
export function harmAsFragment({ views }: JavaScriptSite): string | undefined {
  return views.map(harmIn).find(Boolean);
}

function harmIn({ pattern, usage, possibleUsage }: JavaScriptSite): string | undefined {
  if (readsFlags(possibleUsage))
    return 'The code reads the flags of this regex, and may give them to a pattern that u does not suit.';
  const reference = danglingReference(pattern.text);
  if (reference && (usage.isBuildingBlock || usage.escapes.length > 0))
    return `${excerpt(reference.text)} may refer to a group of a larger pattern that this one becomes part of, and u forbids that.`;
  return usage.isBuildingBlock && editsForUnicodeMode(pattern.text)?.length
    ? 'The text of this regex is used elsewhere, and u needs it rewritten.'
    : undefined;
}

/** Whether code in view would see the flag in the regex's text. */
export function changesUnseenText({ views }: JavaScriptSite): boolean {
  return views.some(({ possibleUsage }) => isShownWithFlags(possibleUsage));
}

/** Undefined where the flag cannot be added safely. What fills a hole may be invalid under it. */
export function unicodeFlagEdits(site: JavaScriptSite): FileEdit[] | undefined {
  const edits = site.isComplete && !harmAsFragment(site) ? editsForUnicodeMode(site.pattern.text) : undefined;
  return edits && site.edit(edits, withFlag(site.certainFlags, 'u'));
}

/** The flag, and the groups without which 👍🏽 would still fall apart in a class or before a quantifier. */
export function unicodeRepair(site: JavaScriptSite): { title: string; edits: FileEdit[] | undefined; regroups?: true } {
  const title = 'Add the u flag';
  const { text } = site.pattern;
  const flags = withFlag(site.certainFlags, 'u');
  const respelling = editsForUnicodeMode(text);
  const withUnicode = respelling && tryParse(applyEdits(text, respelling), flags);
  const grouping = withUnicode && sequenceEdits(withUnicode);
  if (!withUnicode || !grouping) return { title, edits: undefined };
  if (grouping.length === 0) return { title, edits: unicodeFlagEdits(site) };
  const grouped = applyEdits(withUnicode.source, grouping);
  // Code that takes the text of a class apart would not expect a group.
  const isSafe = unicodeFlagEdits(site) && !site.usage.isBuildingBlock && tryParse(grouped, flags);
  return {
    title: `${title}, and keep each sequence of code points whole`,
    regroups: true,
    edits: isSafe ? site.edit([difference(text, grouped)], flags) : undefined,
  };
}
