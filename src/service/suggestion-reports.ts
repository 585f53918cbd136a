import { contradictionIn, isBlank, suggestionsFor } from '../regex/fit/suggest';
import type { Wanted } from '../regex/fit/suggestion';
import type { Regex } from '../regex/regex';
import { quote } from '../text/quoting';
import type { SuggestionReport } from './report-types';

/** `name` is what the code calls the regex. */
export function suggestionReportsOf(regex: Regex, wanted: Wanted, name: string | undefined): SuggestionReport[] {
  return suggestionsFor(regex, wanted, name).map(({ source, letters, title, alsoAccepts, noLongerAccepts }) => ({
    source,
    flags: letters,
    title,
    alsoAccepts,
    noLongerAccepts,
  }));
}

/** Why it makes no sense to ask, in a sentence. */
export function problemWithExamples(regex: Regex, wanted: Wanted): string | undefined {
  const { accepts, rejects } = wanted;
  const both = contradictionIn(wanted);
  if (both !== undefined) return `${quote(both)} is both a text to match and a text to reject.`;
  if (accepts.length === 0 && isBlank(regex)) return 'A pattern from nothing needs at least one text to match.';
  if (accepts.length + rejects.length === 0) return 'Give at least one text to match or to reject.';
  const wide = regex.flags.key.isBytes ? [...accepts, ...rejects].find((text) => /[^\0-\xff]/.test(text)) : undefined;
  return wide === undefined ? undefined : `${quote(wide)} has a character that is no byte.`;
}
