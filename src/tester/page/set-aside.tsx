import type { JSX } from 'preact';
import { excerpt } from '../../text/quoting';
import { restored } from '../transitions';
import type { Model } from './model';

export function SetAside({ model: { state, update } }: { readonly model: Model }): JSX.Element | null {
  const [draft, ...others] = state.setAside;
  if (!draft) return null;
  return (
    <p class="note">
      Your unsaved work{draft.pattern !== '' && ' on '}
      {draft.pattern !== '' && <code>{excerpt(draft.pattern, 16)}</code>} was set aside
      {others.length > 0 && `, with ${others.length} more`}.{' '}
      <button type="button" class="link" onClick={() => update(restored)}>
        Bring it back
      </button>{' '}
      <button type="button" class="link" onClick={() => update({ setAside: others })}>
        Discard it
      </button>
    </p>
  );
}
