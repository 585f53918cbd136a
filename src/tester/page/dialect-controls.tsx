import type { JSX } from 'preact';
import { DIALECT_IDS, DIALECT_NAMES } from '../../regex/flag-key';
import { SHOWN_CALLS, type ShownCall, callOf, dialectOf, withCall } from '../dialect';
import { ENCODINGS } from '../state';
import { withFreshLines } from '../test-text';
import { withDialect } from '../transitions';
import type { Model } from './model';

/** For a regex that is in no file, or was selected as text. */
export function DialectSelect({ model: { state, update, notify } }: { readonly model: Model }): JSX.Element {
  return (
    <select
      aria-label="Dialect"
      title="Whose rules the pattern is read by. Its text stays as it is."
      value={dialectOf(state.flags).id}
      onChange={({ currentTarget: { selectedIndex } }) => {
        notify(undefined);
        update((old) => withDialect(old, DIALECT_IDS[selectedIndex] ?? dialectOf(old.flags).id));
      }}
    >
      {DIALECT_IDS.map((dialect) => (
        <option key={dialect} value={dialect}>
          {DIALECT_NAMES[dialect]}
        </option>
      ))}
    </select>
  );
}

/** For a bytes pattern. */
export function EncodingSelect({ model: { state, update } }: { readonly model: Model }): JSX.Element {
  return (
    <select
      aria-label="Encoding"
      title="How your text becomes bytes. In Latin-1 each character is one byte, so you can test any byte."
      value={state.encoding ?? 'UTF-8'}
      onChange={({ currentTarget }) => update({ encoding: ENCODINGS[currentTarget.selectedIndex] })}
    >
      {ENCODINGS.map((encoding) => (
        <option key={encoding}>{encoding}</option>
      ))}
    </select>
  );
}

export function CallSelect({ model: { state, update } }: { readonly model: Model }): JSX.Element {
  const callNames = dialectOf(state.flags).words.calls;
  const nameOf = (call: ShownCall): string => callNames?.[call] ?? call;
  const everyTime = callNames ? nameOf('finditer') : 'finditer and findall';
  const ownCall = { Replace: callNames?.sub ?? 'sub', Split: 'split' }[state.tab as string];
  if (ownCall) return <code title="This tab has its own call">{ownCall}</code>;
  return (
    <select
      aria-label="Call"
      title={`How the pattern is run: ${nameOf('search')} finds it anywhere, ${nameOf('match')} at the start, ${nameOf('fullmatch')} as the whole text, and ${everyTime} every time. Apply does not change the call.`}
      value={callOf(state.flags)}
      onChange={({ currentTarget: { selectedIndex } }) =>
        update((old) => withFreshLines({ ...old, flags: withCall(old.flags, SHOWN_CALLS[selectedIndex]) }))
      }
    >
      {SHOWN_CALLS.map((call) => (
        <option key={call} value={call}>
          {nameOf(call)}
        </option>
      ))}
    </select>
  );
}
