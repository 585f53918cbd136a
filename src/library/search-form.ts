// A whole-value pattern as one that finds such values in running text.
import { WORD_EDGES } from './in-text/edges';
import { type InText, type LibraryPattern, mainForm, type PatternForm } from './pattern';

/** Undefined for a pattern that makes sense only for a whole value, such as a password rule or a log line. */
export function searchForm(pattern: LibraryPattern): PatternForm | undefined {
  if (pattern.isSearch) return mainForm(pattern);
  if (pattern.inText === false) return undefined;
  const { before, body = pattern.body, after }: InText = pattern.inText ?? WORD_EDGES;
  return { source: before + body + after, flags: `g${(pattern.flags ?? '').replace('u', '')}u` };
}

/** For a dialect whose lookbehind has one fixed length. Undefined where the search form allows for no ranges. */
export function searchFormWithoutRanges(pattern: LibraryPattern): PatternForm | undefined {
  const { inText } = pattern;
  return inText && inText.withoutRanges
    ? searchForm({ ...pattern, inText: { ...inText, ...inText.withoutRanges } })
    : undefined;
}
