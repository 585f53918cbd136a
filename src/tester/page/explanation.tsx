import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { outlineOf, sourceLabel } from '../../regex/explain/outline';
import { allLines } from '../../regex/explain/outline-lines';
import { type Line, plainLines } from '../../regex/shape/phrase';
import { contains } from '../../text/span';
import type { Model } from './model';
import { useJob } from './runner';
import { StyledText } from './styled-text';

const MAX_LINES = 500;
/** Beside the pattern, as the style sheet has it, or above a text that still gets its share. */
const ROOM = matchMedia('(min-width: 860px), (min-height: 760px)');

function useHasRoom(): boolean {
  const [hasRoom, setHasRoom] = useState(ROOM.matches);
  useEffect(() => ROOM.addEventListener('change', () => setHasRoom(ROOM.matches)), []);
  return hasRoom;
}

function SynopsisLine({ line: { depth, phrase } }: { readonly line: Line }): JSX.Element {
  return (
    <span class="synopsis-line" style={{ paddingLeft: `${depth * 14}px` }}>
      <StyledText phrase={phrase} />
    </span>
  );
}

export function Explanation({ model: { regex, state, update, lit, light } }: { readonly model: Model }): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const hasRoom = useHasRoom();
  const isOpen = state.showsExplanation ?? hasRoom;
  // With a part left out, a synopsis would describe another regex.
  const isWhole = !state.origin?.unknownParts.length;
  // Not the test text: the matches show its groups, and this line would change with each keystroke.
  const [name, { matches }] = [state.origin?.name, state.examples];
  const answer = useJob(
    'synopsis',
    useMemo(
      () => (regex && isWhole ? { pattern: regex.source, flags: regex.flags.key, name, matches } : undefined),
      [regex, isWhole, name, matches],
    ),
  );
  const {
    lead = [],
    notes = [],
    smallPrint = [],
    example = [],
  } = (answer?.kind === 'answered' ? answer.result : undefined) ?? {};
  const synopsis = [...lead, ...notes, ...smallPrint];
  const lines = useMemo(() => {
    if (!regex || !isOpen) return [];
    const context = { regex, holes: [] };
    return allLines(outlineOf(context)).map((line, index) => ({
      ...line,
      label: line.item && index < MAX_LINES ? sourceLabel(line.item, context, line.isOpen) : '',
    }));
  }, [regex, isOpen]);
  const current = lit && lines.findLast(({ item }) => item && contains(item, lit));

  useEffect(() => {
    // Scrolling under the pointer would move another line there, and scrollIntoView would move the whole page.
    const row = list.current?.matches(':hover') ? undefined : list.current?.querySelector<HTMLElement>('.lit');
    // Beside the pattern, the list scrolls together with its summary.
    for (const box of [list.current, list.current?.parentElement])
      if (row && box)
        box.scrollTop += row.getBoundingClientRect().top - box.getBoundingClientRect().top - box.clientHeight / 2;
  }, [current]);

  return (
    <details class="explanation" open={isOpen}>
      <summary
        title={isOpen ? undefined : plainLines(synopsis).join('\n')}
        onClick={(event) => {
          event.preventDefault();
          update({ showsExplanation: !isOpen });
        }}
      >
        <span class="caption">Explanation</span>{' '}
        {(isOpen ? synopsis.slice(0, 1) : synopsis).map((line, index) => (
          <SynopsisLine key={index} line={line} />
        ))}
      </summary>
      <ul ref={list} tabIndex={0} aria-label="Explanation" onMouseLeave={() => light(undefined)}>
        {isOpen && synopsis.length > 1 && (
          <li class="rest-of-synopsis">
            {synopsis.slice(1).map((line, index) => (
              <SynopsisLine key={index} line={line} />
            ))}
          </li>
        )}
        {isOpen && example.length > 0 && (
          <li class="example-of-synopsis">
            {example.map((line, index) => (
              <SynopsisLine key={index} line={line} />
            ))}
          </li>
        )}
        {lines.slice(0, MAX_LINES).map((line, index) => (
          <li
            key={index}
            class={line === current ? 'lit' : undefined}
            aria-level={line.depth + 1}
            style={{ paddingLeft: `${line.depth * 14 + 4}px` }}
            onMouseEnter={() => light(line.item)}
          >
            {line.label && line.text !== `"${line.label}"` && <code>{line.label}</code>} {line.text}
          </li>
        ))}
        {lines.length > MAX_LINES && <li class="muted">… {lines.length - MAX_LINES} more lines</li>}
        {!regex && <li class="muted">A valid pattern is explained here.</li>}
      </ul>
    </details>
  );
}
