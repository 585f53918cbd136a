// Turns what is selected in a line of the test text into a named group.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { lineStartAt } from '../../text/lines';
import { quotePlainly } from '../../text/quoting';
import type { Span } from '../../text/span';
import { guessName } from '../name-guess';
import { lineFrom, readerOf, sampleLines } from '../sample-lines';
import type { RequestOf } from '../worker/jobs';
import type { Model } from './model';
import { takePattern } from './pattern-steps';
import { useJob } from './runner';

interface Part {
  readonly line: string;
  readonly selection: Span;
}

/** Undefined for a whole line or more, which is selected for other ends. */
function selectedPart({ cursor: { offset, anchor = offset }, state: { text } }: Model): Part | undefined {
  const [start, end] = [Math.min(offset, anchor), Math.max(offset, anchor)];
  if (start === end) return undefined;
  const lineStart = lineStartAt(text, start);
  const line = lineFrom(text, lineStart);
  const isPart = end <= lineStart + line.length && end - start < line.length && /\S/.test(text.slice(start, end));
  return isPart ? { line, selection: { start: start - lineStart, end: end - lineStart } } : undefined;
}

export function GroupNamer({ model }: { readonly model: Model }): JSX.Element {
  const { state, parsed, regex, cursor, textBox } = model;
  const [typed, setTyped] = useState<string>();
  const [request, setRequest] = useState<RequestOf<'nameSelection'>>();
  const [done, setDone] = useState('');
  const answer = useJob('nameSelection', request);
  const outcome = answer?.request === request ? answer : undefined;
  const naming = outcome?.kind === 'answered' ? outcome.result : undefined;
  const part = parsed.kind === 'valid' ? selectedPart(model) : undefined;
  const name =
    typed ?? (part ? guessName(part.line, part.selection, regex?.groups.map((each) => each.name) ?? []) : '');

  const close = (): void => {
    const view = textBox.current;
    view?.dispatch({ selection: { anchor: view.state.selection.main.to } });
    view?.focus();
  };
  useLayoutEffect(() => setTyped(undefined), [cursor.offset, cursor.anchor]);
  useLayoutEffect(() => setRequest(undefined), [cursor.offset, cursor.anchor, parsed, typed]);
  useLayoutEffect(() => {
    if (!request || !naming || 'refused' in naming) return;
    takePattern(model, naming.source, naming.letters);
    setDone(`The pattern now has the group ${request.name}.`);
    close();
  }, [naming]);

  const submit = ({ line, selection }: Part): void => {
    const read = readerOf(state);
    const offsetOf = (at: number): number => read(line.slice(0, at)).length;
    const { pattern, flags, examples } = state;
    setRequest({
      pattern,
      flags,
      name: name.trim(),
      line: read(line),
      selection: { start: offsetOf(selection.start), end: offsetOf(selection.end) },
      accepts: [...sampleLines(state), ...examples.matches],
      rejects: examples.rejects,
    });
  };
  const problem = outcome && (naming ? 'refused' in naming && naming.refused : 'That took too long, and was stopped.');
  return (
    <>
      <span class="visually-hidden" aria-live="polite">
        {done}
      </span>
      {part && (
        <div role="group" aria-label="Name the selection" class="row one-line group-namer">
          <code class="cut">{quotePlainly(part.line.slice(part.selection.start, part.selection.end), 40)}</code>
          <input
            type="text"
            aria-label="Group name"
            aria-invalid={Boolean(problem)}
            placeholder="name"
            spellcheck={false}
            value={name}
            onFocus={({ currentTarget }) => currentTarget.select()}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            onKeyDown={({ key, isComposing }) => {
              if (key === 'Enter' && !isComposing) submit(part);
              else if (key === 'Escape') close();
            }}
          />
          <button
            type="button"
            class="primary"
            title="Capture this part of each line under that name"
            onClick={() => submit(part)}
          >
            Make a group
          </button>
        </div>
      )}
      {part && problem && (
        <p class="note error" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
