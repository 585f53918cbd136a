// When the page stores its state.
import { useLayoutEffect } from 'preact/hooks';
import { Keeper } from '../keeper';
import type { TesterState } from '../state';
import { send, storedState, storeState } from './connection';

/** Storing more characters than this on every keystroke would be felt. */
const QUICK_TO_STORE = 50_000;
const TYPING_PAUSE_MS = 500;

export function createKeeper(): Keeper {
  const keeper = new Keeper(storedState(), { send, store: storeState });
  // The page can be ended only from outside it, or by a key that comes after the typing.
  addEventListener('blur', () => keeper.flush());
  addEventListener('keydown', ({ ctrlKey, metaKey, key }) => {
    if (key === 'F5' || ((ctrlKey || metaKey) && /^(?:[qrw]|F4)$/i.test(key))) keeper.flush();
  });
  return keeper;
}

export function useKeeping(keeper: Keeper, state: TesterState): void {
  useLayoutEffect(() => {
    keeper.take(state);
    const texts = [state.text, state.shelvedText, ...state.setAside.map(({ text = '' }) => text)];
    if (texts.reduce((sum, { length }) => sum + length, 0) <= QUICK_TO_STORE) keeper.flush();
    const timer = setTimeout(() => keeper.flush(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [state]);
  // A draft that is brought back, or a page that is reloaded, may be behind its file.
  useLayoutEffect(() => {
    if (state.origin) send({ type: 'refresh', origin: state.origin });
  }, [state.visit]);
}
