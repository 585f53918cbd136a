// How the work in the tester differs from its source, and what of it is worth keeping.
import { shownPattern, writtenFlags } from './dialect';
import { fieldsOf, type RegexOrigin, type RegexText } from './messages';
import { type Draft, restoreDrafts, restorePreferences, type TesterState, type Work } from './state';

/** Of all drafts together, in characters. The oldest go first. */
const MAX_KEPT_LENGTH = 12_000_000;
const MAX_KEPT_DRAFTS = 50;

export function hasPatternChanged({ pattern, flags, origin }: Work): boolean {
  return origin
    ? pattern !== shownPattern(origin.source, origin.flags) || writtenFlags(flags) !== origin.flags
    : pattern !== '';
}

/** A replacement is only being tried where the source has none. */
export function hasReplacementChanged({ replacement, origin }: Work): boolean {
  return origin?.replacement !== undefined && replacement !== origin.replacement;
}

/** Whether Apply has anything to write. */
export function hasRegexChanged(work: Work): boolean {
  return hasPatternChanged(work) || hasReplacementChanged(work);
}

export function haveExamplesChanged({ examples, origin }: Work): boolean {
  return JSON.stringify(examples) !== JSON.stringify(origin?.examples ?? { matches: [], rejects: [] });
}

export function regexTextOf(work: Work): RegexText {
  const { pattern, flags, replacement, origin } = work;
  // The box shows invisible characters as escapes, which is no reason to respell them in the file.
  const source = origin && pattern === shownPattern(origin.source, origin.flags) ? origin.source : pattern;
  return { pattern: source, flags: writtenFlags(flags), ...(hasReplacementChanged(work) && { replacement }) };
}

/** Whether two origins are one regex, which may have been moved or edited in between. */
export function isSameRegex(a: RegexOrigin | undefined, b: RegexOrigin | undefined): boolean {
  if (!a || a.uri !== b?.uri) return false;
  if (a.name !== undefined && a.name === b.name) return true;
  const hasSameText = a.source === b.source && a.flags === b.flags && a.twinIndex === b.twinIndex;
  return hasSameText || (a.index === b.index && a.label === b.label);
}

export function workOf({ pattern, flags, replacement, examples, origin, baseline }: Work): Work {
  return { pattern, flags, replacement, examples, origin, baseline };
}

export function ownTextOf({ text, textSource, shelvedText }: TesterState): string {
  return textSource === 'user' ? text : shelvedText;
}

/** What the user has typed and would lose to another regex. The text of a regex in a file is kept with that regex. */
export function unsavedWork(state: TesterState, losesText = !state.origin): Draft[] {
  const text = losesText ? ownTextOf(state) : '';
  if (text !== '') return [{ ...workOf(state), text }];
  return state.isTyped && (hasRegexChanged(state) || haveExamplesChanged(state)) ? [workOf(state)] : [];
}

/** All that closing the panel would lose, as JSON. */
export function keepsakeOf(state: TesterState): string {
  let length = 0;
  const drafts = [...unsavedWork(state), ...state.setAside]
    .slice(0, MAX_KEPT_DRAFTS)
    .filter(({ pattern, text = '' }) => (length += pattern.length + text.length) <= MAX_KEPT_LENGTH);
  return JSON.stringify({ preferences: restorePreferences(state), drafts });
}

export function withKeepsake(state: TesterState, json: string): TesterState {
  const { preferences, drafts } = fieldsOf(JSON.parse(json));
  return { ...state, ...restorePreferences(preferences), setAside: restoreDrafts(drafts) };
}
