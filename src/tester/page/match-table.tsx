import type { JSX } from 'preact';
import type { MatchList } from '../worker/jobs';
import { groupClass, spanAt } from './match-list';
import { ValueCell, VirtualTable } from './virtual-table';

interface MatchTableProps {
  readonly list: MatchList;
  readonly text: string;
  /** One for each group; null where it has no name. */
  readonly groupNames: readonly (string | null)[];
}

export function MatchTable({ list, text, groupNames }: MatchTableProps): JSX.Element {
  const header = (
    <>
      <th scope="col" class="number">
        #
      </th>
      <th scope="col" class="number">
        Index
      </th>
      <th scope="col">Match</th>
      {groupNames.map((name, index) => (
        <th scope="col" key={index}>
          <span class={`swatch ${groupClass(index + 1)}`} aria-hidden="true" />
          {name === null ? `Group ${index + 1}` : `${index + 1} ${name}`}
        </th>
      ))}
    </>
  );
  const renderRow = (match: number): JSX.Element => (
    <>
      <th scope="row" class="number">
        {match + 1}
      </th>
      <td class="number">{spanAt(list, match, 0)?.start}</td>
      {Array.from({ length: list.spansPerMatch }, (_, group) => {
        const span = spanAt(list, match, group);
        return <ValueCell key={group} value={span && text.slice(span.start, span.end)} />;
      })}
    </>
  );
  return <VirtualTable label="Results" header={header} rowCount={list.count} renderRow={renderRow} />;
}
