// How the tester's state follows what the user and the editor do.
import { areSameFlags, type DialectId, keyOf } from '../regex/flag-key';
import { callOf, dialectOf, flagsInDialect, shownPattern, withCall, writtenFlags } from './dialect';
import {
  hasPatternChanged,
  hasRegexChanged,
  hasTriedReplacement,
  haveExamplesChanged,
  isSameRegex,
  ownTextOf,
  unsavedWork,
  withSetAside,
  workIn,
  workOf,
} from './drafts';
import {
  type Form,
  isSelection,
  type LoadedRegex,
  type RegexText,
  type SavedRegex,
  type SelectedText,
  type SelectionOrigin,
  type ToPage,
} from './messages';
import { readingOf } from './pasting';
import { libraryRegex } from './profiles';
import { followingRename } from './replacements';
import { guessDialect, guessForm } from './selection/guess';
import { regexOf, selectionOrigin } from './selection/origin';
import { EMPTY_STATE, type TesterState, type Work } from './state';
import { NO_TEXT, withFreshLines, withGeneratedLines, withInput, withText } from './test-text';

type Message<Type extends ToPage['type']> = Extract<ToPage, { type: Type }>;

export function afterMessage(state: TesterState, message: ToPage): TesterState {
  switch (message.type) {
    case 'load':
      return loaded(state, message);
    case 'selected':
      return withSelected(state, message.selected);
    case 'selectedAgain':
      return selectedAgain(state, message);
    case 'loadSaved':
      return fromSaved(state, message.regex);
    case 'patternSaved':
      return { ...state, listed: savedWork(message.regex) };
    case 'refreshed':
      return refreshed(state, message);
    case 'opened':
      return opened(state, message);
    case 'samples':
      return withSamples(state, message);
    case 'displaced':
      return withSetAside(state, [{ ...workIn(message.origin), text: message.text }]);
    case 'text':
      return withText(state, message.text);
    case 'written':
      return written(state, message);
    default:
      return state;
  }
}

function opened(state: TesterState, { dialect, showsEdgeCases, comparesWith }: Message<'opened'>): TesterState {
  const next = dialect && state.pattern === '' ? withDialect(state, dialect) : state;
  if (comparesWith) return { ...next, tab: 'Compare', baseline: comparesWith };
  return showsEdgeCases ? { ...next, tab: 'Edge cases' } : next;
}

/** New work with no pattern and no file. The Matches tab then suggests patterns. */
function withSamples(state: TesterState, { text, dialect }: Message<'samples'>): TesterState {
  const flags = flagsInDialect('', dialect ?? dialectOf(state.flags).id);
  const blank = { ...state, ...workOf(EMPTY_STATE), ...NO_TEXT, flags, listed: undefined, visit: state.visit + 1 };
  const next = withText({ ...blank, splitLimit: '', replaceCount: undefined, tab: 'Matches' }, text);
  return withSetAside(next, unsavedWork(state, !state.origin && ownTextOf(state) !== text));
}

function loaded(state: TesterState, { regex, cause, text }: Message<'load'>): TesterState {
  const isSame = isSameRegex(regex.origin, state.origin);
  if (cause === 'cursor' && isSame) return state.isPinned ? relocated(state, regex) : followed(state, regex);
  if (cause === 'cursor') return state.isPinned ? state : visited(state, regex);
  const next = !regex.origin ? fromLibrary(state, regex) : isSame ? reopened(state, regex) : visited(state, regex);
  return text === undefined ? next : withInput(next, text);
}

function refreshed(state: TesterState, { previous, regex }: Message<'refreshed'>): TesterState {
  if (!isSameRegex(previous, state.origin)) return state;
  return state.isPinned ? relocated(state, regex) : followed(state, regex);
}

/** The user's choice of form and dialect holds when they select the same text again. */
function withSelected(state: TesterState, selected: SelectedText): TesterState {
  const old = isSelection(state.origin) && state.origin.id === selected.id ? state.origin : undefined;
  const isAlike = old?.selected.text === selected.text && old.selected.before === selected.before;
  const form = isAlike ? old.form : guessForm(selected);
  const dialect = isAlike ? keyOf(old.flags).dialect : guessDialect(selected, form);
  return loaded(state, { type: 'load', cause: 'command', regex: regexOf(selectionOrigin(selected, form, dialect)) });
}

function selectedAgain(state: TesterState, { selected, isChanged }: Message<'selectedAgain'>): TesterState {
  const { origin } = state;
  if (!isSelection(origin) || origin.selected.mark !== selected.mark) return state;
  if (!isChanged) return { ...state, origin: { ...origin, uri: selected.uri, label: selected.label, selected } };
  const hasOtherQuotes = selected.text === origin.selected.text;
  const now = selectionOrigin(
    selected,
    hasOtherQuotes ? guessForm(selected) : origin.form,
    keyOf(origin.flags).dialect,
  );
  // An edit can still be applied where the file only spells the same regex in another way.
  if (now.source === origin.source && areSameFlags(now.flags, origin.flags)) return { ...state, origin: now };
  return state.isPinned ? state : followed(state, regexOf(now));
}

