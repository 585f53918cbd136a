import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { countOf } from '../../../text/quoting';
import { type Answer, answerTo, withAnswer } from '../../answers';
import { hasPatternChanged, ownTextOf } from '../../drafts';
import { sampleLines } from '../../sample-lines';
import type { ListedCase } from '../../worker/listed-cases';
import { Link } from '../controls';
import type { Model } from '../model';
import { type Fitting, Offers, useFitting } from '../offers';
import { useJob } from '../runner';
import { SaveExamples } from '../save-examples';
import { StyledText } from '../styled-text';

export function EdgeCasesTab({ model }: { readonly model: Model }): JSX.Element {
  const { state, regex, lastCases } = model;
  const { pattern, flags, examples, origin } = state;
  const [round, setRound] = useState(0);
  // An answer does not ask again, since the list would then move under the pointer.
  const request = useMemo(() => {
    const earlier = lastCases.current.map(({ edgeCase }) => edgeCase);
    return (
      regex && {
        pattern,
        flags,
        name: origin?.name,
        usage: origin?.usage,
        examples,
        lines: sampleLines(state),
        earlier,
      }
    );
  }, [regex, lastCases, ownTextOf(state), round]);
  const answer = useJob('edgeCases', request);
  const fitting = useFitting(model, examples);
  const isBusy = answer?.request !== request;
  if (answer && !isBusy && answer.kind === 'answered') lastCases.current = answer.result ?? [];
  if (!request) return <p class="muted">For a valid pattern, this lists texts near the border of what it matches.</p>;

  const cases = !isBusy && answer?.kind !== 'answered' ? [] : lastCases.current;
  const hasNewAnswers = cases.some(
    ({ edgeCase: { text } }) => answerTo(text, examples) && !answerTo(text, request.examples),
  );
  const none = answer?.kind === 'answered' ? 'No edge cases were found.' : 'The search for edge cases was stopped.';
  return (
    <>
      <div class="edge-cases" aria-busy={isBusy}>
        <ul aria-label="Edge cases">
          {cases.map((each, index) => (
            <Case key={each.edgeCase.text} model={model} listed={each} id={`case-${index}`} />
          ))}
        </ul>
        {cases.length === 0 && <p class="muted">{isBusy ? 'Looking for edge cases…' : none}</p>}
        {hasNewAnswers && (
          <Link title="Add cases that have no answer yet" onClick={() => setRound(round + 1)}>
            More cases
          </Link>
        )}
      </div>
      <div class="answers">
        <div class="row one-line">
          <span class="cut tally" aria-live="polite">
            {tallyOf(examples.matches.length + examples.rejects.length, fitting)}
          </span>
          <SaveExamples model={model} />
        </div>
        <div class="fit-dock">
          {fitting && <Offers model={model} fitting={fitting} noun="example" />}
          {!fitting?.fit?.failureCount && <p class="muted">{nextStep(model)}</p>}
        </div>
      </div>
    </>
  );
}

function tallyOf(count: number, fitting: Fitting | undefined): string {
  if (count === 0) return 'No examples yet';
  const { failureCount = 0, suggestions = [] } = fitting?.fit ?? {};
  if (failureCount === 0 || fitting?.isBusy) return countOf(count, 'example');
  const fits = suggestions.length === 0 ? 'no edit fits' : `${countOf(suggestions.length, 'edit')} offered`;
  return `${countOf(failureCount, 'example fails', 'examples fail')}; ${fits}`;
}

function nextStep({ state }: Model): string {
  return state.origin && hasPatternChanged(state)
    ? 'The pattern differs from the source. Apply writes it there, and undo in the pattern takes a change back.'
    : 'Say which of these texts should match. Each answer becomes an example, and where the pattern disagrees, edits that mend it appear here.';
}

interface CaseProps {
  readonly model: Model;
  readonly listed: ListedCase;
  readonly id: string;
}

function Case({ model: { state, update }, listed: { edgeCase, phrase }, id }: CaseProps): JSX.Element {
  const { text, matches } = edgeCase;
  const given = answerTo(text, state.examples);
  const outcome = given && ((given === 'matches') === matches ? 'passes' : 'fails');
  const button = (answer: Answer, label: string): JSX.Element => (
    <button
      type="button"
      class="toggle"
      aria-pressed={given === answer}
      aria-describedby={id}
      title={given === answer ? 'Take the answer back' : undefined}
      onClick={() =>
        update((old) => ({ ...old, examples: withAnswer(old.examples, text, given === answer ? undefined : answer) }))
      }
    >
      {label}
    </button>
  );
  return (
    <li class={`edge-case ${outcome ?? ''}`}>
      <span class={`outcome ${outcome ?? ''}`} role="img" aria-label={outcome} aria-hidden={!outcome} title={outcome}>
        {outcome && (outcome === 'passes' ? '✓' : '✗')}
      </span>
      <p id={id} class="synopsis-line">
        <StyledText phrase={phrase.slice(0, -1)} />{' '}
        <span class="why muted">
          <StyledText phrase={phrase.slice(-1)} />
        </span>
      </p>
      <span class="answer-buttons">
        {button('matches', 'should match')}
        {button('rejects', 'should not')}
      </span>
    </li>
  );
}
