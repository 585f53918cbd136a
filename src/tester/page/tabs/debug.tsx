import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Regex } from '../../../regex/regex';
import { type Attempt, MAX_RECORDED, type Recording } from '../../../regex/matcher/debug';
import { countOf } from '../../../text/quoting';
import { utf8Bytes } from '../../../regex/chars/utf8';
import { readsUtf8 } from '../../bytes';
import { attemptText, outcomeText, shownText } from '../../debug-wording';
import { hasLineBreak } from '../../test-text';
import { StepButton } from '../controls';
import type { Model } from '../model';
import { useJob } from '../runner';
import { HeatMap, TextPosition } from './debug-views';
import { GrowthPlot } from './growth-plot';

/** With each line on its own, the line at the cursor. */
function subjectOf({ state: { text, eachLine }, cursor: { offset } }: Model): string {
  if (!eachLine) return text;
  const before = text.slice(0, offset);
  const start = Math.max(...Array.from('\n\r\u2028\u2029', (lineBreak) => before.lastIndexOf(lineBreak))) + 1;
  return /^.*/.exec(text.slice(start))?.[0] ?? '';
}

export function DebugTab({ model }: { readonly model: Model }): JSX.Element {
  const { regex, state, analysis } = model;
  const subject = subjectOf(model);
  const isUtf8 = readsUtf8(state);
  const text = useMemo(() => (isUtf8 ? utf8Bytes(subject) : subject), [subject, isUtf8]);
  const answer = useJob(
    'debug',
    useMemo(() => regex && { pattern: regex.source, flags: regex.flags.key, text }, [regex, text]),
  );
  const recording = answer?.kind === 'answered' && answer.request.pattern === regex?.source ? answer.result : undefined;
  if (!regex || !answer || !recording)
    return (
      <p class="muted">
        {regex && answer?.request.pattern === regex.source
          ? 'This pattern cannot be stepped through here.'
          : 'The steps of a valid pattern are shown here.'}
      </p>
    );
  return (
    <div class="debug">
      {state.eachLine && hasLineBreak(state.text) && (
        <p class="muted">The line at the cursor in the test text: {shownText(answer.request.text, regex)}</p>
      )}
      <p class={recording.result.kind === 'match' ? 'note' : 'note warning'}>
        {outcomeText(recording, regex, answer.request.text)}
      </p>
      {regex.flags.isLinear && (
        <p class="muted">
          {regex.flags.dialect.name} never backtracks. These steps show which way wins, and not how long it takes.
        </p>
      )}
      <Stepper recording={recording} regex={regex} text={answer.request.text} light={model.light} />
      {analysis && analysis.curve.length > 1 && <GrowthPlot points={analysis.curve} />}
    </div>
  );
}

interface StepperProps {
  readonly recording: Recording;
  readonly regex: Regex;
  readonly text: string;
  readonly light: Model['light'];
}

function Stepper({ recording, regex, text, light }: StepperProps): JSX.Element {
  const { attempts, attemptCount, heat } = recording;
  const [wanted, setWanted] = useState(0);
  const last = attempts.length - 1;
  const index = Math.min(wanted, last);
  const attempt: Attempt | undefined = attempts[index];
  useEffect(() => setWanted(0), [recording]);
  useEffect(() => light(attempt?.part), [attempt]);
  if (!attempt) return <p class="muted">The pattern tries nothing on this text.</p>;

  const button = (label: string, sign: string, target: number): JSX.Element => (
    <StepButton label={label} sign={sign} onClick={() => setWanted(Math.max(0, Math.min(last, target)))} />
  );
  return (
    <>
      <div class="row stepper">
        {button('First step', '«', 0)}
        {button('Step back', '‹', index - 1)}
        {button('Step forward', '›', index + 1)}
        {button('Last step', '»', last)}
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={attempts.length}
          value={index + 1}
          onInput={({ currentTarget }) => setWanted(currentTarget.valueAsNumber - 1)}
        />
        <span class="muted count">
          {(index + 1).toLocaleString('en-US')} of {attemptCount.toLocaleString('en-US')}
        </span>
      </div>
      <p aria-live="polite">{attemptText(attempt, attempts[index - 1], regex, text)}</p>
      <TextPosition flags={regex.flags} text={text} attempt={attempt} />
      <HeatMap source={regex.source} heat={heat} current={attempt.part} />
      {attemptCount > MAX_RECORDED && (
        <p class="muted">
          Only the first {countOf(MAX_RECORDED, 'step')} can be stepped through. The heat map counts them all.
        </p>
      )}
    </>
  );
}
