import { EditorState } from '@codemirror/state';
import type { JSX } from 'preact';
import type { Regex } from '../../../regex/dialects/javascript/parse';
import { substitutionsIn } from '../../../regex/dialects/javascript/replacement';
import { send } from '../connection';
import { Editor } from '../editor';
import type { Model } from '../model';

const MAX_GROUP_BUTTONS = 9;
const READ_ONLY = EditorState.readOnly.of(true);
const FIXED_REFERENCES = [
  ['$&', 'the whole match'],
  ['$`', 'the text before the match'],
  ["$'", 'the text after the match'],
  ['$$', 'a dollar sign'],
] as const;

export function ReplaceTab({ model: { state, update, run, regex } }: { readonly model: Model }): JSX.Element {
  const { replacement } = state;
  const groups = (regex?.groups ?? [])
    .slice(0, MAX_GROUP_BUTTONS)
    .map(({ name }, index) => [name ? `$<${name}>` : `$${index + 1}`, `group ${index + 1}`] as const);
  const mistake = regex && unknownReference(replacement, regex);
  const result = run?.replaced ?? '';
  return (
    <>
      <Editor
        historyKey={state.visit}
        label="Replacement"
        class="replacement"
        value={replacement}
        hint="Replacement: empty removes each match"
        onChange={(value) => update({ replacement: value, isTyped: true })}
      />
      <div class="row one-line">
        <div class="row one-line references" role="group" aria-label="Add a reference">
          {[...groups, ...FIXED_REFERENCES].map(([text, meaning]) => (
            <button
              key={meaning}
              type="button"
              class="toggle chip"
              title={`Add ${meaning}`}
              aria-label={`Add ${text}, ${meaning}`}
              onClick={() => update({ replacement: replacement + text, isTyped: true })}
            >
              {text}
            </button>
          ))}
        </div>
        <button type="button" class="push" disabled={!run} onClick={() => send({ type: 'copy', text: result })}>
          Copy result
        </button>
      </div>
      {state.origin && state.origin.replacement === undefined && replacement !== '' && (
        <p class="muted">The source has no replacement string for this regex, so Apply does not write this one.</p>
      )}
      {mistake && <p class="note warning">{mistake} names no group of this regex.</p>}
      <Editor
        label="Result"
        class="text result"
        value={result}
        hint="The result is empty"
        behaviour={READ_ONLY}
        onChange={() => undefined}
      />
    </>
  );
}

function unknownReference(replacement: string, regex: Regex): string | undefined {
  const unknown = substitutionsIn(replacement, regex).find((each) =>
    each.kind === 'number'
      ? !each.exists
      : each.name !== undefined && !regex.groups.some(({ name }) => name === each.name),
  );
  return (
    unknown && (unknown.kind === 'number' ? replacement.slice(unknown.start, unknown.end) : `$<${unknown.name ?? ''}>`)
  );
}
