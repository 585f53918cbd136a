// The test text: generated lines, an input that shows a finding, or the user's own, which neither of those destroys.
import { tryParse } from '../regex/parse';
import { showcaseOf } from '../regex/examples/showcase';
import { ownTextOf, withSetAside, workOf } from './drafts';
import type { OwnText } from './messages';
import type { TesterState } from './state';

const SAMPLE_LINES = 3;
export const NO_TEXT = { text: '', textSource: 'generated', shelvedText: '' } as const;

export function hasLineBreak(text: string): boolean {
  return /[\n\r\u2028\u2029]/.test(text);
}

/** The user has typed, pasted or picked a text. One of theirs that was shelved is set aside. */
export function withText(state: TesterState, text: string): TesterState {
  const { shelvedText } = state;
  const displaced = shelvedText === '' || shelvedText === text ? [] : [{ ...workOf(state), text: shelvedText }];
  return withSetAside({ ...state, text, textSource: 'user', shelvedText: '' }, displaced);
}

export function withInput(state: TesterState, text: string): TesterState {
  return { ...state, text, textSource: 'input', shelvedText: ownTextOf(state) };
}

/** Lines that match, and lines that nearly do. */
export function withGeneratedLines(state: TesterState): TesterState {
  const regex = state.pattern === '' ? undefined : tryParse(state.pattern, state.flags);
  const generated = regex ? showcaseOf(regex, SAMPLE_LINES) : { matches: [], misses: [] };
  const { examples } = state;
  const matches = examples.matches.length > 0 ? examples.matches : generated.matches;
  const misses = examples.rejects.length > 0 ? examples.rejects : generated.misses;
  const spansLines = matches.length > 0 && matches.every(hasLineBreak);
  const lines = spansLines ? matches.slice(0, 1) : [...matches, ...misses].filter((each) => !hasLineBreak(each));
  return { ...state, text: lines.join('\n'), textSource: 'generated', shelvedText: ownTextOf(state) };
}

/** For a new pattern: generated lines are made again, and any other text stays. */
export function withFreshLines(state: TesterState): TesterState {
  const isReplaceable = state.textSource === 'generated' || state.text === '';
  return isReplaceable && tryParse(state.pattern, state.flags) ? withGeneratedLines(state) : state;
}

/** Takes the text that was kept for this regex, in place of the user's. */
export function withKeptText(state: TesterState, { text, isShelved }: OwnText): TesterState {
  if (text === ownTextOf(state)) return state;
  const bare = state.textSource === 'user' ? withGeneratedLines({ ...state, ...NO_TEXT }) : state;
  const next = { ...bare, shelvedText: text, visit: state.visit + 1 };
  return isShelved || text === '' || state.textSource === 'input' ? next : withText(next, text);
}
