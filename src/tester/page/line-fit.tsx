// Patterns for the lines of the user's text: from nothing, or by fitting the pattern to those that it misses.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { missedLineStarts } from '../match-list';
import type { Examples } from '../messages';
import { lineFrom, readerOf, sampleLines } from '../sample-lines';
import { Link } from './controls';
import type { Model } from './model';
import { Offers, useFitting } from './offers';

const MAX_MISSED_LINES = 20;

function startsFromNothing({ state: { pattern, text, textSource } }: Model): boolean {
  return pattern === '' && textSource === 'user' && /\S/.test(text);
}

/** Whether the offers stand in the place of the matches. */
export function showsLineFit(model: Model): boolean {
  const { tab, textSource } = model.state;
  return tab === 'Matches' && (startsFromNothing(model) || (model.isFitting && textSource === 'user'));
}

/** The first ones, which may lie far down a long text. A line that must not match is not missed. */
function useMissedLines({ run, state }: Model): string[] {
  return useMemo(() => {
    if (!run?.request.eachLine || run.matches.isCapped || state.textSource !== 'user') return [];
    const { text } = run.request;
    return missedLineStarts(run.matches, text)
      .slice(0, MAX_MISSED_LINES)
      .map((start) => readerOf(state)(lineFrom(text, start)))
      .filter((line) => line.trim() !== '' && !state.examples.rejects.includes(line));
  }, [run, state.textSource, state.examples]);
}

export function LineFitLink({ model }: { readonly model: Model }): JSX.Element | null {
  const { state, update, setFitting } = model;
  const missed = useMissedLines(model);
  if (startsFromNothing(model) && state.tab !== 'Matches')
    return (
      <Link title="Show patterns that match these lines" onClick={() => update({ tab: 'Matches' })}>
        Suggest one
      </Link>
    );
  if (missed.length === 0) return null;
  const show = (): void => {
    setFitting(true);
    update({ tab: 'Matches' });
  };
  return (
    <Link label="Fit the pattern to the lines" title="Show small edits that make every line match" onClick={show}>
      Fit
    </Link>
  );
}

export function LineFit({ model }: { readonly model: Model }): JSX.Element {
  const { state, update, setFitting, textBox } = model;
  const missed = useMissedLines(model);
  const wanted = useMemo((): Examples => {
    const { matches, rejects } = state.examples;
    const lines = [...sampleLines(state), ...missed].filter((line) => !rejects.includes(line));
    return { matches: [...new Set([...lines, ...matches])], rejects };
  }, [state.text, state.encoding, state.examples, missed.join('\n')]);
  const fitting = useFitting(model, wanted);
  const isNew = state.pattern === '';
  const close = (): void => {
    setFitting(false);
    textBox.current?.focus();
  };
  return (
    <>
      <div class="row">
        <p class="muted" aria-live="polite">
          {headingOf(isNew, fitting?.fit?.suggestions.length, fitting?.isBusy === false && missed.length === 0)}
        </p>
        {!isNew && (
          <span class="push">
            <Link title="Leave the pattern as it is" onClick={close}>
              Back to the matches
            </Link>
          </span>
        )}
      </div>
      {!state.eachLine && (
        <p class="note">
          These patterns are for one line at a time.{' '}
          <Link title='Turn on "Each line on its own"' onClick={() => update({ eachLine: true })}>
            Test each line
          </Link>
        </p>
      )}
      <div class="line-fit">{fitting && <Offers model={model} fitting={fitting} noun="line" />}</div>
    </>
  );
}

function headingOf(isNew: boolean, offerCount: number | undefined, missesNone: boolean): string {
  if (offerCount === undefined) return 'Looking for patterns…';
  if (isNew) return offerCount > 0 ? 'Use one, or select a part of a line to name it.' : '';
  return missesNone ? 'Every line matches.' : 'To match every line:';
}
