import type { JSX } from 'preact';
import { countOf } from '../../../text/quoting';
import { profileOf } from '../../profiles';
import { MAX_MATCHES } from '../../worker/run-regex';
import type { Model } from '../model';
import { noResultText, ToggleNote } from '../run-notes';
import { NumberHeading, showsLines, ValueCell, VirtualTable } from '../virtual-table';

export function SplitTab({ model }: { readonly model: Model }): JSX.Element {
  const { state, update, run, regex } = model;
  const parts = run?.parts ?? [];
  const byLine = run !== undefined && showsLines(run.request);
  const count = Math.min(parts.length, MAX_MATCHES);
  const header = (
    <>
      {byLine && <NumberHeading title="Line" />}
      <NumberHeading title="Index" />
      <th scope="col">Part</th>
    </>
  );
  const renderRow = (row: number): JSX.Element => (
    <>
      {byLine && <td class="number">{parts[row]?.line}</td>}
      <th scope="row" class="number">
        {parts[row]?.index}
      </th>
      <ValueCell flags={state.flags} value={parts[row]?.value} />
    </>
  );
  return (
    <>
      <div class="row">
        <label class="row">
          {profileOf(state.flags).splitLimitLabel}
          <input
            type="number"
            min="0"
            placeholder="none"
            value={state.splitLimit}
            onInput={({ currentTarget }) => update({ splitLimit: currentTarget.value })}
          />
        </label>
        {run?.parts && (
          <span class="muted">
            {parts.length > count && 'The first '}
            {countOf(count, 'part')}
            {regex && regex.groups.length > 0 && ', captures included'}
          </span>
        )}
      </div>
      <ToggleNote model={model} />
      {!run?.parts && <p class="muted">{noResultText(model)}</p>}
      {count > 0 && <VirtualTable label="Parts" header={header} rowCount={count} renderRow={renderRow} />}
    </>
  );
}
