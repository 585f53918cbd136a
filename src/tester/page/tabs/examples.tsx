import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { showcaseOf } from '../../../regex/examples/showcase';
import type { Examples } from '../../messages';
import { profileOf } from '../../profiles';
import { FRAMEWORKS } from '../../state';
import { send } from '../connection';
import { ExampleFit } from '../example-fit';
import type { Model } from '../model';
import { useJob } from '../runner';
import { SaveExamples } from '../save-examples';

type ExampleStatus = 'passes' | 'fails' | 'too slow' | 'not run';

const SIGNS: Readonly<Record<ExampleStatus, string>> = { passes: '✓', fails: '✗', 'too slow': '!', 'not run': '·' };

export function ExamplesTab({ model }: { readonly model: Model }): JSX.Element {
  const { state, update, regex } = model;
  const { pattern, flags, examples, framework } = state;
  const answer = useJob(
    'examples',
    useMemo(() => regex && { pattern, flags, texts: [...examples.matches, ...examples.rejects] }, [regex, examples]),
  );
  const outcomeOf = (text: string, kind: keyof Examples): ExampleStatus => {
    const matched = answer?.kind === 'answered' ? answer.result?.[answer.request.texts.indexOf(text)] : undefined;
    if (typeof matched !== 'boolean') return matched ? 'too slow' : 'not run';
    return matched === (kind === 'matches') ? 'passes' : 'fails';
  };
  const outcomes = (['matches', 'rejects'] as const).flatMap((kind) =>
    examples[kind].map((text) => outcomeOf(text, kind)),
  );
  const suggest = (): void => {
    const { matches, misses } = regex ? showcaseOf(regex, 3) : { matches: [], misses: [] };
    update({
      examples: {
        matches: [...new Set([...examples.matches, ...matches])],
        rejects: [...new Set([...examples.rejects, ...misses])],
      },
    });
  };
  const list = (kind: keyof Examples, title: string): JSX.Element => (
    <ExampleList
      title={title}
      texts={examples[kind]}
      outcomeOf={(text) => outcomeOf(text, kind)}
      onChange={(texts) => update({ examples: { ...examples, [kind]: texts } })}
    />
  );
  return (
    <>
      <div class="row">
        <span aria-live="polite">{tallyOf(outcomes)}</span>
        <span class="row push">
          <button
            type="button"
            disabled={!regex}
            title="Add generated texts that match, and near misses"
            onClick={suggest}
          >
            Suggest
          </button>
          <SaveExamples model={model} />
        </span>
        <span class="row">
          {profileOf(flags).hasFrameworks && (
            <select
              aria-label="Test framework"
              value={framework}
              onChange={({ currentTarget }) =>
                update({ framework: FRAMEWORKS[currentTarget.selectedIndex] ?? framework })
              }
            >
              {FRAMEWORKS.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          )}
          <button
            type="button"
            disabled={!regex || outcomes.length === 0}
            onClick={() => send({ type: 'copy', text: profileOf(flags).testCode(state, framework) })}
          >
            {profileOf(flags).testsLabel}
          </button>
        </span>
      </div>
      <div class="example-lists">
        {list('matches', 'Must match')}
        {list('rejects', 'Must not match')}
      </div>
      <div class="fit-dock">
        <ExampleFit model={model} />
      </div>
    </>
  );
}

function tallyOf(outcomes: readonly ExampleStatus[]): string {
  const count = (status: ExampleStatus): number => outcomes.filter((each) => each === status).length;
  if (outcomes.length === 0) return 'No examples yet';
  if (count('not run') === outcomes.length) return 'Not run';
  const tooSlow = count('too slow') > 0 ? `, ${count('too slow')} too slow to tell` : '';
  return `${count('passes')} of ${outcomes.length} pass${tooSlow}`;
}

interface ExampleListProps {
  readonly title: string;
  readonly texts: readonly string[];
  readonly outcomeOf: (text: string) => ExampleStatus;
  readonly onChange: (texts: readonly string[]) => void;
}

function ExampleList({ title, texts, outcomeOf, onChange }: ExampleListProps): JSX.Element {
  const remove = (index: number, button: HTMLElement): void => {
    button.closest('ul')?.querySelectorAll('textarea')[index]?.focus();
    onChange(texts.toSpliced(index, 1));
  };
  // Typing into the empty last row makes it an example, and the box keeps its focus.
  return (
    <div role="group" aria-label={title}>
      <h3 class="caption">{title}</h3>
      <ul>
        {[...texts, undefined].map((text, index) => {
          const outcome = text === undefined ? undefined : outcomeOf(text);
          return (
            <li key={index} class="example">
              <span
                class={`outcome ${outcome?.replace(' ', '-') ?? ''}`}
                role="img"
                aria-label={outcome}
                aria-hidden={!outcome}
                title={outcome}
              >
                {outcome ? SIGNS[outcome] : '+'}
              </span>
              <textarea
                rows={text?.split('\n').length ?? 1}
                wrap="off"
                spellcheck={false}
                aria-label={text === undefined ? `${title}: new example` : `${title} ${index + 1}`}
                aria-invalid={outcome === 'fails'}
                placeholder={text === undefined ? 'Add an example' : 'the empty text'}
                value={text ?? ''}
                title="Enter goes to the next example. Shift+Enter adds a line break."
                onKeyDown={(event) => moveOnEnter(event, index)}
                onInput={({ currentTarget }) => onChange(texts.toSpliced(index, 1, currentTarget.value))}
              />
              <button
                type="button"
                class="icon"
                disabled={text === undefined}
                aria-label={`Remove example ${index + 1}`}
                title="Remove"
                onClick={({ currentTarget }) => remove(index, currentTarget)}
              >
                ×
              </button>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function moveOnEnter(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  event.currentTarget.closest('ul')?.querySelectorAll('textarea')[index + 1]?.focus();
}