/** The selected text, read in another form. An edit stays where both read the same, and is set aside otherwise. */
export function withForm(state: TesterState, form: Form): TesterState {
  const old = state.origin;
  if (!isSelection(old)) return state;
  const origin = selectionOrigin(old.selected, form, keyOf(old.flags).dialect);
  if (origin.source === old.source && areSameFlags(origin.flags, old.flags)) return { ...state, origin };
  const { pattern, flags, baseline } = workIn(origin);
  const next = { ...state, origin, pattern, flags: withCall(flags, callOf(state.flags)), baseline };
  return withFreshLines(withSetAside(next, hasPatternChanged(state) ? [workOf(state)] : []));
}

/** The work stays as it is, and learns only where its regex has gone. */
function relocated(state: TesterState, { origin: now }: LoadedRegex): TesterState {
  if (!state.origin || !now) return state;
  return { ...state, origin: { ...state.origin, id: now.id, uri: now.uri, label: now.label } };
}

function withRegex(state: TesterState, regex: LoadedRegex): TesterState {
  const { origin = state.origin, flags, examples, replacement = '' } = regex;
  return { ...state, pattern: shownPattern(regex.pattern, flags), flags, examples, replacement, origin };
}

/** Another regex of a file. */
function visited(state: TesterState, regex: LoadedRegex): TesterState {
  const { pattern, flags, splitLimit = '', replaceCount } = regex;
  const next = {
    ...withRegex(state, regex),
    visit: state.visit + 1,
    listed: undefined,
    splitLimit,
    replaceCount,
    baseline: { pattern, flags },
  };
  // Work that had no file goes with its regex when that is inserted in one, and so does a text that had no pattern.
  const isInserted = next.pattern === state.pattern && areSameFlags(flags, state.flags);
  if (!state.origin && isInserted) return withLooseWork({ ...next, listed: state.listed }, state);
  if (!state.origin && state.pattern === '' && !haveExamplesChanged(state))
    return withFreshLines(withLooseWork(next, state));
  return withGeneratedLines(withSetAside({ ...next, ...NO_TEXT }, unsavedWork(state)));
}

/** Unsaved examples and a replacement that is being tried stay. The source's own replacement sets that one aside. */
function withLooseWork(next: TesterState, old: TesterState): TesterState {
  const kept = haveExamplesChanged(old) ? { ...next, examples: old.examples } : next;
  if (!hasTriedReplacement(old) || old.replacement === next.replacement) return kept;
  return next.origin?.replacement === undefined
    ? { ...kept, replacement: old.replacement }
    : withSetAside(kept, [workOf(old)]);
}

/** The same regex as it now is in its file. An edit that is not applied yet stays. */
function followed(state: TesterState, regex: LoadedRegex): TesterState {
  if (hasRegexChanged(state)) return relocated(state, regex);
  // The call is the user's choice by now.
  const next = withLooseWork({ ...withRegex(state, regex), flags: withCall(regex.flags, callOf(state.flags)) }, state);
  const isNoNews = next.pattern === state.pattern && areSameFlags(next.flags, state.flags);
  return isNoNews ? next : withFreshLines(next);
}

/** The user asks for the regex that is already there, and so for it as the file has it. */
function reopened(state: TesterState, regex: LoadedRegex): TesterState {
  const baseline = { pattern: regex.pattern, flags: regex.flags };
  if (!hasRegexChanged(state)) return { ...followed(state, regex), baseline };
  return withFreshLines(withSetAside({ ...withRegex(state, regex), baseline }, unsavedWork(state)));
}

/** A pattern from the library has no origin, and can be applied in place of the regex before it. */
function fromLibrary(state: TesterState, listed: LoadedRegex): TesterState {
  const form = libraryRegex(listed, state.flags);
  if (typeof form === 'string') return state;
  const regex = { ...listed, ...form };
  const baseline = state.origin ? state.baseline : { pattern: regex.pattern, flags: regex.flags };
  const next = { ...withRegex(state, regex), replacement: state.replacement, baseline };
  // The replacement stays, and so is no reason to set anything aside.
  const losesWork = unsavedWork({ ...state, replacement: state.origin?.replacement ?? '' }, false).length > 0;
  const listedWork = { ...workOf(next), replacement: '', origin: undefined };
  return withFreshLines(withSetAside({ ...next, listed: listedWork }, losesWork ? [workOf(state)] : []));
}

function savedWork({ pattern, flags, examples, replacement = '' }: SavedRegex): Work {
  return { ...workOf(EMPTY_STATE), pattern: shownPattern(pattern, flags), flags, examples, replacement };
}

