// The page's side of its connection to the extension.
import type { FromPage, ToPage } from '../messages';
import { EMPTY_STATE, restoreState, type TesterState } from '../state';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): unknown;
  setState(state: TesterState): void;
};

const api = acquireVsCodeApi();

/** What a style element needs to pass the content security policy. */
export const nonce = document.currentScript?.nonce ?? '';

export function send(message: FromPage): void {
  api.postMessage(message);
}

/** Returns the function that ends the listening. */
export function onMessage(listener: (message: ToPage) => void): () => void {
  const take = ({ data, origin }: MessageEvent<ToPage>): void => {
    if (origin === window.origin) listener(data);
  };
  addEventListener('message', take);
  return () => removeEventListener('message', take);
}

export function storedState(): TesterState {
  const stored = api.getState();
  return stored ? restoreState(stored) : EMPTY_STATE;
}

export function storeState(state: TesterState): void {
  api.setState(state);
}
