// How the work in the tester differs from its source, and what of it is worth keeping.
import { areSameFlags, identityOf } from '../regex/flag-key';
import { shownPattern, writtenFlags } from './dialect';
import type { RegexOrigin, RegexText } from './messages';
import type { Draft, TesterState, Work } from './state';

export function hasPatternChanged({ pattern, flags, origin }: Work): boolean {
  return origin
    ? pattern !== shownPattern(origin.source, origin.flags) || !areSameFlags(writtenFlags(flags), origin.flags)
    : pattern !== '';
}

/** A replacement is only being tried where the source has none. */
export function hasReplacementChanged({ replacement, origin }: Work): boolean {
  return origin?.replacement !== undefined && replacement !== origin.replacement;
}

export function hasTriedReplacement({ replacement, origin }: Work): boolean {
  return origin?.replacement === undefined && replacement !== '';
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

/** Whether two origins are one regex, which may have been moved or edited in between. Only the store can tell that. */
export function isSameRegex(a: RegexOrigin | undefined, b: RegexOrigin | undefined): boolean {
  if (!a || !b) return false;
  if (a.id !== undefined && b.id !== undefined) return a.id === b.id;
  return a.uri === b.uri && a.source === b.source && areSameFlags(a.flags, b.flags) && a.twinIndex === b.twinIndex;
}

/** A regex as its file has it. */
export function workIn(origin: RegexOrigin): Work {
  const { source, flags, replacement = '', examples } = origin;
  const baseline = { pattern: source, flags };
  return { pattern: shownPattern(source, flags), flags, replacement, examples, origin, baseline };
}

export function workOf({ pattern, flags, replacement, examples, origin, baseline }: Work): Work {
  return { pattern, flags, replacement, examples, origin, baseline };
}

export function ownTextOf({ text, textSource, shelvedText }: TesterState): string {
  return textSource === 'user' ? text : shelvedText;
}

/** Whether the work holds anything that neither its file nor the library does, however it came there. */
function isUnsaved(state: TesterState): boolean {
  const { pattern, flags, examples, replacement, listed } = state;
  const isReplacementListed = replacement !== '' && replacement === listed?.replacement;
  const isAsListed = listed?.pattern === pattern && areSameFlags(writtenFlags(listed.flags), writtenFlags(flags));
  return (
    (hasPatternChanged(state) && !isAsListed) ||
    (haveExamplesChanged(state) && JSON.stringify(examples) !== JSON.stringify(listed?.examples)) ||
    ((hasReplacementChanged(state) || hasTriedReplacement(state)) && !isReplacementListed)
  );
}

/** What the user would lose to another regex. The text of a regex in a file is kept with that regex. */
export function unsavedWork(state: TesterState, losesText = !state.origin): Draft[] {
  const text = losesText ? ownTextOf(state) : '';
  if (text !== '') return [{ ...workOf(state), text }];
  return isUnsaved(state) ? [workOf(state)] : [];
}

/** A draft that is there already is not listed twice. */
export function withSetAside(state: TesterState, drafts: readonly Draft[]): TesterState {
  if (drafts.length === 0) return state;
  const all = [...drafts, ...state.setAside];
  return {
    ...state,
    setAside: all.filter((draft, index) => all.findIndex((each) => isSameDraft(each, draft)) === index),
  };
}

export function isSameDraft(a: Draft, b: Draft): boolean {
  const keyOf = ({ pattern, flags, replacement, examples }: Draft): string =>
    JSON.stringify([pattern, identityOf(flags), replacement, examples]);
  return a.text === b.text && (a.origin ? isSameRegex(a.origin, b.origin) : !b.origin) && keyOf(a) === keyOf(b);
}
