import { EditorState } from '@codemirror/state';
import type { JSX } from 'preact';
import { profileOf } from '../../profiles';
import { referencesFor, replacementProblem } from '../../replacements';
import { send } from '../connection';
import { Editor } from '../editor';
import type { Model } from '../model';
import { noResultText, ToggleNote } from '../run-notes';

const READ_ONLY = EditorState.readOnly.of(true);

export function ReplaceTab({ model }: { readonly model: Model }): JSX.Element {
  const { state, update, regex, isRunning } = model;
  // The run of another tab has replaced nothing.
  const run = model.run?.request.replacement === undefined ? undefined : model.run;
  const { replacement } = state;
  const mistake = regex && replacementProblem(replacement, regex);
  const result = run?.replaced ?? '';
  return (
    <>
      <Editor
        historyKey={state.visit}
        label="Replacement"
        class="replacement"
        value={replacement}
        hint="Replacement: empty removes each match"
        onChange={(value) => update({ replacement: value })}
      />
      <div class="row one-line">
        <div class="row one-line references" role="group" aria-label="Add a reference">
          {referencesFor(regex, state.flags).map(([text, meaning]) => (
            <button
              key={meaning}
              type="button"
              class="toggle chip"
              title={`Add ${meaning}`}
              aria-label={`Add ${text}, ${meaning}`}
              onClick={() => update({ replacement: replacement + text })}
            >
              {text}
            </button>
          ))}
        </div>
        {profileOf(state.flags).hasReplaceCount && (
          <label class="row one-line count" title="How many matches are replaced. Apply does not write it.">
            count
            <input
              type="number"
              min="0"
              placeholder="all"
              value={state.replaceCount ?? ''}
              onInput={({ currentTarget }) => update({ replaceCount: currentTarget.value })}
            />
          </label>
        )}
        <button
          type="button"
          class="push"
          disabled={run?.replaced === undefined || isRunning}
          onClick={() => send({ type: 'copy', text: result })}
        >
          Copy result
        </button>
      </div>
      {state.origin && state.origin.replacement === undefined && replacement !== '' && (
        <p class="muted">The source has no replacement string for this regex, so Apply does not write this one.</p>
      )}
      {mistake && <p class="note warning">{mistake}</p>}
      <ToggleNote model={model} />
      <Editor
        label="Result"
        class="text result"
        value={result}
        hint={!run ? noResultText(model) : run.replaced === undefined ? 'There is no result' : 'The result is empty'}
        behaviour={READ_ONLY}
        onChange={() => undefined}
      />
    </>
  );
}
