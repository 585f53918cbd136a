// In a long log, the few lines without a match are the ones to look at.
import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { countOf, withCommas } from '../../text/quoting';
import { missedLineStarts } from '../match-list';
import { Link } from './controls';
import type { Model } from './model';
import { showsLines } from './virtual-table';

export function MissedLines({ model }: { readonly model: Model }): JSX.Element | null {
  const { run, state, cursor, textBox } = model;
  const starts = useMemo(
    () =>
      run && showsLines(run.request) && run.matches.count > 0 && !run.matches.isCapped
        ? missedLineStarts(run.matches, run.request.text)
        : [],
    [run],
  );
  const next = starts.find((start) => start > cursor.offset) ?? starts[0];
  if (next === undefined || state.textSource !== 'user') return null;
  const show = (): void => {
    const view = textBox.current;
    // The text may have been edited since the run.
    const line = view?.state.doc.lineAt(Math.min(next, view.state.doc.length));
    if (!view || !line) return;
    view.dispatch({
      selection: { anchor: line.to, head: line.from },
      effects: EditorView.scrollIntoView(line.from, { y: 'center' }),
    });
    view.focus();
  };
  return (
    <Link
      label={`${countOf(starts.length, 'line')} without a match`}
      title="Go to the next line without a match"
      onClick={show}
    >
      {withCommas(starts.length)} missed
    </Link>
  );
}
