// The page's side of its connection to the extension.
import type { FromPage, ToPage } from '../messages';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): unknown;
  setState(state: object): void;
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

/** VS Code saves it only now and then, so after a reload it may be older than what the extension has kept. */
export function storedState(): unknown {
  return api.getState();
}

export function storeState(state: object): void {
  api.setState(state);
}
