// A whole-value pattern as one that finds such values in running text.
import { type LibraryPattern, mainForm, type PatternForm } from './pattern';

/** A match cannot start inside a longer value, which also keeps the search from reading the same text again and again. */
const START_GUARD = String.raw`(?<![\w.+-])`;
const END_GUARD = String.raw`(?!\w|[.-]\w)`;

/** Undefined for a pattern that makes sense only for a whole value, such as a password rule or a log line. */
export function searchForm(pattern: LibraryPattern): PatternForm | undefined {
  if (pattern.isSearch) return mainForm(pattern);
  if (pattern.inText === false) return undefined;
  const {
    before = START_GUARD,
    body = pattern.body,
    after = END_GUARD,
    flags = pattern.flags ?? '',
  } = pattern.inText ?? {};
  return { source: before + body + after, flags: `g${flags}` };
}