/** A saved pattern keeps its dialect. It can be applied in place of the regex before it only if that has the same. */
function fromSaved(state: TesterState, saved: SavedRegex): TesterState {
  const listed = savedWork(saved);
  const { pattern, flags } = listed;
  const isSameKind =
    dialectOf(flags) === dialectOf(state.flags) && !keyOf(flags).isBytes === !keyOf(state.flags).isBytes;
  const origin = isSameKind ? state.origin : undefined;
  // Apply would otherwise empty the replacement in the source.
  const replacement = saved.replacement ?? origin?.replacement ?? '';
  const baseline = origin ? state.baseline : { pattern, flags };
  const visit = origin === state.origin ? state.visit : state.visit + 1;
  const next = { ...state, ...listed, replacement, origin, baseline, listed, visit };
  return withFreshLines(withSetAside(next, unsavedWork(state, false)));
}

/** The same text, read by another dialect's rules. A regex that a language has found keeps that one's dialect. */
export function withDialect(state: TesterState, dialect: DialectId): TesterState {
  if (dialectOf(state.flags).id === dialect) return state;
  if (state.origin) return isSelection(state.origin) ? selectionInDialect(state, state.origin, dialect) : state;
  const flags = flagsInDialect(state.flags, dialect);
  const pattern = shownPattern(state.pattern, flags);
  return withFreshLines({ ...state, pattern, flags, baseline: state.baseline && { pattern, flags } });
}

/** What the user has edited carries over, and the rest is read again. */
function selectionInDialect(state: TesterState, old: SelectionOrigin, dialect: DialectId): TesterState {
  const read = workIn(selectionOrigin(old.selected, old.form, dialect));
  const current = writtenFlags(state.flags);
  const flags = areSameFlags(current, old.flags) ? read.flags : flagsInDialect(current, dialect);
  const pattern = state.pattern === workIn(old).pattern ? read.pattern : shownPattern(state.pattern, flags);
  return withFreshLines({ ...state, origin: read.origin, baseline: read.baseline, pattern, flags });
}

/** The file may spell the pattern otherwise, with the flags at its start, and a rename may have reached the replacement. */
function written(state: TesterState, { request, origin: given }: Message<'written'>): TesterState {
  if (!isSameRegex(request.origin, state.origin)) return state;
  const { change } = request;
  if ('examples' in change) return { ...state, origin: given };
  // Flags that were left out of a selection are set somewhere else, and so are not asked about again.
  const origin = isSelection(given)
    ? { ...selectionOrigin(given.selected, given.form, keyOf(change.flags).dialect), flags: change.flags }
    : given;
  const isAsSent = state.replacement === (change.replacement ?? request.origin.replacement);
  const key = keyOf(state.flags);
  const isSamePattern = state.pattern === change.pattern;
  const hasMovedFlags =
    origin.source.startsWith('(?') &&
    origin.source !== change.pattern &&
    key.letters !== '' &&
    key.letters === keyOf(change.flags).letters &&
    keyOf(origin.flags).letters === '';
  return {
    ...state,
    origin,
    pattern: isSamePattern ? shownPattern(origin.source, origin.flags) : state.pattern,
    ...(isSamePattern && hasMovedFlags && { flags: { ...key, letters: '' } }),
    replacement: (isAsSent ? origin.replacement : undefined) ?? state.replacement,
  };
}

/** Brings back the latest draft. Unsaved work that it replaces goes last, so that each draft gets its turn. */
export function restored(state: TesterState): TesterState {
  const [draft, ...others] = state.setAside;
  if (!draft) return state;
  const isSame = draft.origin ? isSameRegex(draft.origin, state.origin) : !state.origin;
  const replaced = unsavedWork(state, isSame ? draft.text !== undefined : !state.origin);
  const next = { ...state, ...workOf(draft), listed: undefined, setAside: [...others, ...replaced] };
  if (isSame && draft.text === undefined) return withFreshLines(next);
  const bare = { ...next, ...NO_TEXT, visit: state.visit + 1 };
  return draft.text === undefined ? withGeneratedLines(bare) : withText(bare, draft.text);
}

export function withPattern(state: TesterState, typed: string): TesterState {
  const { regex, isPasted } = readingOf(state, typed);
  const next = {
    ...state,
    ...regex,
    replacement: followingRename(state, regex.pattern),
    baseline: isPasted && !state.origin && state.pattern === '' ? regex : state.baseline,
  };
  return isPasted ? withFreshLines(next) : next;
}

/** The user wants what was just pasted read in the other way. */
export function withOtherReading(state: TesterState, { pattern, flags }: RegexText): TesterState {
  const isStart = !state.origin && state.baseline?.pattern === state.pattern;
  return withFreshLines({ ...state, pattern, flags, baseline: isStart ? { pattern, flags } : state.baseline });
}
