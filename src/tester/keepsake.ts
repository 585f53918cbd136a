// The copy of the state that the extension keeps, for the page after a reload and for the next panel.
import { isSameDraft, isSameRegex, ownTextOf, unsavedWork, withSetAside } from './drafts';
import { fieldsOf, isCount } from './validation';
import { EMPTY_STATE, restoreDrafts, restorePreferences, restoreState, type TesterState } from './state';
import { NO_TEXT, withGeneratedLines } from './test-text';
import { fromVersion3 } from './version-3';

/** Of all drafts together, in characters. The oldest go first. */
const MAX_KEPT_LENGTH = 12_000_000;
const MAX_KEPT_DRAFTS = 50;

/** Tells which of two copies of a state is the newer. Those of versions 1 and 2 have no panel. */
export interface Stamp {
  readonly panel: string | undefined;
  readonly revision: number;
}

export interface Keepsake {
  readonly state: TesterState;
  readonly stamp: Stamp;
}

export function readStamp(stored: unknown): Stamp {
  const { panel, revision } = fieldsOf(stored);
  return { panel: typeof panel === 'string' ? panel : undefined, revision: isCount(revision) ? revision : 0 };
}

/** Without the text of a regex in a file, which is kept with that regex. */
export function stateToKeep(state: TesterState): TesterState {
  let length = state.origin ? 0 : ownTextOf(state).length;
  const setAside = state.setAside
    .slice(0, MAX_KEPT_DRAFTS)
    .filter(({ pattern, text = '' }) => (length += pattern.length + text.length) <= MAX_KEPT_LENGTH);
  return { ...state, ...(state.origin && NO_TEXT), visit: 0, setAside };
}

/** Version 2 kept only the preferences and the drafts. */
export function readKeepsake(json: string): Keepsake {
  const { state, stamp, preferences, drafts } = fieldsOf(JSON.parse(json));
  return {
    stamp: readStamp(stamp),
    state: state
      ? restoreState(state)
      : { ...EMPTY_STATE, ...restorePreferences(preferences), setAside: restoreDrafts(fromVersion3(drafts)) },
  };
}

/** Goes on from a newer state of the same panel. */
export function resumed(stale: TesterState, kept: TesterState): TesterState {
  const next = { ...kept, visit: stale.visit + 1 };
  if (!kept.origin) return next;
  if (!isSameRegex(kept.origin, stale.origin) || stale.textSource === 'generated')
    return withGeneratedLines({
      ...next,
      shelvedText: isSameRegex(kept.origin, stale.origin) ? stale.shelvedText : '',
    });
  return { ...next, text: stale.text, textSource: stale.textSource, shelvedText: stale.shelvedText };
}

/** Another panel's unsaved work is set aside in this one. */
export function withWorkOf(state: TesterState, other: TesterState): TesterState {
  const [own] = unsavedWork(state);
  const drafts = [...unsavedWork(other), ...other.setAside].filter((draft) => !own || !isSameDraft(own, draft));
  return withSetAside(state, drafts);
}
