// The quick fixes for a regex whose examples fail.
import { unknownGroupIn } from '../../regex/fit/captures';
import { effectsText } from '../../regex/fit/effects';
import { speedCheck } from '../../regex/fit/speed';
import { contradictionIn, isBlank, suggestionsFor } from '../../regex/fit/suggest';
import type { Suggestion, Wanted } from '../../regex/fit/suggestion';
import { edited } from '../../regex/parse';
import { examplesOf, wantedCapturesOf } from '../../site/example-comments';
import type { RegexSite, Valid } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { excerpt, quote } from '../../text/quoting';
import { regexAsRun } from '../reports/as-run';
import { type Fix, fix, forUsesInView } from '../rule';

const MAX_SHOWN = 70;

/** Each failing example of a regex asks, and an editor asks at each move of the cursor. */
const cache = new WeakMap<RegexSite, readonly Suggestion[]>();

export function fitFixes(site: Valid<RegexSite>, file: SourceFile): (Fix | undefined)[] {
  const regex = regexAsRun(site);
  const suggestions =
    cache.get(site) ?? fastInEachCall(suggestionsFor(regex, wantedOf(site, file), site.facts.names[0]), site);
  cache.set(site, suggestions);
  const isNew = isBlank(regex);
  return suggestions.map((suggestion) => {
    const { source, edits, letters } = suggestion;
    const changesFlags = letters !== regex.flags.text;
    const title = isNew ? `${suggestion.title}: ${excerpt(source, MAX_SHOWN)}` : suggestion.title;
    const made = fix(title, site.edit(edits, changesFlags ? letters : undefined));
    const noted = made && { ...made, note: effectsText(suggestion, 1) || undefined };
    // A pattern that is built from this one's text would not get the flags, and another call may not anchor it.
    if (changesFlags) return forUsesInView('text', noted);
    return regex.flags.call && regex.flags.sticky ? forUsesInView('runs', noted) : noted;
  });
}

export function whyNothingFits(site: Valid<RegexSite>, file: SourceFile): string {
  const both = contradictionIn(wantedOf(site, file));
  if (both !== undefined) return `No pattern fits: ${quote(both)} is listed as matching and as rejected`;
  return cache.get(site)?.length
    ? 'The edits that fit these examples cannot be made here'
    : 'No small edit fits all the examples without making the regex slower';
}

/** Captures that name an unknown group have a finding of their own, and only have to match. */
function wantedOf(site: Valid<RegexSite>, file: SourceFile): Wanted {
  const { matches, rejects } = examplesOf(site, file);
  const captures = wantedCapturesOf(site, file);
  return {
    accepts: [
      ...matches,
      ...captures.filter(({ groups }) => unknownGroupIn(site.regex, groups)).map(({ text }) => text),
    ],
    rejects,
    captures: captures.filter(({ groups }) => !unknownGroupIn(site.regex, groups)),
  };
}

function fastInEachCall(suggestions: readonly Suggestion[], site: Valid<RegexSite>): Suggestion[] {
  const { call } = regexAsRun(site).flags;
  const others = site.variants
    .filter(({ flags }) => flags.call !== call)
    .map((variant) => ({ variant, isFast: speedCheck(variant) }));
  return suggestions.filter(({ edits, letters }) =>
    others.every(({ variant, isFast }) => {
      const after = edited(variant, edits, letters);
      return after !== undefined && isFast(after);
    }),
  );
}
