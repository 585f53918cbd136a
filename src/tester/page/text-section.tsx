import { EditorState } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { keyOf } from '../../regex/flag-key';
import { callOf, hasGlobalFlag } from '../dialect';
import { MAX_TEXT_LENGTH, tooLongMessage } from '../messages';
import { withGeneratedLines, withText } from '../test-text';
import { send } from './connection';
import { Link, Toggle } from './controls';
import { CallSelect, EncodingSelect } from './dialect-controls';
import { Editor } from './editor';
import { GroupNamer } from './group-namer';
import { matchMarks } from './match-marks';
import { matchTooltips } from './match-tooltips';
import type { Model } from './model';

interface TextSectionProps {
  readonly model: Model;
  readonly status: ComponentChildren;
}

/** What a narrow panel holds in a row. */
const ROW_LENGTH = 35;

/** Only the start counts, since the style sheet asks only whether a text is short. */
function roughRowCount(text: string): number {
  const lines = text.slice(0, 10 * ROW_LENGTH).split('\n');
  return lines.reduce((rows, { length }) => rows + Math.max(1, Math.ceil(length / ROW_LENGTH)), 0);
}

export function TextSection({ model, status }: TextSectionProps): JSX.Element {
  const { state, update, regex, run, notify, setCursor, currentMatch, textBox } = model;
  const latest = useRef(model);
  latest.current = model;
  // While a run is awaited, the marks of the last one move with the text, and must not be put back.
  const marked = useRef(currentMatch);
  if (run?.request.text === state.text) marked.current = currentMatch;
  const marks = useMemo(() => run && matchMarks(run.matches, marked.current), [run, marked.current]);
  const behaviour = useMemo(
    () => [
      lineNumbers(),
      matchTooltips(() => latest.current),
      EditorState.changeFilter.of(({ newDoc }) => {
        if (newDoc.length > MAX_TEXT_LENGTH) notify({ message: tooLongMessage(newDoc.length), isProblem: true });
        return newDoc.length <= MAX_TEXT_LENGTH;
      }),
      EditorView.updateListener.of((change) => {
        const { head: offset, anchor } = change.state.selection.main;
        if (change.selectionSet || change.docChanged) setCursor({ offset, anchor });
      }),
    ],
    [],
  );
  return (
    <section class="pane text-section" style={{ '--rows': roughRowCount(state.text) }}>
      <div class="row">
        <h2 class="caption">
          <span class="where-wide">Test </span>text
        </h2>
        <span class="row push">
          {state.shelvedText !== '' && (
            <Link title="Show your own text again" onClick={() => update((old) => withText(old, old.shelvedText))}>
              My text
            </Link>
          )}
          {regex && state.textSource !== 'generated' && (
            <Link
              label="Generated lines"
              title="Show lines that match and that nearly do. Your own text is kept."
              onClick={() => update(withGeneratedLines)}
            >
              Generated<span class="where-wide"> lines</span>
            </Link>
          )}
          <Link title="Take the text that is selected in the editor" onClick={() => send({ type: 'takeSelection' })}>
            From selection
          </Link>
          <Link title="Take the text of a file" onClick={() => send({ type: 'takeFile' })}>
            From file…
          </Link>
        </span>
      </div>
      <Editor
        historyKey={state.visit}
        rewinds
        handle={textBox}
        label="Test text"
        class="text"
        value={state.text}
        hint="Type or paste text to test"
        behaviour={behaviour}
        marks={marks}
        onChange={(text) => update((old) => withText(old, text))}
      />
      <GroupNamer model={model} />
      <div class="row status-row">
        {status}
        <span class="row push">
          {keyOf(state.flags).isBytes && state.textSource === 'user' && <EncodingSelect model={model} />}
          {callOf(state.flags) ? (
            <CallSelect model={model} />
          ) : (
            <Toggle
              label="All matches"
              isOn={state.allMatches}
              title={`Go on after the first match${hasGlobalFlag(state.flags) ? ', as the g flag would. The flags stay as they are' : ''}.`}
              onChange={(allMatches) => update({ allMatches })}
            >
              All<span class="where-wide"> matches</span>
            </Toggle>
          )}
          <Toggle
            label="Each line on its own"
            isOn={state.eachLine}
            title="Test each line as a text of its own. The flags stay as they are."
            onChange={(eachLine) => update({ eachLine })}
          >
            Each line<span class="where-wide"> on its own</span>
          </Toggle>
        </span>
      </div>
    </section>
  );
}
