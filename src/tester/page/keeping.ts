// Keeps the state with the panel, and with the extension what has to outlive the panel.
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { keepsakeOf, ownTextOf } from '../drafts';
import type { OwnText, RegexOrigin } from '../messages';
import { EMPTY_STATE, type TesterState } from '../state';
import { send, storeState } from './connection';

/** Storing more characters than this on every keystroke would be felt. */
const QUICK_TO_STORE = 50_000;
const TYPING_PAUSE_MS = 500;

class Keeper {
  private waiting: TesterState | undefined;
  private timer: number | undefined;
  private keepsake = '';
  private last: { readonly visit: number; readonly origin: RegexOrigin; readonly own: OwnText } | undefined;

  constructor() {
    // The panel can be closed only from outside the page, or by a key that comes after the typing.
    addEventListener('blur', () => this.flush());
    addEventListener(
      'keydown',
      ({ ctrlKey, metaKey, key }) => (ctrlKey || metaKey) && /^(?:w|F4)$/.test(key) && this.flush(),
    );
  }

  keep(state: TesterState): void {
    if (this.waiting?.visit !== state.visit) this.flush();
    this.waiting = state;
    clearTimeout(this.timer);
    const texts = [state.text, state.shelvedText, ...state.setAside.map(({ text = '' }) => text)];
    if (texts.reduce((sum, { length }) => sum + length, 0) <= QUICK_TO_STORE) this.flush();
    else this.timer = window.setTimeout(() => this.flush(), TYPING_PAUSE_MS);
  }

  private flush(): void {
    const state = this.waiting;
    if (!state) return;
    this.waiting = undefined;
    this.keepText(state);
    const keepsake = keepsakeOf(state);
    if (keepsake !== this.keepsake) send({ type: 'keep', text: (this.keepsake = keepsake) });
    storeState(state);
  }

  private keepText(state: TesterState): void {
    const { origin, visit } = state;
    const own = { text: ownTextOf(state), isShelved: state.textSource === 'generated' };
    const last = this.last?.visit === visit ? this.last : undefined;
    // At the start of a visit there is no own text yet, which must not erase the one that is being recalled.
    if (!origin || (!last && own.text === '')) return;
    const isKept = last?.own.text === own.text && last.own.isShelved === own.isShelved;
    if (isKept && JSON.stringify(last.origin) === JSON.stringify(origin)) return;
    send({ type: 'keepText', origin, own, formerly: last?.origin });
    this.last = { visit, origin, own };
  }
}

export function useKeeping(state: TesterState): void {
  const keeper = useMemo(() => new Keeper(), []);
  useLayoutEffect(() => {
    // A new panel is empty until it hears what the last one kept.
    if (state !== EMPTY_STATE) keeper.keep(state);
  }, [state]);
  useLayoutEffect(() => {
    if (state.origin && ownTextOf(state) === '') send({ type: 'recallText', origin: state.origin });
  }, [state.visit]);
}
