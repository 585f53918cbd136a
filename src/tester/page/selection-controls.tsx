// For a regex that was selected as text: how the file writes it.
import type { JSX } from 'preact';
import { keyOf } from '../../regex/flag-key';
import { listOf } from '../../text/quoting';
import { dialectNameOf, type Form, NOTATION_IDS, type SelectionOrigin } from '../messages';
import { NOTATIONS } from '../selection/notations';
import { layoutOf, readSelection } from '../selection/read';
import { withForm } from '../transitions';
import { Toggle } from './controls';
import type { Model } from './model';

interface SelectionControlsProps {
  readonly model: Model;
  readonly origin: SelectionOrigin;
}

export function SelectionControls({ model: { update, notify }, origin }: SelectionControlsProps): JSX.Element {
  const { selected, form, flags } = origin;
  const change = (changes: Partial<Form>): void => {
    notify(undefined);
    update((old) => withForm(old, { ...form, ...changes }));
  };
  const { unreadLetters } = readSelection(selected, form, keyOf(flags).dialect);
  return (
    <>
      <div class="row one-line written-as">
        <label class="muted" for="notation">
          Written as
        </label>
        <select
          id="notation"
          title={`How the file holds the pattern, which is how Apply writes it. Selected: ${selected.text}`}
          value={form.notation}
          onChange={({ currentTarget }) => change({ notation: NOTATION_IDS[currentTarget.selectedIndex] ?? 'plain' })}
        >
          {NOTATION_IDS.map((id) => (
            <option key={id} value={id}>
              {NOTATIONS[id].label}
            </option>
          ))}
        </select>
        {layoutOf(selected, { ...form, hasSlashes: true }).slashes && (
          <Toggle
            label="Between slashes"
            isOn={form.hasSlashes}
            title="The slashes stand around the pattern, and flags may follow them"
            onChange={(hasSlashes) => change({ hasSlashes })}
          >
            /…/
          </Toggle>
        )}
      </div>
      {unreadLetters.length > 0 && (
        <p class="note">
          {dialectNameOf(flags)} has no flag {listOf(unreadLetters, 'or')}. Apply leaves it in the file.
        </p>
      )}
    </>
  );
}
