// A table that puts only its visible rows in the document.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { RegexFlags } from '../../regex/flag-key';
import { hasLineBreak } from '../test-text';
import { valueText } from '../values';
import type { RunRequest } from '../worker/run-regex';

interface VirtualTableProps {
  readonly label: string;
  readonly header: ComponentChildren;
  readonly rowCount: number;
  /** The cells of one row. */
  readonly renderRow: (index: number) => ComponentChildren;
  /** It is marked, and kept in view. */
  readonly currentRow?: number;
  readonly onPick?: (index: number) => void;
}

/** As in the style sheet. */
const ROW_HEIGHT = 22;
const SPARE_ROWS = 10;

export function VirtualTable({
  label,
  header,
  rowCount,
  renderRow,
  currentRow,
  onPick,
}: VirtualTableProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ top: 0, height: 400 });
  const measure = (): void => {
    if (scroller.current) setView({ top: scroller.current.scrollTop, height: scroller.current.clientHeight });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => {
      observer.disconnect();
    };
  }, []);
  useLayoutEffect(() => {
    if (!scroller.current || currentRow === undefined) return;
    const { scrollTop, clientHeight } = scroller.current;
    // The header takes one row.
    const top = currentRow * ROW_HEIGHT;
    scroller.current.scrollTop = Math.min(top, Math.max(scrollTop, top + 2 * ROW_HEIGHT - clientHeight));
  }, [currentRow]);

  const visible = Math.ceil(view.height / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(Math.floor(view.top / ROW_HEIGHT) - SPARE_ROWS, rowCount - visible));
  const end = Math.min(rowCount, first + visible);
  const gap = (rows: number): ComponentChildren =>
    rows > 0 && <tr aria-hidden="true" style={{ height: `${rows * ROW_HEIGHT}px` }} />;
  return (
    <div class="table-scroller" ref={scroller} onScroll={measure} tabIndex={0} role="group" aria-label={label}>
      <table aria-label={label} aria-rowcount={rowCount + 1}>
        <thead>
          <tr aria-rowindex={1}>{header}</tr>
        </thead>
        <tbody>
          {gap(first)}
          {Array.from({ length: end - first }, (_, offset) => (
            <tr
              key={first + offset}
              aria-rowindex={first + offset + 2}
              aria-current={first + offset === currentRow || undefined}
              onClick={onPick && (() => onPick(first + offset))}
            >
              {renderRow(first + offset)}
            </tr>
          ))}
          {gap(rowCount - end)}
        </tbody>
      </table>
    </div>
  );
}

/** Whether results need a column for the line. */
export function showsLines({ eachLine, text }: RunRequest): boolean {
  return eachLine && hasLineBreak(text);
}

export function ValueCell({
  value,
  flags,
}: {
  readonly value: string | undefined;
  readonly flags: RegexFlags;
}): JSX.Element {
  return <td class={value === undefined ? 'value absent' : 'value'}>{valueText(value, flags, 120)}</td>;
}

export function NumberHeading({ title }: { readonly title: string }): JSX.Element {
  return (
    <th scope="col" class="number">
      {title}
    </th>
  );
}
