import type { JSX } from 'preact';
import { groupClass, spanAt } from '../match-list';
import type { Model } from '../model';
import { NumberHeading, ValueCell, VirtualTable } from '../virtual-table';

export function MatchesTab({ model: { run, regex } }: { readonly model: Model }): JSX.Element {
  if (!run || run.matches.count === 0)
    return (
      <p class="muted">
        {run
          ? 'Nothing matches. The Debug tab shows how far the match gets.'
          : 'Matches and their groups are listed here.'}
      </p>
    );
  const { matches, request } = run;
  const groups = Array.from({ length: matches.spansPerMatch - 1 }, (_, index) => regex?.groups[index]?.name);
  const header = (
    <>
      <NumberHeading title="#" />
      {request.eachLine && <NumberHeading title="Line" />}
      <NumberHeading title="Index" />
      <th scope="col">Match</th>
      {groups.map((name, index) => (
        <th scope="col" key={index}>
          <span class={`swatch ${groupClass(index + 1)}`} aria-hidden="true" />
          {name ? `${index + 1} ${name}` : `Group ${index + 1}`}
        </th>
      ))}
    </>
  );
  const renderRow = (match: number): JSX.Element => (
    <>
      <th scope="row" class="number">
        {match + 1}
      </th>
      {request.eachLine && <td class="number">{matches.lines[2 * match]}</td>}
      <td class="number">{(spanAt(matches, match, 0)?.start ?? 0) - (matches.lines[2 * match + 1] ?? 0)}</td>
      {Array.from({ length: matches.spansPerMatch }, (_, group) => {
        const span = spanAt(matches, match, group);
        return <ValueCell key={group} value={span && request.text.slice(span.start, span.end)} />;
      })}
    </>
  );
  return <VirtualTable label="Results" header={header} rowCount={matches.count} renderRow={renderRow} />;
}
