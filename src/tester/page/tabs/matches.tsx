import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { withCommas } from '../../../text/quoting';
import { callOf, dialectOf, flagLetters, hasGlobalFlag } from '../../dialect';
import { groupClass, groupLabel, indexOfMatch, spanAt, valueAt } from '../../match-list';
import { profileOf } from '../../profiles';
import { findallText, valueText } from '../../values';
import { StepButton } from '../controls';
import type { Model, Run } from '../model';
import { noResultText } from '../run-notes';
import { NumberHeading, showsLines, ValueCell, VirtualTable } from '../virtual-table';
import { ExportMenu } from './export-menu';

const MAX_LISTED_GROUPS = 100;

interface MatchProps {
  readonly model: Model;
  readonly run: Run;
  readonly current: number;
}

export function MatchesTab({ model }: { readonly model: Model }): JSX.Element {
  const { run, currentMatch: current } = model;
  if (!run || current === undefined)
    return (
      <p class="muted">{run ? 'Nothing matches. The Debug tab shows how far the match gets.' : noResultText(model)}</p>
    );
  const { matches } = run;
  const detail = detailOf(run);
  const step = (by: number): void => pick(model, run, (current + by + matches.count) % matches.count);
  return (
    <>
      <div class="row one-line">
        <StepButton label="Previous match" sign="‹" onClick={() => step(-1)} />
        <StepButton label="Next match" sign="›" onClick={() => step(1)} />
        <span class="count">Match {withCommas(current + 1)}</span>
        <span class="muted cut" title={detail}>
          {detail && `· ${detail}`}
        </span>
        <ExportMenu model={model} run={run} />
      </div>
      {matches.spansPerMatch === 1 && model.state.textSource === 'user' && (
        <p class="muted">Select a part of a line to make it a named group.</p>
      )}
      <div class="matches">
        {matches.spansPerMatch > 1 && <Groups model={model} run={run} current={current} />}
        <MatchTable model={model} run={run} current={current} />
      </div>
    </>
  );
}

function detailOf({ matches, request }: Run): string | undefined {
  const { flags, text, allMatches } = request;
  const call = callOf(flags);
  if (call === 'finditer' && profileOf(flags).findall)
    return `findall${showsLines(request) ? ' of each line, joined' : ''}: ${findallText(matches, text, flags)}`;
  const firstOnly = `first${showsLines(request) ? ' of each line' : ''} only`;
  if (call) return call === 'search' ? `${dialectOf(flags).words.calls?.search ?? call}: ${firstOnly}` : undefined;
  const reason = hasGlobalFlag(flags) ? 'No g flag' : '"All matches" is off';
  return flagLetters(flags).includes('g') || allMatches ? undefined : `${reason}: ${firstOnly}`;
}

/** Makes a match the current one, and shows it in the text. */
function pick({ textBox, setCursor }: Model, { matches }: Run, match: number): void {
  const view = textBox.current;
  const offset = Math.min(spanAt(matches, match, 0)?.start ?? 0, view?.state.doc.length ?? 0);
  view?.dispatch({ selection: { anchor: offset }, effects: EditorView.scrollIntoView(offset, { y: 'center' }) });
  setCursor({ offset, match });
}

function valueOf({ matches, request }: Run, match: number, group: number): string | undefined {
  return valueAt(matches, request.text, match, group);
}

function GroupName({ model, group }: { readonly model: Model; readonly group: number }): JSX.Element {
  return (
    <>
      <span class={`swatch ${groupClass(group)}`} aria-hidden="true" />
      {groupLabel(group, model.regex?.groups[group - 1]?.name)}
    </>
  );
}

function Groups({ model, run, current }: MatchProps): JSX.Element {
  const { regex, light } = model;
  const count = run.matches.spansPerMatch - 1;
  return (
    <ul class="groups" tabIndex={0} aria-label="Groups of the current match" onMouseLeave={() => light(undefined)}>
      {Array.from({ length: Math.min(count, MAX_LISTED_GROUPS) }, (_, index) => {
        const value = valueOf(run, current, index + 1);
        return (
          <li key={index} onMouseEnter={() => light(regex?.groups[index])}>
            <span class="muted">
              <GroupName model={model} group={index + 1} />
            </span>{' '}
            <span class={value === undefined ? 'value absent' : 'value'}>
              {valueText(value, run.request.flags, 200)}
            </span>
          </li>
        );
      })}
      {count > MAX_LISTED_GROUPS && <li class="muted">… and {count - MAX_LISTED_GROUPS} more, in the table</li>}
    </ul>
  );
}

function MatchTable({ model, run, current }: MatchProps): JSX.Element {
  const { matches, request } = run;
  const byLine = showsLines(request);
  const header = (
    <>
      <NumberHeading title="#" />
      {byLine && <NumberHeading title="Line" />}
      <NumberHeading title="Index" />
      <th scope="col">Match</th>
      {Array.from({ length: matches.spansPerMatch - 1 }, (_, index) => (
        <th scope="col" key={index}>
          <GroupName model={model} group={index + 1} />
        </th>
      ))}
    </>
  );
  const renderRow = (match: number): JSX.Element => (
    <>
      <th scope="row" class="number">
        {match + 1}
      </th>
      {byLine && <td class="number">{matches.lines[2 * match]}</td>}
      <td class="number">{indexOfMatch(matches, match)}</td>
      {Array.from({ length: matches.spansPerMatch }, (_, group) => (
        <ValueCell key={group} flags={request.flags} value={valueOf(run, match, group)} />
      ))}
    </>
  );
  return (
    <VirtualTable
      label="Results"
      header={header}
      rowCount={matches.count}
      renderRow={renderRow}
      currentRow={current}
      onPick={(match) => pick(model, run, match)}
    />
  );
}
